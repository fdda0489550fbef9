import type { Order, Terms } from './order.js';
import { termsFault } from './order-entry.js';
import { place } from './placement.js';
import { leaveBook, removeOrder } from './resting.js';
import type { Market } from './state.js';

/** Gives the order a request's ClOrdID, and returns the one before. */
function chain(market: Market, order: Order, clOrdId: string): string {
  const previous = order.clOrdId;
  order.clOrdId = clOrdId;
  market.orders.file(order);
  return previous;
}

function untouchable({ end, listing }: Order): string | undefined {
  if (end) return `The order is already ${end}`;
  return listing.phase === 'suspended' ? `${listing.instrument.symbol} is suspended` : undefined;
}

/** Trading Rules Art. 12. Returns why the cancel is refused, if it is. */
export function cancelOrder(market: Market, order: Order, clOrdId: string): string | undefined {
  const fault = untouchable(order);
  if (!fault) removeOrder(market, order, 'cancelled', { origClOrdId: chain(market, order, clOrdId) });
  return fault;
}

/** Trading Rules Art. 12. The order goes to the back of its level whatever changed. Returns any refusal. */
export function replaceOrder(market: Market, order: Order, clOrdId: string, terms: Terms): string | undefined {
  const fault = untouchable(order) ?? termsFault(order.listing, terms);
  if (fault) return fault;
  if (terms.quantity <= order.cumQty) return `OrderQty must be more than the ${order.cumQty} already traded`;
  leaveBook(market, order);
  Object.assign(order, terms);
  order.remaining = order.quantity - order.cumQty;
  place(market, order, { what: 'replaced', origClOrdId: chain(market, order, clOrdId) });
  return undefined;
}
