import { Calendar, type LocalDate } from '../../../values/calendar.js';
import type { Micros } from '../../../values/time.js';
import type { VirtualClock } from '../../../values/virtual-clock.js';

export const CALENDAR = new Calendar('Europe/Amsterdam');
export const MID_MORNING = '10:00';

/** `open` takes connections and fills nothing. */
export type Phase = 'down' | 'open' | 'dealing';

const TIMETABLE: readonly (readonly [time: string, Phase])[] = [
  ['08:30', 'open'],
  ['09:00', 'dealing'],
  ['17:30', 'open'],
  ['18:00', 'down'],
];

/** Announces each change of phase from now on, day after day. */
export function followTimetable(clock: VirtualClock, enter: (phase: Phase) => void): void {
  function plan(date: LocalDate): void {
    for (const [time, phase] of TIMETABLE) {
      const at = CALENDAR.timeOn(date, time);
      if (at <= clock.now()) continue;
      clock.at(at, () => {
        enter(phase);
        if (phase === 'down') plan(CALENDAR.nextTradingDay(date));
      });
    }
  }
  plan(CALENDAR.dateAt(clock.now()));
}

export function marketStart(now: Micros): Micros {
  return CALENDAR.timeOn(CALENDAR.latestTradingDay(now), MID_MORNING);
}

/** The first mid-morning of a trading day whose dealing has not begun yet. */
export function nextMorning(now: Micros): Micros {
  const today = CALENDAR.dateAt(now);
  const early = CALENDAR.isTradingDay(today) && now < CALENDAR.timeOn(today, TIMETABLE[0]![0]);
  return CALENDAR.timeOn(early ? today : CALENDAR.nextTradingDay(today), MID_MORNING);
}
