import { canTrade, match } from '../../../engine/matching.js';
import type { OrderEvent, Trade } from './events.js';
import type { Order } from './order.js';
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

/**
 * Reports the steps, then rests or cancels what is left. Reports wait until matching is over because the last fill
 * of an immediate order also ends it. An order that trades is not acknowledged apart from its fills.
 */
export function conclude(market: Market, order: Order, steps: readonly Step[], entry: Entry): void {
  const { origClOrdId } = entry;
  const last = steps.findLast((step) => typeof step !== 'function' && step.aggressor.order === order);
  const dropsRest = order.immediate && order.remaining > 0;
  for (const step of steps) {
    if (dropsRest && step === last) order.end = 'cancelled';
    if (typeof step === 'function') step();
    else reportTrade(market, step, step.aggressor.order === order ? origClOrdId : undefined);
  }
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

/** Trades against the hybrid book, and tells nobody yet. */
export function matchOrder(market: Market, order: Order): Step[] {
  const { book } = order.listing;
  const steps: Step[] = [];
  const least = order.timeInForce === 'fok' ? order.remaining : order.conditions.minQty;
  if (least && !canTrade(book, order, least, (resting) => !wouldSelfMatch(order, resting))) return steps;
  match(book, order, {
    sameOwnerFirst: true,
    screen(_, resting) {
      if (!wouldSelfMatch(order, resting)) return 'trade';
      book.remove(resting);
      steps.push(() => {
        market.emit({ type: 'withdrawn', order: resting, quantity: resting.displayed });
        removeOrder(market, resting, 'cancelled', { text: 'Cancelled to prevent a self-match' });
      });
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
