import { InputError } from '../../../input/input-error.js';
import type { Micros } from '../../../values/time.js';
import type { VirtualClock } from '../../../values/virtual-clock.js';
import { TradeTape } from '../../common/market-display.js';
import type { CrossType, DailyEvent } from './codes.js';
import type { MarketEvent, MarketListener } from './events.js';
import type { Listing, Order, Stock, Trade } from './listing.js';
import { Numbers } from './numbers.js';

/** All of the market's state. The functions beside this file change it. */
export class Market {
  readonly listings = new Map<string, Listing>();
  /** Live orders, by reference number. */
  readonly orders = new Map<bigint, Order>();
  /** The day's prints, by match number. */
  readonly trades = new Map<bigint, Trade>();
  readonly tape = new TradeTape();
  readonly references = new Numbers();
  readonly matchNumbers = new Numbers();
  /** The latest of the day's system events. */
  hours: DailyEvent = 'C';
  emergency: 'halt' | 'quote-only' | undefined;
  midnight: Micros = 0;
  /** While the part of the day that lies before the venue's start is played: the time that has been reached. */
  backdated: Micros | undefined;
  /** The time of day of the latest event. */
  lastEventTime: Micros = 0;

  constructor(
    /** What the next day's directory will list. */
    public stocks: readonly Stock[],
    readonly clock: VirtualClock,
    readonly listener: MarketListener,
  ) {}

  get inSystemHours(): boolean {
    return this.hours === 'S' || this.hours === 'Q' || this.hours === 'M';
  }

  /** The scheduled cross that orders can now be entered for. */
  get nextCross(): CrossType | undefined {
    return this.hours === 'S' ? 'O' : this.hours === 'Q' ? 'C' : undefined;
  }

  isTrading({ state }: Listing): boolean {
    return this.inSystemHours && state === 'T' && !this.emergency;
  }

  takesOrders({ state }: Listing): boolean {
    return this.inSystemHours && state !== 'H' && this.emergency !== 'halt';
  }

  requireSystemHours(): void {
    if (!this.inSystemHours) throw new InputError('BX is closed. System hours are 08:00 to 19:00 in New York');
  }

  listing(symbol: string): Listing {
    const listing = this.listings.get(symbol);
    if (listing) return listing;
    throw new InputError(`There is no stock ${symbol}. There are: ${[...this.listings.keys()].join(', ')}`);
  }

  emit(event: MarketEvent): void {
    this.lastEventTime = (this.backdated ?? this.clock.now()) - this.midnight;
    this.listener.hear(event, this.lastEventTime);
  }
}
