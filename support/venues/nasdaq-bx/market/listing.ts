import { Book, type Interest } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { CrossType, TradingState } from './codes.js';

export interface Stock {
  readonly symbol: string;
  readonly marketCategory: string;
  readonly financialStatus: string;
  readonly roundLotSize: number;
  readonly roundLotsOnly: boolean;
  readonly lastClose: Price;
  /** Whether it takes orders for the opening and closing crosses, and has imbalances published. */
  readonly crossEligible: boolean;
  /** It starts the day halted. */
  readonly halted: boolean;
  /** The first is its primary market maker. */
  readonly marketMakers: readonly string[];
}

export interface Order extends Interest {
  /** The engine can serve one owner first, which is how displayed orders come before hidden ones at a price. */
  readonly owner: 'displayed' | 'hidden';
  readonly reference: bigint;
  readonly listing: Listing;
  readonly attribution?: string;
  /** It waits unseen for this cross, and lapses after it. */
  readonly cross?: CrossType;
  flash: boolean;
}

/** A print in time and sales. */
export interface Trade {
  readonly listing: Listing;
  readonly time: Micros;
  readonly matchNumber: bigint;
  readonly quantity: Quantity;
  readonly price: Price;
  readonly crossType?: CrossType;
  /** It has been broken. */
  cancelled: boolean;
}

export interface Position {
  readonly primary: boolean;
  readonly mode: string;
  readonly state: string;
}

export interface Imbalance {
  readonly crossType: CrossType;
  readonly paired: Quantity;
  readonly imbalance: Quantity;
  readonly direction: 'B' | 'S' | 'N' | 'O';
  readonly farPrice: Price;
  readonly nearPrice: Price;
  readonly referencePrice: Price;
  readonly priceVariation: string;
}

/** One stock through one day. */
export class Listing {
  readonly book = new Book<Order>();
  /** Those in the book and those that wait for a cross, oldest first. */
  readonly orders = new Set<Order>();
  readonly trades: Trade[] = [];
  /** By MPID. */
  readonly positions = new Map<string, Position>();
  state: TradingState = 'H';
  reason = '';
  imbalance: Imbalance | undefined;
  cross: Trade | undefined;

  constructor(readonly stock: Stock) {}

  get lastTrade(): Trade | undefined {
    return this.trades.findLast(({ cancelled }) => !cancelled);
  }

  get lastPrice(): Price {
    return this.lastTrade?.price ?? this.stock.lastClose;
  }

  get volume(): Quantity {
    return this.trades.reduce((sum, { cancelled, quantity }) => (cancelled ? sum : sum + quantity), 0);
  }

  get displayed(): Order[] {
    return [...this.orders].filter(({ owner }) => owner === 'displayed');
  }
}
