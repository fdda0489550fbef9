import { outranks, type Book, type Interest } from '../../../engine/book.js';
import { match } from '../../../engine/matching.js';
import { InputError } from '../../../input/input-error.js';
import type { Price } from '../../../values/price.js';
import { opposite, type Quantity, type Side } from '../../../values/quantity.js';
import { MILLISECOND, type Micros } from '../../../values/time.js';
import type { Listing, Order, Trade } from './listing.js';
import type { Market } from './state.js';
import { print } from './trades.js';

const FLASH_LASTS: Micros = 500 * MILLISECOND;

export const ORDER_KINDS = ['displayed', 'hidden', 'flash', 'immediate', 'cross'] as const;

export interface OrderRequest {
  readonly side: Side;
  readonly quantity: Quantity;
  /** Only an immediate order or one for a cross may go without. */
  readonly price?: Price;
  readonly kind: (typeof ORDER_KINDS)[number];
  readonly attribution?: string;
}

export interface Outcome {
  /** What is left of it, if that rests. */
  readonly order?: Order;
  readonly trades: readonly Trade[];
}

function refusal(market: Market, listing: Listing, request: OrderRequest): string | undefined {
  const { quantity, price, kind, attribution } = request;
  const { symbol, roundLotSize, roundLotsOnly, crossEligible } = listing.stock;
  market.requireSystemHours();
  if (!market.takesOrders(listing)) return `${market.emergency ? 'The market' : symbol} is halted`;
  if (roundLotsOnly && quantity % roundLotSize !== 0) return `${symbol} trades in lots of ${roundLotSize} only`;
  if (price === undefined && kind !== 'immediate' && kind !== 'cross') return `A ${kind} order needs a price`;
  if (attribution && kind !== 'displayed') return 'Only an ordinary displayed order can be attributed';
  if (kind !== 'cross') return undefined;
  if (!crossEligible) return `${symbol} is not eligible for the opening and closing crosses`;
  return market.nextCross ? undefined : "The day's crosses are over";
}

/** The order's own quantity already counts the fill. */
function reportFill(market: Market, order: Order, quantity: Quantity, price: Price): Trade {
  const trade = print(market, order.listing, quantity, price);
  if (order.remaining === 0) forget(market, order);
  market.emit({ type: 'executed', order, quantity, price, matchNumber: trade.matchNumber, inCross: false });
  return trade;
}

function keep(market: Market, listing: Listing, request: OrderRequest, remaining: Quantity): Order {
  const { side, price, kind, attribution } = request;
  const order: Order = {
    owner: kind === 'displayed' || kind === 'flash' ? 'displayed' : 'hidden',
    reference: market.references.next(),
    listing,
    side,
    price,
    remaining,
    displayed: remaining,
    attribution,
    cross: kind === 'cross' ? market.nextCross : undefined,
    flash: kind === 'flash',
  };
  market.orders.set(order.reference, order);
  listing.orders.add(order);
  if (!order.cross) listing.book.add(order);
  if (order.flash) market.clock.at(market.clock.now() + FLASH_LASTS, () => display(market, order));
  return order;
}

function display(market: Market, order: Order): void {
  if (market.orders.get(order.reference) !== order) return;
  order.flash = false;
  market.emit({ type: 'displayed', order });
}

/** Takes an order out of the market without a word. */
export function forget(market: Market, order: Order): void {
  order.listing.book.remove(order);
  order.listing.orders.delete(order);
  market.orders.delete(order.reference);
}

/** Takes shares off an order without a word. It keeps its place. */
export function shrink(market: Market, order: Order, quantity: Quantity): void {
  order.displayed = order.remaining -= quantity;
  if (order.remaining === 0) forget(market, order);
}

export function addOrder(market: Market, listing: Listing, request: OrderRequest): Outcome {
  const reason = refusal(market, listing, request);
  if (reason) throw new InputError(reason);
  const { side, price, quantity, kind } = request;
  const incoming: Interest = { owner: 'displayed', side, price, remaining: quantity, displayed: quantity };
  const trades: Trade[] = [];
  if (kind !== 'cross' && market.isTrading(listing)) {
    match(listing.book as Book<Interest>, incoming, {
      sameOwnerFirst: true,
      traded: (_, resting, shares, at) => trades.push(reportFill(market, resting as Order, shares, at)),
    });
  }
  if (incoming.remaining === 0 || kind === 'immediate') return { trades };
  const order = keep(market, listing, request, incoming.remaining);
  if (order.owner === 'displayed') market.emit({ type: 'added', order });
  return { order, trades };
}

export function deleteOrder(market: Market, order: Order): void {
  forget(market, order);
  if (order.owner === 'displayed') market.emit({ type: 'deleted', order });
}

function requireShares({ reference, remaining }: Order, quantity: Quantity): void {
  if (quantity > remaining) throw new InputError(`Order ${reference} has only ${remaining} shares left`);
}

export function reduceOrder(market: Market, order: Order, quantity: Quantity): void {
  requireShares(order, quantity);
  shrink(market, order, quantity);
  if (order.owner === 'displayed') market.emit({ type: 'reduced', order, quantity });
}

export function isMarketable({ book }: Listing, side: Side, price: Price): boolean {
  const best = book.best(opposite(side));
  return best !== undefined && !outranks(side, best.price, price);
}

/** One that would trade at once is a delete and a new order, since a replace message shows only an order at rest. */
export function replaceOrder(
  market: Market,
  original: Order,
  quantity: Quantity,
  price: Price,
  flash = false,
): Outcome {
  const { listing, side, attribution, owner, cross } = original;
  if (flash && owner === 'hidden') throw new InputError('Only a displayed order can become a flash order');
  const kind = cross ? 'cross' : flash ? 'flash' : owner;
  const request: OrderRequest = { side, quantity, price, kind, attribution };
  const reason = refusal(market, listing, request);
  if (reason) throw new InputError(reason);
  if (owner === 'hidden' || (market.isTrading(listing) && isMarketable(listing, side, price))) {
    deleteOrder(market, original);
    return addOrder(market, listing, request);
  }
  forget(market, original);
  const order = keep(market, listing, request, quantity);
  market.emit({ type: 'replaced', original, order });
  return { order, trades: [] };
}

/** Trades with one order, wherever it stands in its queue, as order types that are not modelled here can. */
export function executeOrder(market: Market, order: Order, quantity: Quantity, price = order.price): Trade {
  if (!market.isTrading(order.listing)) throw new InputError(`${order.listing.stock.symbol} is not trading`);
  if (order.cross || price === undefined) throw new InputError(`Order ${order.reference} trades only in its cross`);
  requireShares(order, quantity);
  shrink(market, order, quantity);
  return reportFill(market, order, quantity, price);
}
