import { outranks } from '../../../engine/book.js';
import { divideRounded, stepOf, type Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import type { ReferenceLevel } from '../outside/outside-market.js';

/** Market Configuration 6.2. */
export const VBBO_TICK = stepOf(4);

/** Orders in the hybrid book that do not count. */
export type Ignored = ReadonlySet<Order>;

export interface WeightedPrice {
  readonly price: Price;
  /** The worst price that went into it. Undefined if the depth ran out, so that any new level would count. */
  readonly reach: Price | undefined;
}

/** The consolidated book's side, best first. Hybrid orders come one by one, so a long queue is not summed for nothing. */
export function* consolidated({ book, outside }: Listing, side: Side, ignored?: Ignored): Generator<ReferenceLevel> {
  const theirs = outside.depth[side];
  let next = 0;
  for (const { price, orders } of book.levels(side)) {
    if (price === undefined) continue;
    while (next < theirs.length && !outranks(side, price, theirs[next]!.price)) yield theirs[next++]!;
    for (const order of orders) if (!ignored?.has(order)) yield { price, quantity: order.remaining };
  }
  yield* theirs.slice(next);
}

/** Trading Rules Art. 30(2) i: the volume-weighted bid (`buy`) or offer (`sell`) for a quantity. */
export function weightedPrice(
  listing: Listing,
  side: Side,
  quantity: Quantity,
  ignored?: Ignored,
): WeightedPrice | undefined {
  let wanted = quantity;
  let value = 0n;
  let last: Price | undefined;
  for (const level of consolidated(listing, side, ignored)) {
    const taken = Math.min(wanted, level.quantity);
    last = level.price;
    value += BigInt(taken) * last;
    if ((wanted -= taken) === 0) break;
  }
  if (last === undefined) return undefined;
  return {
    price: divideRounded(value + BigInt(wanted) * last, quantity, VBBO_TICK),
    reach: wanted === 0 ? last : undefined,
  };
}
