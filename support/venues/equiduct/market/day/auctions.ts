import { auctionPrice, type AuctionPrice } from '../../../../engine/auction.js';
import { SECOND, type Micros } from '../../../../values/time.js';
import { expire } from '../expiry.js';
import type { Listing } from '../listing.js';
import { repricePegs } from '../pegs.js';
import type { Phase } from '../phase.js';
import { place } from '../placement.js';
import { breaksTolerance } from '../price-monitoring.js';
import { leaveBook } from '../resting.js';
import type { Market } from '../state.js';
import { roundToTick } from '../ticks.js';
import { setPhase } from '../trading-day.js';
import { claimsAt, uncrossAt } from './pairing.js';

// Trading Rules Art. 17, 20 and 23; Market Configuration 7 and 11.

const LENGTHS = {
  'opening-auction': 0,
  'resumption-auction': 5 * SECOND,
  'volatility-auction': 30 * SECOND,
  'intraday-auction': 30 * SECOND,
} satisfies Partial<Record<Phase, Micros>>;
const EXTENSION = 30 * SECOND;
const RANDOM_END = 5 * SECOND;

export type AuctionPhase = keyof typeof LENGTHS;

export function isUncrossingAuction(phase: Phase): phase is AuctionPhase {
  return phase in LENGTHS;
}

/** What would trade if the auction ended now. */
export function indicativePrice({ book, lastPrice, figures, tickBand }: Listing): AuctionPrice | undefined {
  return auctionPrice(book, lastPrice ?? figures.lastClose, {
    above: (price) => roundToTick(tickBand, price + 1n, 'up'),
    below: (price) => roundToTick(tickBand, price - 1n, 'down'),
  });
}

function leavesMarketOrders(listing: Listing, volume: number): boolean {
  return (['buy', 'sell'] as const).some(
    (side) => claimsAt(listing, side, undefined).reduce((sum, { open }) => sum + open, 0) > volume,
  );
}

function endAfter(market: Market, listing: Listing, length: Micros, extended: boolean): void {
  listing.phaseEnd?.cancel();
  listing.phaseEnd = market.at(market.clock.now() + length + market.random.between(1, RANDOM_END), () => {
    const outcome = indicativePrice(listing);
    const opens = listing.phase === 'opening-auction';
    if (outcome && !opens && breaksTolerance(listing, outcome.price)) endAfter(market, listing, EXTENSION, extended);
    else if (!extended && leavesMarketOrders(listing, outcome?.volume ?? 0)) endAfter(market, listing, EXTENSION, true);
    else uncross(market, listing);
  });
}

export function callAuction(market: Market, listing: Listing, phase: AuctionPhase, length = LENGTHS[phase]): void {
  setPhase(market, listing, phase);
  expire(market, listing, ({ timeInForce, position }) => timeInForce === 'ato' && !!position);
  // Afterwards, since the order that set off a price monitoring auction has yet to join the book.
  market.afterwards(() => repricePegs(market, listing));
  endAfter(market, listing, length, false);
}

/** Ends any call now: trades what crosses, and goes on to continuous trading. */
export function uncross(market: Market, listing: Listing): void {
  const outcome = indicativePrice(listing);
  const kind = listing.phase === 'opening-auction' ? 'opening-auction' : 'auction';
  if (outcome) uncrossAt(market, listing, kind, outcome.price);
  setPhase(market, listing, 'continuous');
  // Market orders cannot rest in continuous trading. Pegs among them get a price again, and the rest are cancelled.
  const unpriced = listing.resting().filter(({ price }) => price === undefined);
  for (const order of unpriced) leaveBook(market, order);
  repricePegs(market, listing);
  for (const order of unpriced) place(market, order, order.peg ? { what: 'restated', reason: 'peg-refresh' } : {});
}

/** Goes on to continuous trading: at once, or through an auction if the book is crossed. */
export function trade(market: Market, listing: Listing, otherwise: AuctionPhase): void {
  if (indicativePrice(listing)) callAuction(market, listing, otherwise);
  else uncross(market, listing);
}
