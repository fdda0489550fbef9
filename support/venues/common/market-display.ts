import type { Book, Interest } from '../../engine/book.js';
import { formatPrice, type Price } from '../../values/price.js';
import type { Quantity, Side } from '../../values/quantity.js';
import type { Micros } from '../../values/time.js';
import type { Levels } from './driver/market-data-asks.js';

const LEVELS_SHOWN = 10;
const TRADES_KEPT = 600;

export interface Print {
  readonly time: Micros;
  readonly price: Price;
  readonly quantity: Quantity;
  readonly cancelled?: boolean;
}

/** The latest trades of each instrument. It keeps the objects that it is given, so a later cancellation shows. */
export class TradeTape {
  private readonly prints = new Map<string, Print[]>();

  add(symbol: string, print: Print): void {
    const prints = this.prints.get(symbol);
    if (!prints) this.prints.set(symbol, [print]);
    else if (prints.push(print) >= 2 * TRADES_KEPT) prints.splice(0, TRADES_KEPT);
  }

  /** Oldest first. */
  of(symbol: string): readonly Print[] {
    return this.prints.get(symbol)?.slice(-TRADES_KEPT) ?? [];
  }
}

/** What the console shows of a market. */
export interface MarketDisplay {
  readonly tape: TradeTape;
  symbols(): readonly string[];
  /** In words, such as `in continuous trading`. */
  status(symbol: string): { readonly words: string; readonly trading: boolean };
  depth(symbol: string): { readonly bids: Levels; readonly offers: Levels };
}

/** The best priced levels of a book, with what `visible` counts of each order. */
export function depthOf<T extends Interest>(
  book: Book<T>,
  visible: (order: T) => Quantity = (order) => order.displayed,
): ReturnType<MarketDisplay['depth']> {
  const best = (side: Side): Levels => {
    const levels: Levels = [];
    for (const { price, orders } of book.levels(side)) {
      let quantity = 0;
      for (const order of orders) quantity += visible(order);
      if (price !== undefined && quantity > 0 && levels.push({ quantity, price: formatPrice(price) }) === LEVELS_SHOWN)
        break;
    }
    return levels;
  };
  return { bids: best('buy'), offers: best('sell') };
}
