import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { MarketEvent } from '../market/events.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';

/** The visible interest at one price. Market orders are at price 0. */
export class Rung {
  size: Quantity = 0;
  readonly orders = new Map<Order, Quantity>();

  constructor(
    readonly side: Side,
    readonly price: Price,
  ) {}
}

/** The hybrid book's totals by price, kept up from events so that no order causes a level to be counted again. */
export class Ladder {
  private readonly rungs: Record<Side, Map<Price, Rung>> = { buy: new Map(), sell: new Map() };
  private touched = new Set<Rung>();

  constructor(listing: Listing) {
    for (const order of listing.resting()) this.move(order, order.displayed);
  }

  at(side: Side, price: Price): Rung | undefined {
    return this.rungs[side].get(price);
  }

  hear(event: MarketEvent): void {
    if (event.type === 'shown') this.move(event.order, event.quantity);
    else if (event.type === 'withdrawn') this.move(event.order, -event.quantity);
    else if (event.type === 'trade' && event.trade.kind === 'continuous')
      this.move(event.trade.resting.order, -event.trade.quantity);
  }

  /** The rungs that have been touched since the last call. One that is now empty is forgotten. */
  takeTouched(): Rung[] {
    const touched = [...this.touched];
    this.touched = new Set();
    for (const { side, price, size } of touched) if (size === 0) this.rungs[side].delete(price);
    return touched;
  }

  private move(order: Order, by: Quantity): void {
    if (order.route === 'alp') return;
    const { side, price = 0n } = order;
    let rung = this.at(side, price);
    if (!rung) this.rungs[side].set(price, (rung = new Rung(side, price)));
    const shown = (rung.orders.get(order) ?? 0) + by;
    if (shown > 0) rung.orders.set(order, shown);
    else rung.orders.delete(order);
    rung.size += by;
    this.touched.add(rung);
  }
}
