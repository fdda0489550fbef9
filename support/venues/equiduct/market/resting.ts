import type { Quantity } from '../../../values/quantity.js';
import type { OrderEvent } from './events.js';
import type { Order } from './order.js';
import type { Market } from './state.js';

/** Puts an order at the back of its level, with a new time stamp. */
export function enterBook(market: Market, order: Order): void {
  order.stamp = market.ids.stamp();
  order.listing.bookOf(order).add(order);
  market.emit({ type: 'shown', order, quantity: order.displayed });
}

/** Takes an order out of its book, or from among those held outside it, without a word to its owner. */
export function leaveBook(market: Market, order: Order): void {
  if (order.untriggered) order.listing.stopsOf(order).remove(order);
  if (!order.position) return void order.listing.held.delete(order);
  order.listing.bookOf(order).remove(order);
  market.emit({ type: 'withdrawn', order, quantity: order.displayed });
}

/** Shows that a resting order's `remaining` has fallen, other than by a continuous trade. A used peak is refilled. */
export function showFill(market: Market, order: Order, quantity: Quantity): void {
  if (!order.position) return;
  if (quantity < order.displayed) {
    order.displayed -= quantity;
    return market.emit({ type: 'withdrawn', order, quantity });
  }
  leaveBook(market, order);
  if (order.remaining > 0) enterBook(market, order);
}

/** Ends an order, whatever the phase. */
export function removeOrder(
  market: Market,
  order: Order,
  end: 'cancelled' | 'expired',
  details?: Partial<OrderEvent>,
): void {
  leaveBook(market, order);
  order.end = end;
  market.report(end, order, details);
}
