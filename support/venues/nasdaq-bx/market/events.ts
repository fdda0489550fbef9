import type { LocalDate } from '../../../values/calendar.js';
import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { DailyEvent, EmergencyEvent } from './codes.js';
import type { Imbalance, Listing, Order, Position, Trade } from './listing.js';

/** What the market makes public. Each becomes one message. */
export type MarketEvent =
  | { readonly type: 'system'; readonly code: DailyEvent | EmergencyEvent }
  | { readonly type: 'listed' | 'state'; readonly listing: Listing }
  | { readonly type: 'position'; readonly listing: Listing; readonly mpid: string; readonly position: Position }
  | { readonly type: 'added' | 'deleted' | 'displayed'; readonly order: Order }
  | { readonly type: 'reduced'; readonly order: Order; readonly quantity: Quantity }
  | { readonly type: 'replaced'; readonly original: Order; readonly order: Order }
  | {
      readonly type: 'executed';
      readonly order: Order;
      readonly quantity: Quantity;
      readonly price: Price;
      readonly matchNumber: bigint;
      /** A cross prints its shares in bulk. */
      readonly inCross: boolean;
    }
  | { readonly type: 'crossed' | 'broken'; readonly trade: Trade }
  | { readonly type: 'imbalance'; readonly listing: Listing; readonly imbalance: Imbalance };

export interface MarketListener {
  dayStarted(date: LocalDate): void;
  /** The time is in microseconds since midnight in New York. */
  hear(event: MarketEvent, timeOfDay: number): void;
  dayEnded(): void;
}
