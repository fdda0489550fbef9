import { InputError } from '../../../input/input-error.js';
import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { CrossType } from './codes.js';
import type { Listing, Trade } from './listing.js';
import type { Market } from './state.js';

export function print(
  market: Market,
  listing: Listing,
  quantity: Quantity,
  price: Price,
  crossType?: CrossType,
): Trade {
  const [time, matchNumber] = [market.clock.now(), market.matchNumbers.next()];
  const trade = { listing, time, matchNumber, quantity, price, crossType, cancelled: false };
  market.trades.set(trade.matchNumber, trade);
  if (quantity === 0) return trade;
  listing.trades.push(trade);
  market.tape.add(listing.stock.symbol, trade);
  return trade;
}

/** Section 4.6.3 names executions and non-cross trades only. */
export function isBreakable({ cancelled, crossType }: Trade): boolean {
  return !cancelled && !crossType;
}

export function breakTrade(market: Market, trade: Trade): void {
  if (market.hours === 'C') throw new InputError("The day's messages have ended");
  if (!isBreakable(trade))
    throw new InputError(`Match ${trade.matchNumber} is ${trade.cancelled ? 'broken already' : 'a cross'}`);
  trade.cancelled = true;
  market.emit({ type: 'broken', trade });
}
