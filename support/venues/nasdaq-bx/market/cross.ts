import { auctionPrice, outcomeAt, uncross } from '../../../engine/auction.js';
import { Book, type Interest } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { CrossType } from './codes.js';
import type { Imbalance, Listing, Order } from './listing.js';
import { forget, shrink } from './orders.js';
import type { Market } from './state.js';
import { print } from './trades.js';

type Entry = Interest & { readonly order: Order };

const NO_IMBALANCE = {
  paired: 0,
  imbalance: 0,
  direction: 'O',
  farPrice: 0n,
  nearPrice: 0n,
  referencePrice: 0n,
  priceVariation: '',
} as const;

/** A book of copies, so that working out a cross leaves the real one alone. */
function bookOf(orders: readonly Order[]): Book<Entry> {
  const book = new Book<Entry>();
  for (const order of orders) {
    const { owner, side, price, remaining } = order;
    book.add({ order, owner, side, price, remaining, displayed: remaining });
  }
  return book;
}

function takingPart({ orders }: Listing, crossType: CrossType): Order[] {
  return [...orders].filter(({ cross = crossType }) => cross === crossType);
}

export function priceVariation(near: Price, reference: Price): string {
  const percent = Number(((near > reference ? near - reference : reference - near) * 100n) / reference);
  if (percent < 10) return percent < 1 ? 'L' : `${percent}`;
  return percent < 20 ? 'A' : percent < 30 ? 'B' : 'C';
}

function withinInside({ book }: Listing, price: Price): Price {
  const best = (side: Side): Price => book.orders(side).find(({ owner }) => owner === 'displayed')?.price ?? price;
  const [bid, offer] = [best('buy'), best('sell')];
  return price < bid ? bid : price > offer ? offer : price;
}

function imbalanceOf(listing: Listing, crossType: CrossType): Imbalance {
  const { lastPrice } = listing;
  const orders = takingPart(listing, crossType);
  const book = bookOf(orders);
  const nearPrice = auctionPrice(book, lastPrice)?.price;
  if (nearPrice === undefined) return { ...NO_IMBALANCE, crossType };
  // In a halt there is no continuous market to set the cross against.
  const halted = crossType === 'H';
  const farPrice = halted ? nearPrice : auctionPrice(bookOf(orders.filter(({ cross }) => cross)), lastPrice)?.price;
  const referencePrice = halted ? nearPrice : withinInside(listing, nearPrice);
  const { volume, surplus } = outcomeAt(book, referencePrice);
  return {
    crossType,
    paired: volume,
    imbalance: Math.abs(surplus),
    direction: surplus > 0 ? 'B' : surplus < 0 ? 'S' : 'N',
    farPrice: farPrice ?? 0n,
    nearPrice,
    referencePrice,
    priceVariation: priceVariation(nearPrice, referencePrice),
  };
}

export function publishImbalance(market: Market, listing: Listing, crossType: CrossType): void {
  if (!listing.stock.crossEligible) return;
  listing.imbalance = imbalanceOf(listing, crossType);
  market.emit({ type: 'imbalance', listing, imbalance: listing.imbalance });
}

/** The orders that waited for this cross lapse. */
export function endCross(market: Market, listing: Listing, crossType: CrossType): void {
  for (const order of listing.orders) if (order.cross === crossType) forget(market, order);
}

/** Each displayed order's fill is published, and then the whole cross in one print. */
export function runCross(market: Market, listing: Listing, crossType: CrossType): void {
  const book = bookOf(takingPart(listing, crossType));
  const { price = 0n, volume = 0 } = auctionPrice(book, listing.lastPrice) ?? {};
  const fills = new Map<Order, Quantity>();
  if (volume > 0) {
    uncross(book, price, (buy, sell, quantity) => {
      for (const { order } of [buy, sell]) fills.set(order, (fills.get(order) ?? 0) + quantity);
    });
  }
  for (const [order, quantity] of fills) {
    shrink(market, order, quantity);
    if (order.owner === 'hidden') continue;
    market.emit({ type: 'executed', order, quantity, price, matchNumber: market.matchNumbers.next(), inCross: true });
  }
  endCross(market, listing, crossType);
  listing.cross = print(market, listing, volume, price, crossType);
  market.emit({ type: 'crossed', trade: listing.cross });
}
