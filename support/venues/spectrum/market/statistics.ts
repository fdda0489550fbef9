import { stepOf, type Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import { Executed } from '../../common/executed.js';

/** A value that top of book publishes, and when it was set. */
export interface Figure {
  readonly price?: Price;
  readonly quantity?: Quantity;
  readonly time: Micros;
}

/** One instrument's trading session. A figure is undefined until something has traded. */
export class Statistics {
  last: Required<Figure> | undefined;
  open: Figure | undefined;
  high: Figure | undefined;
  low: Figure | undefined;
  private readonly executed = new Executed(stepOf(6));

  add({ price, quantity, time }: Required<Figure>): void {
    this.last = { price, quantity, time };
    this.open ??= { price, time };
    if (!this.high || price > this.high.price!) this.high = { price, time };
    if (!this.low || price < this.low.price!) this.low = { price, time };
    this.executed.add(quantity, price);
  }

  get vwap(): Figure | undefined {
    return this.last && { price: this.executed.averagePrice, time: this.last.time };
  }

  get volume(): Figure | undefined {
    return this.last && { quantity: this.executed.quantity, time: this.last.time };
  }
}
