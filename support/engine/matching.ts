import type { Price } from '../values/price.js';
import { opposite, type Quantity } from '../values/quantity.js';
import { outranks, type Book, type Interest } from './book.js';

export interface MatchRules<T> {
  /** At one price, the incoming member's own orders trade first. */
  readonly sameOwnerFirst: boolean;
  /** Asked before each trade. `next` means that the caller took the resting order out of the book. */
  screen?(incoming: T, resting: T, price: Price): 'trade' | 'next' | 'stop';
  /** Both orders' quantities already count the trade. */
  traded(incoming: T, resting: T, quantity: Quantity, price: Price): void;
  /** An iceberg shows a new peak, at the back of its level. */
  refilled?(resting: T): void;
}

function reaches(incoming: Interest, price: Price): boolean {
  return !outranks(incoming.side, price, incoming.price);
}

/** Whether the best price on the other side is within the order's limit. */
export function reachesBook<T extends Interest>(book: Book<T>, incoming: T): boolean {
  const price = book.best(opposite(incoming.side))?.price;
  return price !== undefined && reaches(incoming, price);
}

/** Trades an incoming order against the book at the resting prices, best first, while its limit allows. */
export function match<T extends Interest>(book: Book<T>, incoming: T, rules: MatchRules<T>): void {
  while (incoming.remaining > 0) {
    const level = book.best(opposite(incoming.side));
    if (level?.price === undefined || !reaches(incoming, level.price)) return;
    const resting = (rules.sameOwnerFirst ? level.ownedBy(incoming.owner).first : undefined) ?? level.orders.first!;
    const verdict = rules.screen?.(incoming, resting, level.price);
    if (verdict === 'stop') return;
    if (verdict === 'next') continue;

    const quantity = Math.min(incoming.remaining, resting.displayed);
    incoming.remaining -= quantity;
    resting.remaining -= quantity;
    resting.displayed -= quantity;
    const refills = resting.displayed === 0 && resting.remaining > 0;
    if (resting.displayed === 0) book.remove(resting);
    if (refills) book.add(resting);
    rules.traded(incoming, resting, quantity, level.price);
    if (refills) rules.refilled?.(resting);
  }
}

/** Whether the book holds this much for the order, hidden quantity included. */
export function canTrade<T extends Interest>(
  book: Book<T>,
  incoming: T,
  wanted: Quantity,
  counts: (resting: T, price: Price) => boolean = () => true,
): boolean {
  let found = 0;
  for (const { price, orders } of book.levels(opposite(incoming.side))) {
    if (price === undefined || !reaches(incoming, price)) break;
    for (const resting of orders) if (counts(resting, price) && (found += resting.remaining) >= wanted) return true;
  }
  return false;
}
