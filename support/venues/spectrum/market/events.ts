import type { LocalDate } from '../../../values/calendar.js';
import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { Listing, Quote } from './listing.js';
import type { Order } from './order.js';

export interface Trade {
  readonly id: string;
  readonly listing: Listing;
  readonly time: Micros;
  readonly tradeDate: LocalDate;
  readonly settlDate: LocalDate;
  readonly strike: Price;
  quantity: Quantity;
  price: Price;
  readonly fills: Fill[];
  cancelled?: boolean;
}

/** One side of a trade. */
export interface Fill {
  readonly trade: Trade;
  readonly order: Order;
  readonly aggressor: boolean;
  /** Of the report that last stated it. */
  execId: string;
}

export interface OrderEvent {
  readonly type: 'order';
  readonly what:
    'accepted' | 'replaced' | 'cancelled' | 'expired' | 'restated' | 'filled' | 'corrected' | 'busted' | 'status';
  readonly order: Order;
  readonly execId: string;
  readonly execRefId?: string;
  readonly origClOrdId?: string;
  readonly fill?: Fill;
  readonly text?: string;
}

export type MarketEvent =
  | OrderEvent
  | {
      readonly type: 'quote-cancelled';
      readonly listing: Listing;
      readonly quote: Quote;
      readonly locked: boolean;
      readonly text: string;
    }
  /** A command is over. These orders were added, changed or removed; the figures may have moved too. */
  | { readonly type: 'book'; readonly listing: Listing; readonly orders: ReadonlySet<Order> }
  | { readonly type: 'definition' | 'trading-status'; readonly listing: Listing }
  | { readonly type: 'session-status' | 'week-ended' };
