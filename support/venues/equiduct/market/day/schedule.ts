import type { LocalDate } from '../../../../values/calendar.js';
import type { Micros } from '../../../../values/time.js';
import type { Alarm } from '../../../../values/virtual-clock.js';
import type { Listing } from '../listing.js';
import type { Market } from '../state.js';
import { callAuction } from './auctions.js';
import { Overnight } from './overnight.js';
import { close, open } from './procedures.js';
import { followHome, reachStage } from './stages.js';
import { DAY_STARTS, MAINTENANCE, type Stage, type Timetable } from './timetable.js';

interface Appointment {
  readonly time: Micros;
  readonly alarm: Alarm;
}

/** Runs the days on the market clock, and lets the outside world's news move them on. */
export class Schedule {
  readonly overnight: Overnight;
  /** The trading day that is under way, or the last one. */
  today: LocalDate;
  /** What is still to come today, for each instrument. */
  private readonly ahead = new Map<Listing, Map<Stage, Appointment>>();

  constructor(
    private readonly market: Market,
    readonly timetable: Timetable,
  ) {
    this.overnight = new Overnight(market);
    this.today = timetable.calendar.dateAt(market.clock.now());
    market.on({
      'home-state': ({ listing, state }) => followHome(market, listing, state),
      'home-price'(event) {
        const { listing, auction } = event;
        if (listing.phase === `${auction}-freeze`) (auction === 'opening' ? open : close)(market, listing, event);
      },
      'tolerance-broken': ({ listing }) => callAuction(market, listing, 'volatility-auction'),
      'corporate-action': (event) => this.overnight.announce(event.listing, event, this.today),
    });
  }

  /** Announces the day, each instrument's phase, and the orders that survived the night under new feed IDs. */
  startDay(): void {
    const { market, timetable, today } = this;
    const now = market.clock.now();
    for (const listing of market.listings.values()) {
      const plan = timetable.planOf(listing.instrument, today);
      this.ahead.set(listing, new Map());
      for (const [stage, time] of Object.entries(plan)) if (time > now) this.appoint(listing, stage as Stage, time);
      if (listing.phase !== 'suspended' && plan.opening === undefined) listing.phase = 'closed';
      else if (listing.phase === 'closed') listing.phase = 'pre-open';
    }
    market.emit({ type: 'day-started' });
    for (const listing of market.listings.values()) {
      market.emit({ type: 'phase', listing });
      for (const order of listing.orders()) {
        order.feedId = market.ids.feedId('H');
        market.report('restated', order);
        if (order.position) market.emit({ type: 'shown', order, quantity: order.displayed });
      }
    }
    market.at(timetable.timeOn(today, MAINTENANCE), () => this.endDay());
  }

  /** When a stage is due, unless it has passed. */
  timeOf(listing: Listing, stage: Stage): Micros | undefined {
    return this.ahead.get(listing)!.get(stage)?.time;
  }

  appoint(listing: Listing, stage: Stage, time: Micros): void {
    const ahead = this.ahead.get(listing)!;
    ahead.get(stage)?.alarm.cancel();
    const alarm = this.market.at(time, () => {
      ahead.delete(stage);
      reachStage(this.market, listing, stage);
    });
    ahead.set(stage, { time, alarm });
  }

  private endDay(): void {
    const { market, timetable } = this;
    for (const listing of market.listings.values()) reachStage(market, listing, 'closed');
    market.emit({ type: 'day-ended' });
    market.orders.forgetFinished();
    market.trades.clear();
    const next = timetable.calendar.nextTradingDay(this.today);
    market.at(timetable.timeOn(next, DAY_STARTS), () => {
      this.today = next;
      for (const listing of market.listings.values()) listing.newDay();
      this.overnight.beforeDay(next);
      this.startDay();
    });
  }
}
