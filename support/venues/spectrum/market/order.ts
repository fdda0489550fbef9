import type { Interest } from '../../../engine/book.js';
import type { LocalDate } from '../../../values/calendar.js';
import { stepOf, type Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { TimeInForce } from '../../common/driver/order-asks.js';
import { Executed } from '../../common/executed.js';
import type { Listing } from './listing.js';

export const AVERAGE_STEP = stepOf(6);

export interface Party {
  readonly id: string;
  readonly source: string;
  readonly role: number;
}

export interface Terms {
  /** The total, including what has traded. */
  quantity: Quantity;
  /** Undefined for a market order. */
  price: Price | undefined;
  readonly timeInForce: TimeInForce;
  expireDate?: LocalDate;
}

export interface Origin {
  readonly owner: string;
  /** The last accepted one or, for a side of a quote, its QuoteEntryID. */
  clOrdId: string;
  readonly listing: Listing;
  readonly side: Side;
  readonly parties: readonly Party[];
  /** Only a side of a quote has one. */
  readonly quoteId?: string;
  readonly peak?: Quantity;
  readonly byExchange?: boolean;
}

/** A broker's order, or one side of a quote entry. */
export interface Order extends Origin, Terms, Pick<Interest, 'remaining' | 'displayed' | 'position'> {
  readonly orderId: string;
  readonly executed: Executed;
  end: 'filled' | 'cancelled' | 'expired' | undefined;
}

export function createOrder(orderId: string, origin: Origin, terms: Terms): Order {
  const executed = new Executed(AVERAGE_STEP);
  return { ...origin, ...terms, orderId, executed, remaining: terms.quantity, displayed: 0, end: undefined };
}
