import type { Micros } from '../../../../values/time.js';
import type { Listing } from '../listing.js';
import type { Phase } from '../phase.js';
import { repricePegs } from '../pegs.js';
import type { Market } from '../state.js';
import { MID_MORNING, setPhase } from '../trading-day.js';
import { trade, uncross } from './auctions.js';
import { callClosing, callOpening, endTrading, freeze, open, skipOpening } from './procedures.js';
import type { Schedule } from './schedule.js';
import { CLOSING_STAGES, MAINTENANCE, OPENING_STAGES, type Stage } from './timetable.js';

// Trading Rules Art. 16(2): market control's hand in the day.

/** The phases that market control can start. Auctions, halts and trading at last come about in other ways. */
export const TIMED_PHASES = [
  'pre-open',
  'opening-call',
  'opening-freeze',
  'continuous',
  'closing-call',
  'closing-freeze',
  'post-close',
  'closed',
] as const satisfies readonly Phase[];

/** Starts a phase now, with all that it does to orders. */
export function startPhase(market: Market, listing: Listing, phase: (typeof TIMED_PHASES)[number]): void {
  if (listing.phase === phase) return;
  switch (phase) {
    case 'opening-call':
      return callOpening(market, listing);
    case 'closing-call':
      return callClosing(market, listing);
    case 'opening-freeze':
    case 'closing-freeze':
      startPhase(market, listing, phase === 'opening-freeze' ? 'opening-call' : 'closing-call');
      return freeze(market, listing, phase);
    case 'continuous':
      return listing.phase === 'opening-call' || listing.phase === 'opening-freeze'
        ? skipOpening(market, listing)
        : uncross(market, listing);
    case 'post-close':
      return endTrading(market, listing);
    default:
      setPhase(market, listing, phase);
      repricePegs(market, listing);
  }
}

/** The phase that lasts until each stage, in order. */
const UNTIL = [
  ['opening-call', 'pre-open'],
  ['opening-freeze', 'opening-call'],
  ['closing-call', 'continuous'],
  ['closing-freeze', 'closing-call'],
  ['closed', 'post-close'],
] as const;

/** After a halt or a suspension: to wherever the timetable has got to. A crossed book gets an auction first. */
export function resume(market: Market, schedule: Schedule, listing: Listing): void {
  const phase = UNTIL.find(([stage]) => schedule.timeOf(listing, stage) !== undefined)?.[1] ?? 'closed';
  if (phase === 'opening-call' && listing.instrument.allDayProviders.length === 0)
    startPhase(market, listing, 'pre-open');
  else if (phase !== 'continuous') startPhase(market, listing, phase);
  else if (listing.outside.homeState === 'open') trade(market, listing, 'intraday-auction');
  else setPhase(market, listing, 'home-halt');
}

/** Moves today's opening, or the start of today's closing, with the stages around it. Returns any refusal. */
export function reschedule(
  schedule: Schedule,
  listing: Listing,
  procedure: 'opening' | 'closing',
  time: Micros,
): string | undefined {
  const [anchor, stages]: [Stage, readonly Stage[]] =
    procedure === 'opening' ? ['opening', OPENING_STAGES] : ['closing-call', CLOSING_STAGES];
  const planned = schedule.timeOf(listing, anchor);
  if (planned === undefined) return `Today's ${procedure} has passed`;
  const moved = (stage: Stage): Micros | undefined => {
    const due = schedule.timeOf(listing, stage);
    return due && stages.includes(stage) ? due + time - planned : due;
  };
  const inOrder =
    (moved('opening') ?? 0) < (moved('opening-deadline') ?? Infinity) &&
    moved('closed')! < schedule.timetable.timeOn(schedule.today, MAINTENANCE);
  if (!inOrder) return `The opening must come before the closing, and the day must be over by ${MAINTENANCE}`;
  for (const stage of stages) {
    const due = moved(stage);
    if (due) schedule.appoint(listing, stage, due);
  }
  return undefined;
}

/** Runs on to the middle of the next trading morning. The home markets open on time, but send no prices. */
export function nextMorning(market: Market, { timetable, today }: Schedule): void {
  const next = timetable.calendar.nextTradingDay(today);
  market.clock.advanceTo(timetable.timeOn(next, '09:04'));
  for (const listing of market.listings.values())
    if (listing.phase === 'opening-freeze') open(market, listing, undefined);
  market.clock.advanceTo(timetable.timeOn(next, MID_MORNING));
}
