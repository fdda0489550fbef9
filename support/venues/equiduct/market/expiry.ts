import type { Listing } from './listing.js';
import type { Order } from './order.js';
import { removeOrder } from './resting.js';
import type { Market } from './state.js';

export function expire(market: Market, listing: Listing, isOver: (order: Order) => boolean): void {
  for (const order of listing.orders()) if (isOver(order)) removeOrder(market, order, 'expired');
}

/** FIX Specification 4.3.2. While the market is closed the order waits, and expires before the next day starts. */
export function watchExpiry(market: Market, order: Order): void {
  const { expireTime } = order;
  if (expireTime === undefined) return;
  market.at(expireTime, () => {
    if (!order.end && order.expireTime === expireTime && order.listing.phase !== 'closed')
      removeOrder(market, order, 'expired');
  });
}
