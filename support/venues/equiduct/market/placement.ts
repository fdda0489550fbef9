import { acknowledge, execute, type Entry } from './continuous-trading.js';
import type { Order } from './order.js';
import { enterBook } from './resting.js';
import type { Market } from './state.js';

/** Takes an order, or one side of a quote, that is in no book to where it belongs in the present phase. */
export function place(market: Market, order: Order, entry: Entry): void {
  if (order.listing.phase !== 'continuous') {
    acknowledge(market, order, entry);
    enterBook(market, order);
  } else if (order.route === 'hybrid') execute(market, order, entry);
  else market.router!.execute(order, entry);
}
