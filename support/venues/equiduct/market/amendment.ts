import { cancelInFreeze } from './day/netting.js';
import { watchExpiry } from './expiry.js';
import { isImmediate, isStop, SAFE, type Order, type Terms } from './order.js';
import { accessFault } from './order-entry.js';
import { stopPxFault, termsFault, validityFault } from './order-terms.js';
import { isFreeze } from './phase.js';
import { place } from './placement.js';
import { limitFault } from './pre-trade-limits.js';
import { leaveBook, removeOrder } from './resting.js';
import type { Market } from './state.js';

// Trading Rules Art. 12, and FIX Specification 4.3.2.

/** Gives the order a request's ClOrdID, and returns the one before. */
function chain(market: Market, order: Order, clOrdId: string): string {
  const previous = order.clOrdId;
  order.clOrdId = clOrdId;
  market.orders.file(order);
  return previous;
}

function untouchable({ end, listing, route }: Order): string | undefined {
  return end ? `The order is already ${end}` : accessFault(listing, route);
}

/** Returns why the cancel is refused, if it is. */
export function cancelOrder(market: Market, order: Order, clOrdId: string): string | undefined {
  const cancel = (): void => removeOrder(market, order, 'cancelled', { origClOrdId: chain(market, order, clOrdId) });
  if (!order.end && order.route === 'partnerex' && isFreeze(order.listing.phase))
    return void cancelInFreeze(market, order, cancel);
  return untouchable(order) ?? void cancel();
}

function typeFault({ type, peak, listing, conditions }: Order, wanted: Terms['type']): string | undefined {
  if (wanted === type || (isStop(wanted) && isStop(type))) return undefined;
  if (type === 'pegged' || type === 'at-best' || peak !== undefined || conditions.matchOnly)
    return 'This order keeps its OrdType';
  if (wanted !== 'limit' && wanted !== 'market') return 'An order cannot become a pegged, At Best or stop order';
  return type === 'market' && listing.phase === 'continuous'
    ? 'A market order cannot become a limit order in continuous trading'
    : undefined;
}

function timeInForceFault(market: Market, order: Order, terms: Terms): string | undefined {
  const { timeInForce, listing, conditions } = order;
  if (terms.timeInForce === timeInForce) {
    if (terms.expireTime === order.expireTime) return undefined;
  } else if (listing.instrument.allDayProviders.length === 0 || conditions.matchOnly) {
    return 'This order keeps its TimeInForce';
  } else if (timeInForce === 'gfs' && !isImmediate(terms.timeInForce)) return 'A GFS order can become only IOC or FOK';
  return validityFault(order, terms, market.clock.now());
}

function triggerFault(order: Order, terms: Terms): string | undefined {
  if (!isStop(terms.type) || terms.stopPx === order.stopPx) return undefined;
  return order.untriggered ? stopPxFault(order, terms) : 'StopPx cannot change once the order is triggered';
}

/** The order goes to the back of its level whatever changed. Returns any refusal. */
export function replaceOrder(market: Market, order: Order, clOrdId: string, terms: Terms): string | undefined {
  const fault =
    untouchable(order) ??
    typeFault(order, terms.type) ??
    timeInForceFault(market, order, terms) ??
    triggerFault(order, terms) ??
    termsFault(order, terms) ??
    limitFault(market.limits.get(order.owner), order.listing, terms);
  if (fault) return fault;
  if (terms.quantity <= order.cumQty) return `OrderQty must be more than the ${order.cumQty} already traded`;
  const { type, expireTime } = order;
  leaveBook(market, order);
  Object.assign(order, terms);
  order.remaining = order.quantity - order.cumQty;
  if (terms.type !== type) {
    order.untriggered &&= isStop(terms.type);
    order.peg = terms.type === 'stop-loss' && !order.untriggered && order.route === 'hybrid' ? SAFE : undefined;
  }
  if (terms.expireTime !== expireTime) watchExpiry(market, order);
  place(market, order, { what: 'replaced', origClOrdId: chain(market, order, clOrdId) });
  return undefined;
}
