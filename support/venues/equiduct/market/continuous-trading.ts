import { outranks } from '../../../engine/book.js';
import { canTrade, match, reachesBook } from '../../../engine/matching.js';
import { opposite, type Quantity } from '../../../values/quantity.js';
import type { OrderEvent, Trade } from './events.js';
import { isImmediate, type Order } from './order.js';
import { breaksTolerance } from './price-monitoring.js';
import { enterBook, removeOrder } from './resting.js';
import type { Market } from './state.js';
import { makeTrade, reportTrade } from './trades.js';

/** How an order comes to the book. */
export interface Entry {
  /** What its owner is told if it rests without trading. Nothing, if absent. */
  readonly what?: 'accepted' | 'replaced' | 'restated';
  readonly origClOrdId?: string;
  readonly reason?: OrderEvent['reason'];
}

/** What matching did, to be told in this order: a trade, or anything else, such as an iceberg's refill. */
export type Step = Trade | (() => void);

/** Trading Rules Art. 22: trades an order or one side of a quote, then rests or cancels what is left. */
export function execute(market: Market, order: Order, entry: Entry): void {
  conclude(market, order, matchOrder(market, order), entry);
}

export function acknowledge(market: Market, order: Order, { what, origClOrdId, reason }: Entry): void {
  if (what) market.report(what, order, { origClOrdId, reason });
}

/** Market Configuration 11: whether the order's next trade is one that price monitoring prevents. */
function interrupts({ listing, side, price, remaining, timeInForce, route }: Order): boolean {
  const next = listing.book.best(opposite(side))?.price;
  if (next === undefined || remaining === 0 || outranks(side, next, price)) return false;
  const inBook = route === 'hybrid' || (route === 'partnerex' && !isImmediate(timeInForce));
  return inBook && timeInForce !== 'fok' && listing.phase === 'continuous' && breaksTolerance(listing, next);
}

/**
 * Reports the steps, then rests or cancels what is left. Reports wait until matching is over because the last fill
 * of an immediate order also ends it. An order that trades is not acknowledged apart from its fills.
 */
export function conclude(market: Market, order: Order, steps: readonly Step[], entry: Entry): void {
  const { origClOrdId } = entry;
  const last = steps.findLast((step) => typeof step !== 'function' && step.aggressor.order === order);
  const interrupted = interrupts(order);
  const mayWait = interrupted || order.listing.phase !== 'continuous';
  const dropsRest = order.remaining > 0 && (mayWait ? isImmediate(order.timeInForce) : order.immediate);
  for (const step of steps) {
    if (dropsRest && step === last) order.end = 'cancelled';
    if (typeof step === 'function') step();
    else reportTrade(market, step, step.aggressor.order === order ? origClOrdId : undefined);
  }
  if (interrupted) market.emit({ type: 'tolerance-broken', listing: order.listing });
  if (order.end) return;
  if (dropsRest) {
    order.end = 'cancelled';
    return market.report('unfilled', order, { origClOrdId });
  }
  if (!last) acknowledge(market, order, entry);
  enterBook(market, order);
}

function preventsSelfMatch({ conditions, capacity }: Order): boolean {
  return !!conditions.preventsSelfMatch && capacity === 'P';
}

/** Art. 22(3). */
export function wouldSelfMatch(incoming: Order, resting: Order): boolean {
  return incoming.owner === resting.owner && preventsSelfMatch(incoming) && preventsSelfMatch(resting);
}

/** Takes the resting order out of the book at once, and returns the step that tells of it. */
export function preventSelfMatch(market: Market, resting: Order): Step {
  resting.listing.book.remove(resting);
  return () => {
    market.emit({ type: 'withdrawn', order: resting, quantity: resting.displayed });
    removeOrder(market, resting, 'cancelled', { text: 'Cancelled to prevent a self-match' });
  };
}

/** Art. 8: an order that cannot trade this much trades nothing. */
export function leastQuantity({ timeInForce, remaining, conditions }: Order): Quantity {
  return timeInForce === 'fok' ? remaining : (conditions.minQty ?? 0);
}

function findsEnough(order: Order, least: Quantity): boolean {
  const { listing } = order;
  let stopped = false;
  return canTrade(
    listing.book,
    order,
    least,
    (resting, price) => !(stopped ||= breaksTolerance(listing, price)) && !wouldSelfMatch(order, resting),
  );
}

/** Trades against the hybrid book, and tells nobody yet. */
export function matchOrder(market: Market, order: Order): Step[] {
  const { listing } = order;
  const steps: Step[] = [];
  if (!reachesBook(listing.book, order)) return steps;
  const least = leastQuantity(order);
  if (least && !findsEnough(order, least)) return steps;
  match(listing.book, order, {
    sameOwnerFirst: true,
    screen(_, resting, price) {
      if (breaksTolerance(listing, price)) return 'stop';
      if (!wouldSelfMatch(order, resting)) return 'trade';
      steps.push(preventSelfMatch(market, resting));
      return 'next';
    },
    traded: (_, resting, quantity, price) =>
      void steps.push(makeTrade(market, 'continuous', order, resting, quantity, price)),
    refilled(resting) {
      const quantity = resting.displayed;
      resting.stamp = market.ids.stamp();
      steps.push(() => market.emit({ type: 'shown', order: resting, quantity }));
    },
  });
  return steps;
}
