import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';

/** Retail and standard market size, and the largest trade that PartnerEx (Apex) or SpotVBBO (Zenith) would take. */
export const VBBO_SIZES = ['RMS', 'SMS', 'PEX', 'SVB'] as const;
export type VbboSize = (typeof VBBO_SIZES)[number];

export interface VbboPrice {
  readonly price: Price;
  readonly quantity: Quantity;
}

/** One published price changed. `now` is undefined when there is none any more, and `before` when there was none. */
export interface VbboEvent {
  readonly type: 'vbbo';
  readonly listing: Listing;
  readonly size: VbboSize;
  /** `buy` is the bid. */
  readonly side: Side;
  readonly before: VbboPrice | undefined;
  readonly now: VbboPrice | undefined;
}
