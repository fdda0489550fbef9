import { addDays, Calendar, type LocalDate } from '../../../values/calendar.js';
import type { Micros } from '../../../values/time.js';
import { refreshStatus } from './life-cycle.js';
import type { Listing } from './listing.js';
import { cancelQuotes } from './quotes.js';
import type { Market, SessionStatus } from './state.js';
import { Statistics } from './statistics.js';
import { endOrder } from './trading.js';

export const CALENDAR = new Calendar('Europe/Berlin');

export function midMorning(date: LocalDate): Micros {
  return CALENDAR.timeOn(date, '10:00');
}

export function setSessionStatus(market: Market, status: SessionStatus): void {
  if (status === market.status) return;
  market.status = status;
  market.emit({ type: 'session-status' });
  for (const listing of market.listings.values()) refreshStatus(market, listing);
}

/** 23:00. An order that is good till a Saturday or Sunday goes on the Friday. */
export function closeSession(market: Market): void {
  if (market.status === 'closed') return;
  setSessionStatus(market, 'closed');
  const next = CALENDAR.nextTradingDay(market.tradeDate);
  for (const order of market.orders.live()) {
    if (order.timeInForce === 'day' || (order.expireDate ?? next) < next) endOrder(market, order, 'expired');
  }
  cancelQuotes(market, 'Trading Session Closed');
  for (const listing of market.listings.values()) {
    const { last } = listing.statistics;
    if (last) listing.closingPrice = { price: last.price, time: market.clock.now() };
    market.touch(listing);
  }
}

/** 23:02, for the next day's business date. */
export function openSession(market: Market, tradeDate: LocalDate): void {
  market.tradeDate = tradeDate;
  market.settlDate = CALENDAR.nextTradingDay(CALENDAR.nextTradingDay(tradeDate));
  market.trades = [];
  market.orders.forgetFinished();
  for (const listing of market.listings.values()) {
    listing.statistics = new Statistics();
    market.touch(listing);
  }
  setSessionStatus(market, 'open');
}

function at(market: Market, date: LocalDate, timeOfDay: string, action: () => void): void {
  const time = CALENDAR.timeOn(date, timeOfDay);
  const ring = (): void => {
    action();
    market.settle();
  };
  if (time <= market.clock.now()) ring();
  else market.clock.at(time, ring);
}

/** Sets a product's own hours for one day. */
export function scheduleHours(market: Market, listing: Listing, date: LocalDate): void {
  const { opens, closes } = listing.instrument;
  if (opens === undefined || closes === undefined) return;
  const set = (within: boolean) => (): void => {
    listing.withinHours = within;
    refreshStatus(market, listing);
  };
  set(false)();
  at(market, date, opens, set(true));
  at(market, date, closes, set(false));
}

/** Sets the alarms of one calendar day, the last of which sets the next day's. */
function schedule(market: Market, date: LocalDate): void {
  const tomorrow = addDays(date, 1);
  const [tradesToday, tradesTomorrow] = [CALENDAR.isTradingDay(date), CALENDAR.isTradingDay(tomorrow)];
  for (const listing of market.listings.values()) scheduleHours(market, listing, date);
  if (tradesTomorrow && !tradesToday) at(market, date, '22:30', () => (market.connectable = true));
  if (tradesToday) at(market, date, '23:00', () => closeSession(market));
  if (tradesTomorrow) at(market, date, '23:02', () => openSession(market, tomorrow));
  if (tradesToday && !tradesTomorrow) {
    at(market, date, '23:15', () => {
      market.connectable = false;
      market.emit({ type: 'week-ended' });
    });
  }
  at(market, tomorrow, '00:00', () => schedule(market, tomorrow));
}

/** The market clock must be within a trading day's session. */
export function startWeek(market: Market): void {
  const today = CALENDAR.dateAt(market.clock.now());
  openSession(market, today);
  schedule(market, today);
  market.settle();
}

/** Goes on to 10:00 on the next trading day or, with `weekend`, on the next Monday. */
export function skipAhead(market: Market, weekend: boolean): void {
  let date = CALENDAR.dateAt(market.clock.now());
  while (weekend && CALENDAR.isTradingDay(date)) date = addDays(date, 1);
  market.clock.advanceTo(midMorning(CALENDAR.nextTradingDay(date)));
}
