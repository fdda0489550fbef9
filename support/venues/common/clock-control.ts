import { z } from 'zod';
import { InputError } from '../../input/input-error.js';
import type { Calendar } from '../../values/calendar.js';
import { DAY, HOUR, isoTime, MILLISECOND, MINUTE, SECOND, type Micros } from '../../values/time.js';
import type { VirtualClock } from '../../values/virtual-clock.js';
import { controlCommand, type ControlCommand } from './control.js';

const UNITS: Readonly<Record<string, Micros>> = { ms: MILLISECOND, s: SECOND, m: MINUTE, h: HOUR, d: DAY };
const FORMS = 'a local time such as 17:30 or "2025-06-12 09:00:05", or a step such as +90s, +5m or +2h';

/** A length of time, written as +90s. */
export function readStep(text: string): Micros | undefined {
  const [, count, unit] = /^\+(\d{1,6})(ms|[smhd])$/.exec(text) ?? [];
  return unit === undefined ? undefined : Number(count) * UNITS[unit]!;
}

/** A local time of day means its next occurrence. Throws an InputError for anything unreadable. */
export function readMarketTime(text: string, calendar: Calendar, now: Micros): Micros {
  const step = readStep(text);
  if (step !== undefined) return now + step;
  const [, date, time] = /^(?:(\d{4}-\d\d-\d\d)[ T])?(\d\d:\d\d(?::\d\d(?:\.\d{1,6})?)?)$/.exec(text) ?? [];
  try {
    if (time === undefined) throw new RangeError(text);
    const onTheDay = calendar.timeOn(date ?? calendar.dateAt(now), time);
    if (date || onTheDay >= now) return onTheDay;
    return calendar.timeOn(calendar.dateAt(calendar.timeOn(calendar.dateAt(now), '12:00') + DAY), time);
  } catch {
    throw new InputError(`Expected ${FORMS}, not "${text}"`);
  }
}

export function clockControl(calendar: Calendar, clock: VirtualClock): ControlCommand {
  return controlCommand(
    'clock',
    `Show the market clock, or move it on to ${FORMS}`,
    z.object({ to: z.string().optional() }),
    ({ to }) => {
      const target = to === undefined ? clock.now() : readMarketTime(to, calendar, clock.now());
      if (target < clock.now()) throw new InputError(`The market clock cannot go back from ${isoTime(clock.now())}`);
      if (target - clock.now() > 366 * DAY)
        throw new InputError('The market clock moves by at most 366 days at a time');
      clock.advanceTo(target);
      return { time: isoTime(clock.now()) };
    },
  );
}
