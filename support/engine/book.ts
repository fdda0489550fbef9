import type { Price } from '../values/price.js';
import type { Quantity, Side } from '../values/quantity.js';
import { Queue, type Place } from './queue.js';

/** What the engine needs to know of an order, or of one side of a quote. */
export interface Interest {
  readonly owner: string;
  readonly side: Side;
  /** Undefined for a market order. It must not change while the order is in a book. */
  readonly price: Price | undefined;
  /** All that is left, hidden quantity included. */
  remaining: Quantity;
  /** An iceberg's peak. */
  readonly peak?: Quantity;
  /** What can trade before the order goes to the back of its level. The book sets it. */
  displayed: Quantity;
  /** Where it stands while it is in a book. The book sets it. */
  position?: Position;
}

interface Position {
  readonly level: Level<Interest>;
  readonly inTime: Place<Interest>;
  readonly inOwners: Place<Interest>;
}

/** The orders at one price, oldest first. */
export class Level<T extends Interest> {
  readonly orders = new Queue<T>();
  private readonly byOwner = new Map<string, Queue<T>>();

  constructor(readonly price: Price | undefined) {}

  ownedBy(owner: string): Queue<T> {
    let queue = this.byOwner.get(owner);
    if (!queue) this.byOwner.set(owner, (queue = new Queue()));
    return queue;
  }
}

/** Whether price `a` comes before `b` on this side. A market order comes before every price. */
export function outranks(side: Side, a: Price | undefined, b: Price | undefined): boolean {
  if (a === undefined || b === undefined) return a === undefined && b !== undefined;
  return side === 'buy' ? a > b : a < b;
}

/** One instrument's resting orders, by price and then time. */
export class Book<T extends Interest> {
  /** Best last, since that is the end that changes most. */
  private readonly bids: Level<T>[] = [];
  private readonly offers: Level<T>[] = [];

  best(side: Side): Level<T> | undefined {
    const levels = this.levelsOf(side);
    return levels.length > 0 ? levels[levels.length - 1] : undefined;
  }

  /** Best first. */
  *levels(side: Side): Generator<Level<T>> {
    const levels = this.levelsOf(side);
    for (let at = levels.length - 1; at >= 0; at--) yield levels[at]!;
  }

  /** Every order of a side, in priority. */
  orders(side: Side): T[] {
    return [...this.levels(side)].flatMap((level) => [...level.orders]);
  }

  /** Puts the order at the back of its level, showing a full peak. */
  add(order: T): void {
    const levels = this.levelsOf(order.side);
    const at = this.search(order.side, order.price);
    let level = levels[at];
    if (!level || level.price !== order.price) levels.splice(at, 0, (level = new Level(order.price)));
    order.displayed = Math.min(order.peak ?? order.remaining, order.remaining);
    order.position = { level, inTime: level.orders.push(order), inOwners: level.ownedBy(order.owner).push(order) };
  }

  remove(order: T): void {
    if (!order.position) return;
    const { level, inTime, inOwners } = order.position;
    order.position = undefined;
    level.orders.remove(inTime);
    level.ownedBy(order.owner).remove(inOwners);
    if (!level.orders.first) this.levelsOf(order.side).splice(this.search(order.side, level.price), 1);
  }

  private levelsOf(side: Side): Level<T>[] {
    return side === 'buy' ? this.bids : this.offers;
  }

  /** Where the level of this price is, or would go. */
  private search(side: Side, price: Price | undefined): number {
    const levels = this.levelsOf(side);
    let low = 0;
    for (let high = levels.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (outranks(side, price, levels[middle]!.price)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
