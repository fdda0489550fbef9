import { Calendar } from '../../../values/calendar.js';
import type { Micros } from '../../../values/time.js';
import type { Listing } from './listing.js';
import type { Phase } from './phase.js';
import type { Market } from './state.js';

export const CALENDAR = new Calendar('Europe/Berlin');
export const MID_MORNING = '10:00';

export function marketStart(now: Micros): Micros {
  return CALENDAR.timeOn(CALENDAR.latestTradingDay(now), MID_MORNING);
}

/** Only announces the phase. What it does to orders is in day/phases.ts. */
export function setPhase(market: Market, listing: Listing, phase: Phase): void {
  if (listing.phase === phase) return;
  listing.phaseEnd?.cancel();
  listing.phaseEnd = undefined;
  market.emit({ type: 'phase-ending', listing, next: phase });
  listing.phase = phase;
  market.emit({ type: 'phase', listing });
}
