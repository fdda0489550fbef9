import { price, type Price } from '../../../values/price.js';
import type { Listing } from './listing.js';

const HUNDRED = price('100');

/** Whether a price is further from the reference than so many percent. */
export function strays(at: Price, reference: Price, percent: Price): boolean {
  return (at > reference ? at - reference : reference - at) * HUNDRED > reference * percent;
}

/** Market Configuration 11. Without a reference mid price, nothing breaks the tolerance. */
export function breaksTolerance({ outside: { mid }, instrument }: Listing, at: Price): boolean {
  return mid !== undefined && strays(at, mid, instrument.priceTolerance);
}
