import { outranks } from '../../../../engine/book.js';
import type { Price } from '../../../../values/price.js';
import type { Quantity, Side } from '../../../../values/quantity.js';
import type { TradeKind } from '../events.js';
import type { Listing } from '../listing.js';
import type { Order } from '../order.js';
import { showFill } from '../resting.js';
import type { Market } from '../state.js';
import { makeTrade, reportTrade } from '../trades.js';

// Trading at one price for all: who meets whom is settled first, and only then does the book change.

/** An order, and how much of it has yet to find a counterpart. */
export interface Claim {
  readonly order: Order;
  open: Quantity;
}

export interface Pair {
  readonly orders: readonly [Order, Order];
  readonly quantity: Quantity;
}

/** One side's orders that can trade at a price, hidden quantity included: market orders, then by price and time. */
export function claimsAt({ book }: Listing, side: Side, price: Price | undefined): Claim[] {
  return book
    .orders(side)
    .filter((order) => !outranks(side, price, order.price))
    .map((order) => ({ order, open: order.remaining }));
}

/** Matches two queues from the front, and takes what is matched off the claims. */
export function pairOff(buys: readonly Claim[], sells: readonly Claim[]): Pair[] {
  const pairs: Pair[] = [];
  let next = 0;
  for (const buy of buys) {
    for (let sell = sells[next]; sell && buy.open > 0; sell = sells[next]) {
      const quantity = Math.min(buy.open, sell.open);
      if (quantity > 0) pairs.push({ orders: [buy.order, sell.order], quantity });
      buy.open -= quantity;
      if ((sell.open -= quantity) === 0) next++;
    }
  }
  return pairs;
}

export function tradePairs(market: Market, kind: TradeKind, pairs: readonly Pair[], price: Price): void {
  for (const { orders, quantity } of pairs) {
    const [earlier, later] = orders.toSorted((a, b) => a.stamp - b.stamp);
    for (const order of orders) order.remaining -= quantity;
    reportTrade(market, makeTrade(market, kind, later!, earlier!, quantity, price));
    for (const order of orders) showFill(market, order, quantity);
  }
}

/** Trading Rules Art. 17(4): trades all that can trade at the price. */
export function uncrossAt(market: Market, listing: Listing, kind: TradeKind, price: Price): void {
  tradePairs(market, kind, pairOff(claimsAt(listing, 'buy', price), claimsAt(listing, 'sell', price)), price);
}
