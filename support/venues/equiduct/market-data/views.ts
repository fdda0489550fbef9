import type { Side } from '../../../values/quantity.js';
import type { MarketEvent } from '../market/events.js';
import type { Listing } from '../market/listing.js';
import { PHASES, type Phase } from '../market/phase.js';
import type { Market } from '../market/state.js';
import { BookType, EntryType, HaltReason, TradingStatus } from './dictionary.js';
import type { Entry } from './entries.js';
import { Ladder, type Rung } from './ladder.js';
import { tradeCondition } from './trade-condition.js';

// FIX Specification 1.3.4 and 3.3: the four book types, each as entries under their IDs.

type Values = Omit<Entry, 'time'> & Partial<Entry>;

/** One instrument in one book type. It exists only while somebody subscribes. */
export interface View {
  hear?(event: MarketEvent): void;
  /** Each entry that may have changed since the last call, or undefined for one that has gone. At first, all. */
  candidates(): Iterable<readonly [id: string, values: Values | undefined]>;
}

const SIDES = ['buy', 'sell'] as const;
const SIDE_TYPES = { buy: EntryType.Bid, sell: EntryType.Offer };
const SIDE_LETTERS = { buy: 'B', sell: 'S' };
const HALT_REASONS: Partial<Record<Phase, string>> = {
  halted: HaltReason.MarketControl,
  suspended: HaltReason.Suspended,
  'home-halt': HaltReason.HomeMarket,
};

function statusOf({ phase, state }: Listing): Values {
  const haltReason = HALT_REASONS[phase];
  if (haltReason) return { type: EntryType.Status, status: TradingStatus.TradingHalt, haltReason, text: state };
  const trading = PHASES[phase].status === 'T';
  return { type: EntryType.Status, status: trading ? TradingStatus.ReadyToTrade : TradingStatus.NotAvailable };
}

/** Its IDs last all day and a Change cannot take a field away, so a figure that does not exist is 0. */
function topOfBook(market: Market, listing: Listing, prefix: string): View {
  const ladder = new Ladder(listing);
  return {
    hear: (event) => ladder.hear(event),
    *candidates() {
      ladder.takeTouched();
      for (const side of SIDES) {
        const best = listing.book.best(side);
        const rung = best && ladder.at(side, best.price ?? 0n);
        const values = { price: rung?.price ?? 0n, size: rung?.size ?? 0, orders: rung?.orders.size ?? 0 };
        yield [prefix + SIDE_LETTERS[side], { type: SIDE_TYPES[side], ...values }];
      }
      const { first, last, high, low, volume } = market.tape.of(listing);
      const { lastClose } = listing.figures;
      yield [`${prefix}OPEN`, { type: EntryType.Open, price: listing.openingPrice ?? first ?? 0n }];
      yield [`${prefix}CLOSE`, { type: EntryType.Close, price: listing.closingPrice ?? lastClose }];
      yield [`${prefix}HIGH`, { type: EntryType.High, price: high ?? 0n }];
      yield [`${prefix}LOW`, { type: EntryType.Low, price: low ?? 0n }];
      yield [`${prefix}VOLUME`, { type: EntryType.Volume, size: volume, netChange: (last ?? lastClose) - lastClose }];
      yield [`${prefix}STATUS`, statusOf(listing)];
    },
  };
}

/** The ID of a level that has gone is the next to be used on its side. */
function priceDepth(_: Market, listing: Listing, prefix: string): View {
  const ladder = new Ladder(listing);
  const ids = new Map<Rung, string>();
  const free: Record<Side, string[]> = { buy: [], sell: [] };
  let made = 0;
  return {
    hear: (event) => ladder.hear(event),
    *candidates() {
      const touched = ladder.takeTouched();
      for (const rung of touched) {
        const id = ids.get(rung);
        if (rung.size > 0 || id === undefined) continue;
        ids.delete(rung);
        free[rung.side].push(id);
        yield [id, undefined];
      }
      for (const rung of touched) {
        const { side, price, size, orders } = rung;
        if (size === 0) continue;
        if (!ids.has(rung)) ids.set(rung, free[side].pop() ?? `${prefix}${SIDE_LETTERS[side]}${++made}`);
        yield [ids.get(rung)!, { type: SIDE_TYPES[side], price, size, orders: orders.size }];
      }
    },
  };
}

function timeAndSales(market: Market, listing: Listing, prefix: string): View {
  let next = 0;
  return {
    *candidates() {
      for (const { prints } = market.tape.of(listing); next < prints.length; next++) {
        const print = prints[next]!;
        const { id: execId, time, price, quantity: size } = print.trade;
        const trade = { execId, time, condition: tradeCondition(print) };
        yield [`${prefix}${next + 1}`, { type: EntryType.Trade, price, size, trade, time: print.published }];
      }
    },
  };
}

function vbbo(market: Market, listing: Listing, prefix: string): View {
  return {
    *candidates() {
      for (const party of listing.figures.standardMarketSize ? (['RMS', 'SMS'] as const) : (['RMS'] as const)) {
        for (const side of SIDES) {
          const { price = 0n, quantity: size = 0 } = market.vbbo.current(listing, party, side) ?? {};
          yield [prefix + party + SIDE_LETTERS[side], { type: SIDE_TYPES[side], party, price, size }];
        }
      }
      yield [`${prefix}STATUS`, statusOf(listing)];
    },
  };
}

export const VIEWS: Readonly<Record<BookType, (market: Market, listing: Listing, prefix: string) => View>> = {
  [BookType.Trade]: timeAndSales,
  [BookType.TopOfBook]: topOfBook,
  [BookType.PriceDepth]: priceDepth,
  [BookType.VBBO]: vbbo,
};
