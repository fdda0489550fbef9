import { canTrade, match } from '../../../engine/matching.js';
import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { OrderEvent, Trade } from './events.js';
import type { Listing } from './listing.js';
import type { Order } from './order.js';
import { refusal, type Refusal } from './refusal.js';
import type { Market } from './state.js';

/** an instrument trades only while it is listed and open, and the exchange is open. */
export function tradingRefusal(market: Market, listing: Listing): Refusal | undefined {
  if (market.status === 'closed') return refusal('closed', 'Trading Session Closed');
  if (listing.ending) return refusal('too-late', `The instrument has ended: ${listing.stage}`);
  if (market.status === 'halted') return refusal('halted', 'The exchange is halted');
  if (listing.status === 'open') return undefined;
  const closed = listing.status === 'closed' || listing.status === 'holiday';
  return refusal(closed ? 'closed' : 'halted', `The instrument is not open for trading: ${listing.status}`);
}

function recordTrade(market: Market, incoming: Order, resting: Order, quantity: Quantity, price: Price): void {
  const { listing } = incoming;
  const { tradeDate, settlDate } = market;
  const trade: Trade = {
    id: market.nextId('T'),
    listing,
    time: market.clock.now(),
    tradeDate,
    settlDate,
    strike: listing.strike ?? 0n,
    quantity,
    price,
    fills: [],
  };
  market.trades.push(trade);
  listing.statistics.add(trade);
  market.touch(listing, resting);
  for (const order of [incoming, resting]) {
    order.executed.add(quantity, price);
    if (order.remaining === 0) order.end = 'filled';
    const fill = { trade, order, aggressor: order === incoming, execId: '' };
    fill.execId = market.report('filled', order, { fill });
    trade.fills.push(fill);
  }
}

/** Takes an order out of the book without a report. */
export function pull(market: Market, order: Order): void {
  order.listing.book.remove(order);
  market.touch(order.listing, order);
}

export function endOrder(
  market: Market,
  order: Order,
  end: 'cancelled' | 'expired',
  details?: Partial<OrderEvent>,
): void {
  pull(market, order);
  order.end = end;
  market.report(end, order, details);
}

/** Trades what it can, by price and then time. The rest joins the book or, of an IOC or FOK, is cancelled. */
export function work(market: Market, order: Order): void {
  const { listing, timeInForce } = order;
  if (timeInForce !== 'fok' || canTrade(listing.book, order, order.remaining))
    match(listing.book, order, { sameOwnerFirst: false, traded: (...trade) => recordTrade(market, ...trade) });
  if (order.end) return;
  if (timeInForce === 'ioc' || timeInForce === 'fok') return endOrder(market, order, 'cancelled');
  listing.book.add(order);
  market.touch(listing, order);
}
