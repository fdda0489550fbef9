import type { Price } from '../../../values/price.js';
import { DAY } from '../../../values/time.js';
import { FINAL_STAGES } from '../../common/driver/reference-asks.js';
import type { Listing, Stage, TradingStatus } from './listing.js';
import { cancelOrders } from './orders.js';
import { cancelQuotes, indicate } from './quotes.js';
import type { Market } from './state.js';

const KEPT_AFTER_ENDING = 3 * DAY;

function statusOf(market: Market, { ending, stage, restriction, withinHours }: Listing): TradingStatus {
  if (ending) return 'closed';
  if (stage !== 'listed') return stage === 'suspended' ? 'suspended' : 'halted';
  if (restriction !== 'open') return restriction;
  return withinHours ? market.status : 'closed';
}

/** Announces an instrument's trading status, if what decides it has changed it. */
export function refreshStatus(market: Market, listing: Listing): void {
  const status = statusOf(market, listing);
  if (status === listing.status) return;
  listing.status = status;
  market.emit({ type: 'trading-status', listing });
}

export function restrict(market: Market, listing: Listing, restriction: TradingStatus): void {
  listing.restriction = restriction;
  refreshStatus(market, listing);
}

/** A final stage cancels all of the instrument's orders and quotes. */
export function setStage(market: Market, listing: Listing, stage: Stage, settlementPrice: Price = 0n): void {
  if (stage === listing.stage) return;
  listing.stage = stage;
  if (FINAL_STAGES.some((final) => final === stage)) {
    const settles = stage === 'knocked-out' || stage === 'redeemed';
    const settlement = settles ? { date: market.settlDate, price: settlementPrice } : undefined;
    listing.ending = { time: market.clock.now(), date: market.tradeDate, settlement };
    const text = `The instrument has ended: ${stage}`;
    cancelOrders(
      market,
      market.orders.live().filter((order) => order.listing === listing),
      text,
    );
    cancelQuotes(market, text, { listing });
    for (const side of ['buy', 'sell'] as const) indicate(market, listing, side, undefined, 0);
  }
  market.emit({ type: 'definition', listing });
  refreshStatus(market, listing);
}

/** A barrier that lay at the strike moves with it. */
export function adjustStrike(market: Market, listing: Listing, strike: Price): void {
  if (listing.barrier === listing.strike) listing.barrier = strike;
  listing.originalStrike ??= listing.strike;
  listing.strike = strike;
  market.emit({ type: 'definition', listing });
}

/** What a Security List holds: live instruments, and those that ended in the last three days. */
export function listed(market: Market): Listing[] {
  const since = market.clock.now() - KEPT_AFTER_ENDING;
  return [...market.listings.values()].filter(({ ending }) => !ending || ending.time >= since);
}
