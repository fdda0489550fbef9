import type { Side } from '../../../values/quantity.js';
import { PRICE_LIMIT } from '../market/order-terms.js';
import { place } from '../market/placement.js';
import { leaveBook } from '../market/resting.js';
import type { Market } from '../market/state.js';
import { roundToTick, tickAt } from '../market/ticks.js';
import { BOTH_SIDES, type Quote, type QuoteChange, type QuoteEvent } from './quote.js';

export function tell(market: Market, quote: Quote, what: QuoteEvent['what'], text?: string): void {
  quote.updated = market.clock.now();
  market.emit({ type: 'quote', what, quote, text });
}

/** Takes a quote out of the market. It keeps its values. */
export function shut(market: Market, quote: Quote): void {
  quote.open = false;
  for (const side of BOTH_SIDES) leaveBook(market, quote.sides[side]);
}

export function withdraw(market: Market, quote: Quote, what: 'closed' | 'depleted', text: string): void {
  if (!quote.open) return;
  shut(market, quote);
  tell(market, quote, what, text);
}

/** Trading Rules Art. 15(2): a side keeps its time stamp unless its price changes or its size grows. */
function changeSide(market: Market, quote: Quote, side: Side, change: QuoteChange): void {
  const order = quote.sides[side];
  const price = change.prices[side] ?? order.price;
  const size = change.sizes[side] ?? order.remaining;
  const decrease = order.remaining - size;
  order.clOrdId = change.msgId ?? '';
  if (!quote.open || price !== order.price || decrease < 0) leaveBook(market, order);
  quote.set(side, price, size);
  if (!order.position || decrease === 0) return;
  order.displayed = size;
  market.emit({ type: 'withdrawn', order, quantity: decrease });
}

/** FIX Specification 3.2.1. A change that trades is answered by its fills alone. */
export function applyChange(market: Market, quote: Quote, change: QuoteChange): void {
  quote.tickMultiplier = change.tickMultiplier ?? quote.tickMultiplier;
  if (change.action !== 'amend') quote.open = change.action === 'open';
  quote.openedToday ||= quote.open;
  quote.updated = market.clock.now();
  // Both sides move before either trades, so that a new bid never meets the old offer.
  for (const side of BOTH_SIDES) changeSide(market, quote, side, change);
  for (const order of Object.values(quote.sides)) {
    if (!quote.open || order.position) continue;
    quote.entered.number++;
    quote.entered.volume += order.remaining;
    place(market, order, {});
  }
  if (quote.sides.buy.cumQty + quote.sides.sell.cumQty === 0) tell(market, quote, 'accepted');
}

/** Trading Rules Art. 14(4) and R-11: refreshes a side that fills have left under the minimum. */
export function refresh(market: Market, quote: Quote, side: Side): void {
  const order = quote.sides[side];
  const { tickBand, figures } = quote.listing;
  if (!quote.open || order.remaining >= figures.minimumQuoteSize) return;
  if (quote.tickMultiplier === 0) return withdraw(market, quote, 'depleted', 'Below the minimum quote size');

  const move = tickAt(tickBand, order.price!) * BigInt(quote.tickMultiplier);
  const moved = side === 'buy' ? order.price! - move : order.price! + move;
  const price = roundToTick(tickBand, moved, side === 'buy' ? 'down' : 'up');
  if (price <= 0n || price >= PRICE_LIMIT)
    return withdraw(market, quote, 'depleted', 'There is no price to refresh the quote to');

  leaveBook(market, order);
  quote.set(side, price, figures.minimumQuoteSize);
  tell(market, quote, 'refreshed');
  place(market, order, {});
}
