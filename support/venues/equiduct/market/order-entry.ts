import { canTrade } from '../../../engine/matching.js';
import { opposite } from '../../../values/quantity.js';
import { ebbo } from '../outside/consolidated-book.js';
import { watchExpiry } from './expiry.js';
import type { Listing } from './listing.js';
import { isStop, Order, type NewOrder, type Route } from './order.js';
import { conditionsFault, stopPxFault, termsFault, validityFault } from './order-terms.js';
import { followsPegs, pegPrice } from './peg-price.js';
import { isLocked } from './phase.js';
import { place } from './placement.js';
import { limitFault } from './pre-trade-limits.js';
import type { Market } from './state.js';
import { roundToTick } from './ticks.js';

/** Trading Rules Art. 12(1) and 19(1). ALP orders take no part in the opening, so its freeze spares them. */
export function accessFault(listing: Listing, route: Route | undefined): string | undefined {
  const { phase } = listing;
  return !isLocked(phase) || (phase === 'opening-freeze' && route === 'alp') ? undefined : listing.state;
}

function routeFault({ router }: Market, request: NewOrder): string | undefined {
  if ((request.route ?? 'hybrid') === 'hybrid') return undefined;
  return router ? router.refusal(request) : 'Nothing trades at the VBBO here';
}

function pegFault(request: NewOrder): string | undefined {
  const { peg, listing } = request;
  const adrift = peg && followsPegs(listing.phase) && pegPrice(request, peg) === undefined;
  return adrift ? 'There is no reference price to peg the order to' : undefined;
}

/** Trading Rules Art. 6 vi: the order with its price, or why it is refused. */
function priceAtBest(request: NewOrder): NewOrder | string {
  const { listing, side, route = 'hybrid', owner } = request;
  if (listing.phase === 'pre-open' || listing.phase === 'post-close') return request;
  if (listing.phase !== 'continuous') return `An At Best order is not valid while ${listing.state}`;
  const best = ebbo(listing, opposite(side));
  const price = best && roundToTick(listing.tickBand, best, side === 'buy' ? 'down' : 'up');
  const probe = { owner, side, price, remaining: 1, displayed: 0 };
  if (price && (route !== 'hybrid' || canTrade<typeof probe>(listing.book, probe, 1))) return { ...request, price };
  return 'None of this At Best order can trade';
}

/** Enters an order, or returns why it is refused. */
export function enterOrder(market: Market, given: NewOrder): string | undefined {
  const fault =
    accessFault(given.listing, given.route) ??
    validityFault(given, given, market.clock.now()) ??
    (isStop(given.type) ? stopPxFault(given, given) : undefined) ??
    termsFault(given, given) ??
    (given.conditions || given.peg ? (conditionsFault(given) ?? pegFault(given)) : undefined) ??
    limitFault(market.limits.get(given.owner), given.listing, given);
  const request = fault ?? (given.type === 'at-best' ? priceAtBest(given) : given);
  if (typeof request === 'string') return request;
  const refusal = routeFault(market, request);
  if (refusal) return refusal;
  const order = new Order(request, market.ids.orderId(), market.ids.feedId('H'));
  market.orders.file(order);
  watchExpiry(market, order);
  place(market, order, { what: 'accepted' });
  return undefined;
}
