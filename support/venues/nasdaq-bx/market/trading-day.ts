import { Calendar, type LocalDate } from '../../../values/calendar.js';
import { HOUR, MINUTE, type Micros } from '../../../values/time.js';
import type { CrossType, DailyEvent } from './codes.js';
import { endCross, publishImbalance, runCross } from './cross.js';
import { IMBALANCE_EVERY, setPosition } from './halts.js';
import { Listing } from './listing.js';
import { deleteOrder } from './orders.js';
import type { Market } from './state.js';

export const CALENDAR = new Calendar('America/New_York');

// Times of day. The clocks change on Sundays, so a trading day has 24 hours.
const START_OF_MESSAGES = 7 * HOUR;
export const OPEN = 9 * HOUR + 30 * MINUTE;
export const CLOSE = 16 * HOUR;

type Entry = readonly [timeOfDay: Micros, action: (market: Market) => void];

function announce(market: Market, code: DailyEvent): void {
  market.hours = code;
  market.emit({ type: 'system', code });
}

export function spinPositions(market: Market, listing: Listing): void {
  for (const [index, mpid] of listing.stock.marketMakers.entries())
    setPosition(market, listing, mpid, { primary: index === 0, mode: 'N', state: 'A' });
}

function startOfMessages(market: Market): void {
  announce(market, 'O');
  const listings = [...market.listings.values()];
  for (const listing of listings) market.emit({ type: 'listed', listing });
  for (const listing of listings.filter(({ stock }) => !stock.halted)) {
    listing.state = 'T';
    market.emit({ type: 'state', listing });
  }
  for (const listing of listings) spinPositions(market, listing);
}

function cross(time: Micros, imbalancesFor: Micros, code: DailyEvent, crossType: CrossType): Entry[] {
  const publish = (market: Market): void => {
    for (const listing of market.listings.values())
      if (market.isTrading(listing)) publishImbalance(market, listing, crossType);
  };
  const run = (market: Market): void => {
    announce(market, code);
    for (const listing of market.listings.values())
      (market.isTrading(listing) ? runCross : endCross)(market, listing, crossType);
  };
  const length = imbalancesFor / IMBALANCE_EVERY;
  return [...Array.from({ length }, (_, n): Entry => [time - (length - n) * IMBALANCE_EVERY, publish]), [time, run]];
}

function endOfSystemHours(market: Market): void {
  announce(market, 'E');
  market.emergency = undefined;
  for (const order of market.orders.values()) deleteOrder(market, order);
}

const SCHEDULE: readonly Entry[] = [
  [START_OF_MESSAGES, startOfMessages],
  [8 * HOUR, (market) => announce(market, 'S')],
  ...cross(OPEN, 2 * MINUTE, 'Q', 'O'),
  ...cross(CLOSE, 10 * MINUTE, 'M', 'C'),
  [19 * HOUR, endOfSystemHours],
  [19 * HOUR + 5 * MINUTE, (market) => announce(market, 'C')],
  [20 * HOUR, (market) => market.listener.dayEnded()],
];

function startDay(market: Market, date: LocalDate): void {
  const { clock, listings } = market;
  market.midnight = CALENDAR.timeOn(date, '00:00');
  const closes = new Map([...listings].map(([symbol, { lastPrice }]) => [symbol, lastPrice]));
  listings.clear();
  for (const stock of market.stocks)
    listings.set(stock.symbol, new Listing({ ...stock, lastClose: closes.get(stock.symbol) ?? stock.lastClose }));
  market.trades.clear();
  market.references.newDay();
  market.matchNumbers.newDay();
  market.listener.dayStarted(date);
  for (const [timeOfDay, action] of SCHEDULE) {
    const time = market.midnight + timeOfDay;
    market.backdated = time <= clock.now() ? time : undefined;
    if (market.backdated === undefined) clock.at(time, () => action(market));
    else action(market);
  }
  market.backdated = undefined;
  const next = CALENDAR.nextTradingDay(date);
  clock.at(CALENDAR.timeOn(next, '00:00') + START_OF_MESSAGES, () => startDay(market, next));
}

/** Plays the latest trading day up to the present, and sets the days after it going. */
export function startMarket(market: Market): void {
  startDay(market, CALENDAR.latestTradingDay(market.clock.now() - START_OF_MESSAGES));
}

export function marketStart(now: Micros): Micros {
  return CALENDAR.timeOn(CALENDAR.latestTradingDay(now), '10:00');
}

export function nextDay({ clock, midnight }: Market, timeOfDay: string): void {
  clock.advanceTo(CALENDAR.timeOn(CALENDAR.nextTradingDay(CALENDAR.dateAt(midnight)), timeOfDay));
}
