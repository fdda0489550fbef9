import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { OutsideEvent } from '../outside/events.js';
import type { VbboEvent } from '../vbbo/events.js';
import type { Listing } from './listing.js';
import type { Order } from './order.js';

/** One order's part in a trade. */
export interface Fill {
  readonly order: Order;
  readonly execId: string;
  readonly addedLiquidity: boolean;
}

export interface Trade {
  /** The Execution ID on the feed. */
  readonly id: string;
  readonly listing: Listing;
  readonly quantity: Quantity;
  readonly price: Price;
  readonly aggressor: Fill;
  readonly resting: Fill;
  cancelled: boolean;
}

/** Something that an order's owner is told. `unfilled` ends an immediate order that traded nothing. */
export interface OrderEvent {
  readonly type: 'order';
  readonly what:
    'accepted' | 'replaced' | 'cancelled' | 'expired' | 'restated' | 'filled' | 'unfilled' | 'trade-cancelled';
  readonly order: Order;
  readonly execId: string;
  /** When a cancel or replace caused it: the ClOrdID before that. */
  readonly origClOrdId?: string;
  readonly trade?: Trade;
  readonly fill?: Fill;
  readonly text?: string;
}

/** Listeners hear each event as it happens, so the orders that it names are as they then stood. */
export type MarketEvent =
  | OrderEvent
  | OutsideEvent
  | VbboEvent
  | { readonly type: 'shown' | 'withdrawn'; readonly order: Order; readonly quantity: Quantity }
  | { readonly type: 'trade' | 'trade-cancelled'; readonly trade: Trade }
  | { readonly type: 'phase'; readonly listing: Listing }
  | { readonly type: 'day-ended' | 'day-started' };
