import type { Listing } from './listing.js';
import { workingPrice } from './peg-price.js';
import { isLocked } from './phase.js';
import { place } from './placement.js';
import { leaveBook } from './resting.js';
import type { Market } from './state.js';

/** Trading Rules Art. 12(4): each peg whose price changes goes to the back of its new level. */
export function repricePegs(market: Market, listing: Listing): void {
  for (const order of listing.pegs) if (order.end || !order.peg) listing.pegs.delete(order);
  if (isLocked(listing.phase)) return;
  const moved = [...listing.pegs]
    .filter((order) => order.position && workingPrice(order, order.peg!) !== order.price)
    .sort((a, b) => a.stamp - b.stamp);
  // All leave first, so that none trades at a price that it is about to give up.
  for (const order of moved) leaveBook(market, order);
  for (const order of moved) {
    const priced = workingPrice(order, order.peg!) !== undefined;
    place(market, order, { what: 'restated', reason: priced ? 'peg-refresh' : undefined });
  }
}

export function watchPegs(market: Market): void {
  market.on({
    'reference-book': ({ listing }) => market.afterwards(() => repricePegs(market, listing)),
  });
}
