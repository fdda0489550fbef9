import { outranks } from '../../../engine/book.js';
import { opposite } from '../../../values/quantity.js';
import { leastQuantity, preventSelfMatch, wouldSelfMatch, type Step } from './continuous-trading.js';
import type { Order } from './order.js';
import { showFill } from './resting.js';
import type { Market } from './state.js';
import { makeTrade } from './trades.js';

/** The orders that the closing price suits, in the priority of continuous trading. */
function* counterparts({ listing, side, owner }: Order): Generator<Order> {
  for (const level of listing.book.levels(opposite(side))) {
    if (outranks(side, level.price, listing.closingPrice) && level.price !== undefined) return;
    yield* level.ownedBy(owner);
    for (const order of level.orders) if (order.owner !== owner) yield order;
  }
}

/** Trading Rules Art. 36a: trades at the closing price only, and tells nobody yet. */
export function matchAtLast(market: Market, order: Order): Step[] {
  const price = order.listing.closingPrice!;
  if (outranks(order.side, price, order.price)) return [];
  const met: Order[] = [];
  let found = 0;
  for (const resting of counterparts(order)) {
    met.push(resting);
    if (!wouldSelfMatch(order, resting) && (found += resting.remaining) >= order.remaining) break;
  }
  if (found < leastQuantity(order)) return [];
  return met.flatMap((resting): Step[] => {
    if (wouldSelfMatch(order, resting)) return [preventSelfMatch(market, resting)];
    const quantity = Math.min(order.remaining, resting.remaining);
    order.remaining -= quantity;
    resting.remaining -= quantity;
    return [makeTrade(market, 'at-last', order, resting, quantity, price), () => showFill(market, resting, quantity)];
  });
}
