import { outranks } from '../../../engine/book.js';
import { canTrade } from '../../../engine/matching.js';
import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import { sizeRefusal, tickRefusal } from './instrument.js';
import type { Listing, Quote } from './listing.js';
import { createOrder } from './order.js';
import { refusal, type Refusal } from './refusal.js';
import type { Market } from './state.js';
import { pull, tradingRefusal, work } from './trading.js';

export interface QuoteSide {
  readonly entryId: string;
  readonly side: Side;
  readonly price: Price;
  /** What is displayed. */
  readonly size: Quantity;
  /** An iceberg's whole size. */
  readonly total?: Quantity;
}

function bestPrice(sides: readonly QuoteSide[], wanted: Side): Price | undefined {
  let best: Price | undefined;
  for (const { side, price } of sides)
    if (side === wanted && (best === undefined || outranks(side, price, best))) best = price;
  return best;
}

export function washRefusal(sides: readonly QuoteSide[]): Refusal | undefined {
  const [bid, offer] = [bestPrice(sides, 'buy'), bestPrice(sides, 'sell')];
  const crossed = bid !== undefined && offer !== undefined && bid >= offer;
  return crossed ? refusal('spread', 'A bid and an offer of the quote would trade with each other') : undefined;
}

export function quoteRefusal(market: Market, listing: Listing, sides: readonly QuoteSide[]): Refusal | undefined {
  let refused = tradingRefusal(market, listing);
  for (const { price, size, total = size } of sides) {
    refused ??= tickRefusal(listing.instrument, price) ?? sizeRefusal(size) ?? sizeRefusal(total);
    if (total < size) refused ??= refusal('quantity', 'A total size must be at least the displayed size');
  }
  return refused ?? washRefusal(sides);
}

/** Takes a market maker's entries out of the book without a report. False if none was left. */
export function withdrawQuote(market: Market, listing: Listing, owner: string): boolean {
  const live = listing.quotes.get(owner)?.sides.filter(({ end }) => !end) ?? [];
  listing.quotes.delete(owner);
  for (const order of live) {
    pull(market, order);
    order.end = 'cancelled';
  }
  return live.length > 0;
}

/** The market maker's earlier entries must have been withdrawn. */
export function enterQuote(
  market: Market,
  listing: Listing,
  sender: Omit<Quote, 'sides'>,
  sides: readonly QuoteSide[],
): void {
  const orders = sides.map(({ entryId, side, price, size, total = size }) =>
    createOrder(
      market.nextId('O'),
      { ...sender, clOrdId: entryId, listing, side, peak: size },
      { quantity: total, price, timeInForce: 'day' },
    ),
  );
  const quote = { ...sender, sides: orders };
  // two market makers never trade with each other.
  if (orders.some((order) => canTrade(listing.book, order, 1, ({ quoteId }) => quoteId !== undefined))) {
    const text = "It would lock or cross another market maker's quote";
    return market.emit({ type: 'quote-cancelled', listing, quote, locked: true, text });
  }
  listing.quotes.set(sender.owner, quote);
  for (const side of ['buy', 'sell'] as const) {
    const price = bestPrice(sides, side);
    if (price !== undefined) listing.lastQuoted[side] = { price, time: market.clock.now() };
  }
  market.touch(listing);
  for (const order of orders) work(market, order);
}

/** By the exchange, with a report for each. Returns how many. */
export function cancelQuotes(market: Market, text: string, only: { owner?: string; listing?: Listing } = {}): number {
  let cancelled = 0;
  for (const listing of only.listing ? [only.listing] : market.listings.values()) {
    for (const [owner, quote] of listing.quotes) {
      if ((only.owner ?? owner) !== owner || !withdrawQuote(market, listing, owner)) continue;
      market.emit({ type: 'quote-cancelled', listing, quote, locked: false, text });
      cancelled++;
    }
  }
  return cancelled;
}

/** Shows a price that cannot be traded or, without one, takes it away. */
export function indicate(
  market: Market,
  listing: Listing,
  side: Side,
  price: Price | undefined,
  quantity: Quantity,
): void {
  const id = listing.indications[side]?.id ?? market.nextId('I');
  listing.indications[side] = price === undefined ? undefined : { id, price, quantity, time: market.clock.now() };
  market.touch(listing);
}
