import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { ReportedTrade } from '../reporting/events.js';
import type { Trade } from './events.js';
import type { Listing } from './listing.js';
import type { Market } from './state.js';

/** One publication: of a trade, or of its cancellation. */
export interface Print {
  readonly trade: Trade | ReportedTrade;
  readonly cancels: boolean;
  readonly published: Micros;
}

export function isReported(trade: Trade | ReportedTrade): trade is ReportedTrade {
  return 'timing' in trade;
}

/** One instrument's published trades of the day. Reported ones count in the volume, but set no prices. */
export class DayOfTrades {
  readonly prints: Print[] = [];
  volume: Quantity = 0;
  /** These four are of trades matched on Equiduct. */
  first: Price | undefined;
  last: Price | undefined;
  high: Price | undefined;
  low: Price | undefined;
  private readonly cancelled = new Set<Print['trade']>();

  /** The latest trade that stands. */
  get latest(): Print['trade'] | undefined {
    return this.prints.findLast(({ trade }) => !this.cancelled.has(trade))?.trade;
  }

  add(print: Print): void {
    this.prints.push(print);
    if (!print.cancels) return this.count(print.trade);
    this.cancelled.add(print.trade);
    this.volume = 0;
    this.first = this.last = this.high = this.low = undefined;
    for (const { trade } of this.prints) if (!this.cancelled.has(trade)) this.count(trade);
  }

  private count(trade: Print['trade']): void {
    const { quantity, price } = trade;
    this.volume += quantity;
    if (isReported(trade)) return;
    this.first ??= price;
    this.last = price;
    if (this.high === undefined || price > this.high) this.high = price;
    if (this.low === undefined || price < this.low) this.low = price;
  }
}

/** What has been made public today, matched or reported. */
export class Tape {
  private readonly days = new Map<Listing, DayOfTrades>();

  constructor(private readonly market: Market) {
    market.on({
      trade: ({ trade }) => this.print(trade, false),
      'trade-cancelled': ({ trade }) => this.print(trade, true),
      reported: ({ report }) => this.print(report, false),
      'report-cancelled': ({ report }) => this.print(report, true),
      'day-started': () => this.days.clear(),
    });
  }

  of(listing: Listing): DayOfTrades {
    let day = this.days.get(listing);
    if (!day) this.days.set(listing, (day = new DayOfTrades()));
    return day;
  }

  private print(trade: Print['trade'], cancels: boolean): void {
    this.of(trade.listing).add({ trade, cancels, published: this.market.clock.now() });
  }
}
