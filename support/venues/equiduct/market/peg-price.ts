import type { Price } from '../../../values/price.js';
import { opposite } from '../../../values/quantity.js';
import type { Order, Peg } from './order.js';
import type { Phase } from './phase.js';
import { roundToTick } from './ticks.js';

/** In any other phase a peg is a market order: Trading Rules Art. 6 iv. */
export function followsPegs(phase: Phase): boolean {
  return phase === 'continuous' || phase === 'halted' || phase === 'home-halt' || phase === 'suspended';
}

/** FIX Specification 4.3.2. Undefined while the reference is missing. */
export function pegPrice({ listing, side }: Pick<Order, 'listing' | 'side'>, peg: Peg): Price | undefined {
  const { outside, instrument } = listing;
  const followed = peg.side === 'far' ? opposite(side) : side;
  const reference =
    peg.source === 'ebbo' ? outside.best(followed) : outside.bookOf(instrument.homeMarket)?.[followed][0]?.price;
  if (reference === undefined || reference + peg.offset <= 0n) return undefined;
  return roundToTick(listing.tickBand, reference + peg.offset, side === 'buy' ? 'down' : 'up') || undefined;
}

/** What a pegged order's price should be now. */
export function workingPrice(order: Order, peg: Peg): Price | undefined {
  if (!followsPegs(order.listing.phase)) return undefined;
  return (order.lastPegPrice = pegPrice(order, peg) ?? order.lastPegPrice);
}
