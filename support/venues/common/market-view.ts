import { outranks } from '../../engine/book.js';
import { formatPrice, type Price } from '../../values/price.js';
import type { Quantity, Side } from '../../values/quantity.js';
import type { Levels } from './driver/market-data-asks.js';

export interface Shown {
  readonly side: Side;
  readonly price: Price;
  readonly quantity: Quantity;
}

/** Orders as a book: the total at each price, best first. Price 0 stands for market orders, which lead. */
export function levelsOf(orders: Iterable<Shown>): { bids: Levels; offers: Levels } {
  const totals = { buy: new Map<Price, Quantity>(), sell: new Map<Price, Quantity>() };
  for (const { side, price, quantity } of orders) totals[side].set(price, (totals[side].get(price) ?? 0) + quantity);
  const levels = (side: Side): Levels =>
    [...totals[side]]
      .sort(([a], [b]) => (outranks(side, a || undefined, b || undefined) ? -1 : 1))
      .map(([price, quantity]) => ({ quantity, price: formatPrice(price) }));
  return { bids: levels('buy'), offers: levels('sell') };
}
