import { Calendar } from '../../../values/calendar.js';
import type { Micros } from '../../../values/time.js';
import type { Listing } from './listing.js';
import type { Phase } from './phase.js';
import { removeOrder } from './resting.js';
import type { Market } from './state.js';

export const CALENDAR = new Calendar('Europe/Berlin');
const MID_MORNING = '10:00';

export function marketStart(now: Micros): Micros {
  return CALENDAR.timeOn(CALENDAR.latestTradingDay(now), MID_MORNING);
}

export function setPhase(market: Market, listing: Listing, phase: Phase): void {
  if (listing.phase === phase) return;
  market.emit({ type: 'phase-ending', listing, next: phase });
  listing.phase = phase;
  market.emit({ type: 'phase', listing });
}

/** Announces the day, each instrument's phase, and the orders that survived the night under new feed IDs. */
export function startDay(market: Market): void {
  market.emit({ type: 'day-started' });
  for (const listing of market.listings.values()) {
    market.emit({ type: 'phase', listing });
    for (const order of listing.orders()) {
      order.feedId = market.ids.feedId('H');
      market.report('restated', order);
      market.emit({ type: 'shown', order, quantity: order.displayed });
    }
  }
}

/** Ends the day and goes on to the middle of the next trading morning. */
export function nextDay(market: Market): void {
  for (const order of market.orders.live()) if (order.timeInForce !== 'gtc') removeOrder(market, order, 'expired');
  market.emit({ type: 'day-ended' });
  market.orders.forgetFinished();
  market.trades.clear();
  market.clock.advanceTo(CALENDAR.timeOn(CALENDAR.nextTradingDay(CALENDAR.dateAt(market.clock.now())), MID_MORNING));
  startDay(market);
}
