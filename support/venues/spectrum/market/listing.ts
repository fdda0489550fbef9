import { Book } from '../../../engine/book.js';
import type { LocalDate } from '../../../values/calendar.js';
import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { FINAL_STAGES, LIVE_STAGES } from '../../common/driver/reference-asks.js';
import type { Instrument } from './instrument.js';
import type { Order, Party } from './order.js';
import { Statistics, type Figure } from './statistics.js';

/** SecurityStatus (965). */
export type Stage = (typeof LIVE_STAGES)[number] | (typeof FINAL_STAGES)[number];

export const TRADING_STATUSES = [
  'open',
  'closed',
  'halted',
  'maintenance',
  'holiday',
  'strike-adjustment',
  'suspended',
] as const;
/** SecurityTradingStatus (326). */
export type TradingStatus = (typeof TRADING_STATUSES)[number];

/** A market maker's entries in one instrument. */
export interface Quote {
  readonly owner: string;
  readonly quoteId: string;
  readonly parties: readonly Party[];
  readonly sides: Order[];
}

export interface Indication {
  readonly id: string;
  readonly price: Price;
  readonly quantity: Quantity;
  readonly time: Micros;
}

export interface Ending {
  readonly time: Micros;
  readonly date: LocalDate;
  readonly settlement?: { readonly date: LocalDate; readonly price: Price };
}

/** An instrument as it stands on the market. */
export class Listing {
  readonly book = new Book<Order>();
  /** When each order in the book last changed. */
  readonly updated = new WeakMap<Order, Micros>();
  /** By market maker. */
  readonly quotes = new Map<string, Quote>();
  readonly indications: Partial<Record<Side, Indication>> = {};
  /** The best prices of the latest quotes. They outlast the quotes. */
  readonly lastQuoted: Partial<Record<Side, Figure>> = {};
  statistics = new Statistics();
  closingPrice: Figure | undefined;
  stage: Stage = 'listed';
  ending: Ending | undefined;
  /** What market control has imposed. */
  restriction: TradingStatus = 'open';
  withinHours = true;
  status: TradingStatus = 'open';
  strike: Price | undefined;
  barrier: Price | undefined;
  originalStrike: Price | undefined;

  constructor(readonly instrument: Instrument) {
    this.strike = instrument.strike;
    this.barrier = instrument.barrier;
  }
}
