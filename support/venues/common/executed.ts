import { divideRounded, type Price } from '../../values/price.js';
import type { Quantity } from '../../values/quantity.js';

/** The running total of some trades: an order's fills, or an instrument's day. */
export class Executed {
  quantity: Quantity = 0;
  private value: Price = 0n;

  /** `step` is what the average is rounded to. */
  constructor(private readonly step: Price) {}

  /** Counts a trade or, with a quantity below zero, takes one back. */
  add(quantity: Quantity, price: Price): void {
    this.quantity += quantity;
    this.value += BigInt(quantity) * price;
  }

  get averagePrice(): Price {
    return this.quantity === 0 ? 0n : divideRounded(this.value, this.quantity, this.step);
  }
}
