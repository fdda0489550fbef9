import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { Listing } from '../market/listing.js';

/** What a member says of a trade agreed outside Equiduct. */
export interface ReportedTerms {
  readonly listing: Listing;
  readonly quantity: Quantity;
  readonly price: Price;
  /** When it was agreed. */
  readonly time: Micros;
  /** Priced on conditions other than the market's. */
  readonly portfolio: boolean;
  readonly largeInScale: boolean;
  readonly wantsDeferral: boolean;
  readonly benchmark: boolean;
  readonly algorithmic: boolean;
  /** Undefined if the report does not say. */
  readonly automated: boolean | undefined;
}

export interface ReportedTrade extends ReportedTerms {
  /** The Trade Report ID, and the Execution ID on the feeds. */
  readonly id: string;
  readonly owner: string;
  readonly timing: 'immediate' | 'late' | 'deferred';
  /** It takes the place of one that was published. */
  readonly amends: boolean;
}

/** A reported trade, or its cancellation, becomes public. */
export interface ReportEvent {
  readonly type: 'reported' | 'report-cancelled';
  readonly report: ReportedTrade;
}
