import type { Price } from '../values/price.js';
import type { Quantity } from '../values/quantity.js';
import { outranks, type Book, type Interest } from './book.js';

export interface AuctionPrice {
  readonly price: Price;
  readonly volume: Quantity;
  /** Executable quantity that stays unfilled: above zero on the bid, below zero on the offer. */
  readonly surplus: Quantity;
}

function executable(orders: readonly Interest[], price: Price): Quantity {
  return orders.reduce((sum, order) => (outranks(order.side, price, order.price) ? sum : sum + order.remaining), 0);
}

/** What would trade at one price. */
export function outcomeAt<T extends Interest>(book: Book<T>, price: Price): AuctionPrice {
  const [bid, offered] = [executable(book.orders('buy'), price), executable(book.orders('sell'), price)];
  return { price, volume: Math.min(bid, offered), surplus: bid - offered };
}

/** The outcome at each limit in the book, lowest price first, in one pass. */
function outcomesAtLimits<T extends Interest>(book: Book<T>): AuctionPrice[] {
  const sizes = new Map<Price | undefined, { buy: Quantity; sell: Quantity }>();
  let bid = 0;
  for (const order of [...book.orders('buy'), ...book.orders('sell')]) {
    const size = sizes.get(order.price) ?? { buy: 0, sell: 0 };
    size[order.side] += order.remaining;
    sizes.set(order.price, size);
    if (order.side === 'buy') bid += order.remaining;
  }
  let offered = sizes.get(undefined)?.sell ?? 0;
  const limits = [...sizes.keys()].filter((price) => price !== undefined).sort((a, b) => (a < b ? -1 : 1));
  return limits.map((price) => {
    offered += sizes.get(price)!.sell;
    const outcome = { price, volume: Math.min(bid, offered), surplus: bid - offered };
    bid -= sizes.get(price)!.buy;
    return outcome;
  });
}

/** The valid prices next to a given one. */
export interface Ticks {
  above(price: Price): Price;
  below(price: Price): Price;
}

/** Adds the two ends of each gap between limits, in which every price has the same outcome. */
function withGaps(atLimits: readonly AuctionPrice[], ticks: Ticks): AuctionPrice[] {
  const bid = ({ volume, surplus }: AuctionPrice): Quantity => volume + Math.max(surplus, 0);
  const offered = ({ volume, surplus }: AuctionPrice): Quantity => volume + Math.max(-surplus, 0);
  return atLimits.flatMap((low, index) => {
    const high = atLimits[index + 1];
    if (!high || ticks.above(low.price) >= high.price) return [low];
    const gap = { volume: Math.min(bid(high), offered(low)), surplus: bid(high) - offered(low) };
    return [low, { ...gap, price: ticks.above(low.price) }, { ...gap, price: ticks.below(high.price) }];
  });
}

/**
 * Among the limits in the book: most volume, then least surplus, then the highest price for a surplus of bids and
 * the lowest for one of offers, then the price between those left that is nearest the reference.
 * With `ticks`, the prices between the limits count too, and so does the reference where it leaves less surplus.
 */
export function auctionPrice<T extends Interest>(
  book: Book<T>,
  reference: Price,
  ticks?: Ticks,
): AuctionPrice | undefined {
  const outcomes = ticks ? withGaps(outcomesAtLimits(book), ticks) : outcomesAtLimits(book);
  if (outcomes.length === 0) outcomes.push(outcomeAt(book, reference));
  const volume = outcomes.reduce((most, outcome) => Math.max(most, outcome.volume), 0);
  if (volume === 0) return undefined;
  const fullest = outcomes.filter((outcome) => outcome.volume === volume);
  const surplus = fullest.reduce((least, outcome) => Math.min(least, Math.abs(outcome.surplus)), Infinity);
  const atReference = ticks && outcomeAt(book, reference);
  if (atReference?.volume === volume && Math.abs(atReference.surplus) < Math.max(surplus, 1)) return atReference;
  const left = fullest.filter((outcome) => Math.abs(outcome.surplus) === surplus);
  const [lowest, highest] = [left[0]!, left.at(-1)!];
  if (highest.surplus > 0) return highest;
  if (lowest.surplus < 0) return lowest;
  if (reference <= lowest.price) return lowest;
  return reference >= highest.price ? highest : outcomeAt(book, reference);
}

/**
 * Pairs off everything that can trade at the price: market orders first, then by price and time. Filled orders
 * leave the book; `displayed` is left for the caller, who decides how the fills are published.
 */
export function uncross<T extends Interest>(
  book: Book<T>,
  price: Price,
  traded: (buy: T, sell: T, quantity: Quantity) => void,
): void {
  for (;;) {
    const [buy, sell] = [book.best('buy')?.orders.first, book.best('sell')?.orders.first];
    if (!buy || !sell || outranks('buy', price, buy.price) || outranks('sell', price, sell.price)) return;
    const quantity = Math.min(buy.remaining, sell.remaining);
    for (const order of [buy, sell]) if ((order.remaining -= quantity) === 0) book.remove(order);
    traded(buy, sell, quantity);
  }
}
