import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { OutsideEvent } from '../outside/events.js';
import type { RelationshipEvent } from '../partnerex/relationship.js';
import type { QuoteEvent } from '../quotes/quote.js';
import type { ReportEvent } from '../reporting/events.js';
import type { VbboEvent } from '../vbbo/events.js';
import type { Listing } from './listing.js';
import type { Order } from './order.js';
import type { Phase } from './phase.js';

/** One order's part in a trade. */
export interface Fill {
  readonly order: Order;
  readonly execId: string;
  /** Undefined in an auction or a cross. */
  readonly addedLiquidity: boolean | undefined;
}

/**
 * Only a `continuous` trade takes its quantity off the resting order's visible quantity by itself. After any other
 * kind, `withdrawn` and `shown` events say what became of the book.
 */
export type TradeKind =
  'continuous' | 'at-last' | 'auction' | 'opening-cross' | 'opening-auction' | 'closing-cross' | 'vbbo' | 'alp';

export interface Trade {
  /** The Execution ID on the feed. */
  readonly id: string;
  readonly kind: TradeKind;
  readonly listing: Listing;
  readonly time: Micros;
  readonly quantity: Quantity;
  readonly price: Price;
  /** In an auction or a cross, the later of the two orders. */
  readonly aggressor: Fill;
  readonly resting: Fill;
  /** Either order was flagged so. */
  readonly algorithmic: boolean;
  /** What a PartnerEx relationship has in place of the instrument's clearing. */
  settlement?: { readonly location: string | undefined; readonly settlType: string | undefined };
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
  /** Why the venue acted by itself. A restatement without one has the reason Other. */
  readonly reason?: 'corporate-action' | 'peg-refresh';
  readonly trade?: Trade;
  readonly fill?: Fill;
  readonly text?: string;
}

/** Listeners hear each event as it happens, so the orders that it names are as they then stood. */
export type MarketEvent =
  | OrderEvent
  | OutsideEvent
  | QuoteEvent
  | RelationshipEvent
  | VbboEvent
  | ReportEvent
  /** Visible quantity joins or leaves a book: the ALP book if that is the order's route. */
  | { readonly type: 'shown' | 'withdrawn'; readonly order: Order; readonly quantity: Quantity }
  | { readonly type: 'trade' | 'trade-cancelled'; readonly trade: Trade }
  | { readonly type: 'phase'; readonly listing: Listing }
  /** A trade would have been too far from the reference price, or market control has cleared the instrument's book. */
  | { readonly type: 'tolerance-broken' | 'book-cleared'; readonly listing: Listing }
  /** Comes before `phase`, while the listing is still in the old one. */
  | { readonly type: 'phase-ending'; readonly listing: Listing; readonly next: Phase }
  /** A member's trading connection is gone, other than for the night. */
  | { readonly type: 'disconnected'; readonly owner: string }
  /** `settled`: a request, control or alarm is over with all that followed from it, and the books are at rest. */
  | { readonly type: 'day-ended' | 'day-started' | 'settled' };
