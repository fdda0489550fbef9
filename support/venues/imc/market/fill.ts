import type { Quantity } from '../../../values/quantity.js';
import type { Indication, OrderRequest } from './model.js';

/** How much of an order trades against an indication, or why none of it does. */
export function fillOf(order: OrderRequest, met: Indication | undefined, cap = Infinity): Quantity | string {
  if (!met) return 'There is no indication';
  if (order.side === 'buy' ? order.price < met.price : order.price > met.price)
    return 'The limit does not reach the indication';
  const quantity = Math.min(order.quantity, met.quantity, cap);
  if (order.timeInForce === 'fok') return quantity < order.quantity ? 'The order cannot be filled whole' : quantity;
  const least = Math.max(order.minQuantity ?? 0, met.instrument.minimumQuantity);
  return quantity < least ? 'Less than the minimum quantity is available' : quantity;
}
