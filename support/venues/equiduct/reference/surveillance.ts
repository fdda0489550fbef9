import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { isoTime } from '../../../values/time.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import { listingNamed } from '../controls/listing-command.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { isOpenTooWide } from '../quotes/obligation.js';
import type { Quote } from '../quotes/quote.js';
import type { Quotes } from '../quotes/quotes.js';

/** Market Configuration 12.1. */
const RATIO_LIMITS = {
  marketMaker: { volume: 200_000_000, number: 5_000_000 },
  orderFlowProvider: { volume: 20_000_000, number: 500_000 },
};
const MEASURES = ['volume', 'number'] as const;
const ALERTS_KEPT = 1000;

type Tally = Record<(typeof MEASURES)[number], number>;

/** One member's day in one instrument. */
interface Activity {
  readonly member: string;
  readonly listing: Listing;
  readonly orders: Tally;
  readonly trades: Tally;
}

/** What the venue accepts but watches: quotes that are too wide, and order-to-trade ratios. */
export class Surveillance {
  private readonly alerts: { time: string; member: string; symbol: string; alert: string }[] = [];
  private readonly tooWide = new Set<Quote>();

  constructor(
    private readonly market: Market,
    private readonly quotes: Quotes,
    private readonly members: readonly string[],
  ) {
    market.on({
      quote: ({ quote }) => this.checkSpread(quote),
      'reference-book': (event) => quotes.all(event).forEach((quote) => this.checkSpread(quote)),
      'day-ended': () => this.checkRatios(),
    });
  }

  readonly controls: readonly ControlCommand[] = [
    controlCommand('alerts', "List market surveillance's alerts", z.object({}), () => ({
      count: this.alerts.length,
      alerts: this.alerts,
    })),
    controlCommand(
      'order-to-trade',
      "Show a member's order-to-trade ratios in an instrument today, with their limits",
      z.object({ member: z.string(), symbol: z.string() }),
      ({ member, symbol }) => {
        if (!this.members.includes(member)) throw new InputError(`${member} is not a member`);
        const listing = listingNamed(this.market, symbol);
        const activity = this.activities().find((each) => each.member === member && each.listing === listing);
        const limits = this.limitsOf(member, listing);
        const ratio = (measure: keyof Tally): number => (activity ? ratioOf(activity, measure) : 0);
        return {
          volume: ratio('volume'),
          number: ratio('number'),
          volumeLimit: limits.volume,
          numberLimit: limits.number,
        };
      },
    ),
  ];

  private checkSpread(quote: Quote): void {
    if (!isOpenTooWide(quote)) return void this.tooWide.delete(quote);
    if (!this.tooWide.has(quote)) this.raise(quote.owner, quote.listing, 'maximum spread');
    this.tooWide.add(quote);
  }

  private checkRatios(): void {
    for (const activity of this.activities()) {
      const { member, listing } = activity;
      for (const measure of MEASURES)
        if (ratioOf(activity, measure) > this.limitsOf(member, listing)[measure])
          this.raise(member, listing, `order-to-trade ratio by ${measure}`);
    }
  }

  private limitsOf(member: string, listing: Listing): Tally {
    return this.quotes.of(member, listing) ? RATIO_LIMITS.marketMaker : RATIO_LIMITS.orderFlowProvider;
  }

  /** Counted from the day's records when it is wanted, so that it costs an order nothing. */
  private activities(): Activity[] {
    const activities = new Map<string, Activity>();
    const count = (member: string, listing: Listing, what: 'orders' | 'trades', volume: number, number = 1): void => {
      const key = `${member} ${listing.instrument.symbol}`;
      const none = (): Tally => ({ volume: 0, number: 0 });
      if (!activities.has(key)) activities.set(key, { member, listing, orders: none(), trades: none() });
      activities.get(key)![what].volume += volume;
      activities.get(key)![what].number += number;
    };
    for (const { owner, listing, quantity } of this.market.orders.all()) count(owner, listing, 'orders', quantity);
    for (const { owner, listing, entered } of this.quotes.all())
      if (entered.number > 0) count(owner, listing, 'orders', entered.volume, entered.number);
    for (const { aggressor, resting, listing, quantity, cancelled } of this.market.trades.values())
      for (const { order } of cancelled ? [] : [aggressor, resting]) count(order.owner, listing, 'trades', quantity);
    return [...activities.values()];
  }

  private raise(member: string, { instrument: { symbol } }: Listing, alert: string): void {
    this.alerts.push({ time: isoTime(this.market.clock.now()), member, symbol, alert });
    if (this.alerts.length > ALERTS_KEPT) this.alerts.shift();
  }
}

/** A day without a trade counts as one with a trade of one share. */
function ratioOf({ orders, trades }: Activity, measure: keyof Tally): number {
  return orders[measure] / Math.max(trades[measure], 1) - 1;
}
