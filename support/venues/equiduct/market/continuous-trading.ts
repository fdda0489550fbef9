import { canTrade, match } from '../../../engine/matching.js';
import type { Fill, Trade } from './events.js';
import type { Order } from './order.js';
import type { Market } from './state.js';

/**
 * Trading Rules Art. 22: trades a new or amended order, then rests or cancels what is left. An order that trades
 * is not acknowledged apart from its fills.
 */
export function execute(market: Market, order: Order, origClOrdId?: string): void {
  const trades = trade(market, order);
  const dropsRest = order.immediate && order.remaining > 0;
  for (const each of trades) {
    // The last fill of an immediate order also ends it, so reports wait until matching is over.
    if (dropsRest && each === trades.at(-1)) order.end = 'cancelled';
    reportFill(market, each, each.aggressor, origClOrdId);
    reportFill(market, each, each.resting);
    market.emit({ type: 'trade', trade: each });
  }
  if (order.end) return;
  if (dropsRest) {
    order.end = 'cancelled';
    return market.report('unfilled', order, { origClOrdId });
  }
  order.listing.book.add(order);
  if (trades.length === 0) market.report(origClOrdId === undefined ? 'accepted' : 'replaced', order, { origClOrdId });
  market.emit({ type: 'shown', order, quantity: order.displayed });
}

function trade(market: Market, order: Order): Trade[] {
  const { listing } = order;
  const trades: Trade[] = [];
  if (order.timeInForce === 'fok' && !canTrade(listing.book, order, order.remaining)) return trades;
  match(listing.book, order, {
    sameOwnerFirst: true,
    traded(_, other, quantity, price) {
      const aggressor = { order, execId: market.ids.execId(), addedLiquidity: false };
      const resting = { order: other, execId: market.ids.execId(), addedLiquidity: true };
      const trade = { id: market.ids.feedId('T'), listing, quantity, price, aggressor, resting, cancelled: false };
      market.trades.set(trade.id, trade);
      trades.push(trade);
    },
  });
  return trades;
}

function reportFill(market: Market, trade: Trade, fill: Fill, origClOrdId?: string): void {
  const { order, execId } = fill;
  order.book(trade.quantity, trade.price);
  if (order.cumQty === order.quantity) order.end = 'filled';
  market.report('filled', order, { execId, trade, fill, origClOrdId });
}
