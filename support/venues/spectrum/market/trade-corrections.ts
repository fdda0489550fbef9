import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Trade } from './events.js';
import type { Market } from './state.js';
import { Statistics } from './statistics.js';

/**
 * Gives a trade new terms, or with a quantity of 0 busts it. What is taken off it does not go back into the book: a
 * working order is restated to that much less, and a finished one stays finished.
 */
export function reviseTrade(market: Market, trade: Trade, quantity: Quantity, price: Price): void {
  const { listing } = trade;
  const before = { quantity: trade.quantity, price: trade.price };
  const declined = before.quantity - quantity;
  trade.cancelled = quantity === 0;
  if (quantity > 0) Object.assign(trade, { quantity, price });
  else market.trades = market.trades.filter((each) => each !== trade);

  for (const fill of trade.fills) {
    const { order } = fill;
    order.executed.add(-before.quantity, before.price);
    order.executed.add(quantity, price);
    fill.execId = market.report(quantity > 0 ? 'corrected' : 'busted', order, { fill, execRefId: fill.execId });
    if (order.end || declined === 0) continue;
    order.quantity -= declined;
    market.report('restated', order);
  }
  listing.statistics = new Statistics();
  for (const each of market.trades) if (each.listing === listing) listing.statistics.add(each);
  market.touch(listing);
}
