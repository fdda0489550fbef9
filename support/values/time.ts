/** Microseconds: since 1970 UTC for an instant, else a length of time. A safe integer until the year 2255. */
export type Micros = number;

export const MILLISECOND: Micros = 1000;
export const SECOND: Micros = 1000 * MILLISECOND;
export const MINUTE: Micros = 60 * SECOND;
export const HOUR: Micros = 60 * MINUTE;
export const DAY: Micros = 24 * HOUR;

export interface Clock {
  now(): Micros;
}

export function isoTime(time: Micros): string {
  return new Date(Math.floor(time / MILLISECOND)).toISOString();
}
