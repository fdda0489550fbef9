import { outranks } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import { opposite, type Quantity } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import { breaksTolerance } from '../market/price-monitoring.js';
import { consolidated, VBBO_TICK, weightedPrice, type Ignored } from '../vbbo/calculation.js';

// Trading Rules Art. 30(2).

/** Whether an order's limit allows a price. */
export function allows({ side, price: limit }: Order, price: Price): boolean {
  return !outranks(side, price, limit);
}

export function isCrossed(listing: Listing, quantity: Quantity, ignored?: Ignored): boolean {
  const [bid, offer] = (['buy', 'sell'] as const).map((side) => weightedPrice(listing, side, quantity, ignored));
  return !!bid && !!offer && bid.price > offer.price;
}

/** The hybrid book's orders on the other side that are better than this price, and must trade first. */
export function betterOrders({ listing, side }: Order, price: Price): Order[] {
  const orders: Order[] = [];
  for (const level of listing.book.levels(opposite(side))) {
    if (!outranks(opposite(side), level.price, price)) break;
    for (const order of level.orders) orders.push(order);
  }
  return orders;
}

function isOutranked({ listing, side }: Order, price: Price, ignored: Ignored | undefined): boolean {
  for (const level of listing.book.levels(side)) {
    if (!outranks(side, level.price, price)) return false;
    for (const order of level.orders) if (!ignored?.has(order)) return true;
  }
  return false;
}

/** The price at which this much of an order could trade at the VBBO, its limit aside. `ticks` improve it. */
export function priceFor(order: Order, quantity: Quantity, ticks: number, ignored?: Ignored): Price | undefined {
  const { listing, side } = order;
  const far = weightedPrice(listing, opposite(side), quantity)?.price;
  if (far === undefined || isCrossed(listing, quantity, ignored)) return undefined;
  const near = weightedPrice(listing, side, quantity, ignored)?.price;
  const improved = far + VBBO_TICK * BigInt(side === 'buy' ? -ticks : ticks);
  // An improvement stops at the other side of the VBBO.
  const price = near !== undefined && outranks(side, near, improved) ? near : improved;
  if (price <= 0n || isOutranked(order, price, ignored)) return undefined;
  return betterOrders(order, price).some((each) => breaksTolerance(listing, each.price!)) ? undefined : price;
}

/** Art. 34(2) a: how much of the consolidated book lies within an order's limit. */
export function depthWithinLimit(order: Order): Quantity {
  let depth = 0;
  for (const { price, quantity } of consolidated(order.listing, opposite(order.side))) {
    if (!allows(order, price) || depth >= order.remaining) break;
    depth += quantity;
  }
  return depth;
}
