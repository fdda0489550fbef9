import { sizeRefusal, tickRefusal } from './instrument.js';
import type { Listing } from './listing.js';
import { createOrder, type Order, type Origin, type Terms } from './order.js';
import { refusal, type Refusal } from './refusal.js';
import type { Market } from './state.js';
import { endOrder, pull, tradingRefusal, work } from './trading.js';

function termsRefusal(market: Market, listing: Listing, { quantity, price, expireDate }: Terms): Refusal | undefined {
  const past = expireDate !== undefined && expireDate < market.tradeDate;
  return (
    tradingRefusal(market, listing) ??
    sizeRefusal(quantity) ??
    tickRefusal(listing.instrument, price) ??
    (past ? refusal('other', `ExpireDate is before the business date, ${market.tradeDate}`) : undefined)
  );
}

function finished({ end }: Order): Refusal | undefined {
  return end && refusal('too-late', `The order is already ${end}`);
}

/** Moves an order on to the ClOrdID of an accepted request, and returns the one before. */
function chain(market: Market, order: Order, clOrdId: string): string {
  const previous = order.clOrdId;
  order.clOrdId = clOrdId;
  market.orders.file(order);
  return previous;
}

export function enterOrder(market: Market, origin: Origin, terms: Terms): Refusal | undefined {
  const refused = termsRefusal(market, origin.listing, terms);
  if (refused) return refused;
  const order = createOrder(market.nextId('O'), origin, terms);
  market.orders.file(order);
  market.report('accepted', order);
  work(market, order);
  return undefined;
}

/** Allowed while the market is closed, too. */
export function cancelOrder(market: Market, order: Order, clOrdId: string): Refusal | undefined {
  if (order.end) return finished(order);
  endOrder(market, order, 'cancelled', { origClOrdId: chain(market, order, clOrdId) });
  return undefined;
}

export function replaceOrder(market: Market, order: Order, clOrdId: string, terms: Terms): Refusal | undefined {
  const { quantity, price, expireDate } = terms;
  const refused = finished(order) ?? termsRefusal(market, order.listing, terms);
  if (refused) return refused;
  if (price === undefined || terms.timeInForce !== order.timeInForce)
    return refusal('other', 'Only Price, OrderQty and ExpireDate can be amended');
  const leaves = quantity - order.executed.quantity;
  if (leaves <= 0) return refusal('other', `OrderQty must be more than CumQty, ${order.executed.quantity}`);

  const keepsPlace =
    price === order.price &&
    (quantity < order.quantity || (quantity === order.quantity && expireDate !== order.expireDate));
  if (keepsPlace) market.touch(order.listing, order);
  else pull(market, order);
  Object.assign(order, { quantity, price, expireDate, remaining: leaves, displayed: leaves });
  market.report('replaced', order, { origClOrdId: chain(market, order, clOrdId) });
  if (!keepsPlace) work(market, order);
  return undefined;
}

/** By the exchange, so without an OrigClOrdID. Returns how many. */
export function cancelOrders(market: Market, orders: readonly Order[], text: string): number {
  for (const order of orders) endOrder(market, order, 'cancelled', { text });
  return orders.length;
}
