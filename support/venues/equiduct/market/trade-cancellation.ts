import type { Trade } from './events.js';
import type { Market } from './state.js';

/** Trading Rules Art. 43. The cancelled quantity is not offered again: it comes off each order's total too. */
export function cancelTrade(market: Market, trade: Trade): void {
  trade.cancelled = true;
  for (const fill of [trade.aggressor, trade.resting]) {
    const { order } = fill;
    // A quote keeps no total, and may have been set afresh since.
    if (order.origin !== 'quote') {
      order.book(-trade.quantity, trade.price);
      order.quantity -= trade.quantity;
      if (order.quantity === 0) order.end = 'cancelled';
    }
    market.report('trade-cancelled', order, { trade, fill });
  }
  market.emit({ type: 'trade-cancelled', trade });
}
