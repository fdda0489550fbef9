import { Book, outranks, type Interest } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import { opposite, type Side } from '../../../values/quantity.js';
import type { Order } from './order.js';

interface Trigger extends Interest {
  readonly order: Order;
}

/** Stops that wait, nearest trigger first, so that a price that reaches none costs nothing. */
export class StopBook {
  private readonly book = new Book<Trigger>();
  private readonly triggers = new Map<Order, Trigger>();

  get size(): number {
    return this.triggers.size;
  }

  add(order: Order): void {
    // The lowest buy stop goes first, as the lowest offer does.
    const trigger = { order, owner: '', side: opposite(order.side), price: order.stopPx, remaining: 1, displayed: 0 };
    this.triggers.set(order, trigger);
    this.book.add(trigger);
  }

  remove(order: Order): void {
    const trigger = this.triggers.get(order);
    if (trigger) this.book.remove(trigger);
    this.triggers.delete(order);
  }

  /** The stops of one side that this price reaches. */
  reachedBy(side: Side, price: Price | undefined): Order[] {
    const reached: Order[] = [];
    if (price === undefined) return reached;
    for (const level of this.book.levels(opposite(side))) {
      if (outranks(side, level.price, price)) break;
      for (const { order } of level.orders) reached.push(order);
    }
    return reached;
  }
}
