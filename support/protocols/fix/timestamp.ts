import { MILLISECOND, SECOND, type Micros } from '../../values/time.js';

export type FractionDigits = 0 | 3 | 6 | 9;

// Calendars are slow, and the session clock and the market clock take turns, so the latest two seconds are kept.
const latest = [0, 1].map(() => ({ second: NaN, text: '' }));

function formatSecond(second: number): string {
  if (latest[0]!.second !== second) latest.reverse();
  if (latest[0]!.second !== second) {
    const iso = new Date(second * 1000).toISOString();
    latest[0] = { second, text: `${iso.slice(0, 10).replaceAll('-', '')}-${iso.slice(11, 19)}` };
  }
  return latest[0]!.text;
}

/** `YYYYMMDD-HH:MM:SS[.fraction]`, in UTC. */
export function formatTimestamp(time: Micros, digits: FractionDigits = 3): string {
  const second = Math.floor(time / SECOND);
  const fraction = `${SECOND + (time - second * SECOND)}000`.slice(1, 1 + digits);
  return digits === 0 ? formatSecond(second) : `${formatSecond(second)}.${fraction}`;
}

/** Two digits as a number, or -1. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at]! - 0x30;
  const units = bytes[at + 1]! - 0x30;
  return tens >= 0 && tens <= 9 && units >= 0 && units <= 9 ? tens * 10 + units : -1;
}

function number(bytes: Uint8Array, start: number, width: number): number {
  let value = 0;
  for (let at = start; at < start + width; at++) {
    const digit = bytes[at]! - 0x30;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

let cachedDate = -1;
let cachedMidnight = 0;

/** `YYYYMMDD`, as its midnight in UTC. */
export function readDate(bytes: Uint8Array, start: number, end: number): Micros | undefined {
  if (end - start !== 8) return undefined;
  const century = pair(bytes, start);
  const year = pair(bytes, start + 2);
  const month = pair(bytes, start + 4);
  const day = pair(bytes, start + 6);
  if ((century | year | month | day) < 0) return undefined;
  const date = ((century * 100 + year) * 100 + month) * 100 + day;
  return date === cachedDate ? cachedMidnight : midnightOf(date);
}

function midnightOf(date: number): Micros | undefined {
  const [year, month, day] = [Math.floor(date / 10000), (Math.floor(date / 100) % 100) - 1, date % 100];
  const midnight = new Date(Date.UTC(year, month, day));
  if (midnight.getUTCMonth() !== month || midnight.getUTCDate() !== day) return undefined;
  cachedDate = date;
  return (cachedMidnight = midnight.getTime() * MILLISECOND);
}

const TO_PICOSECONDS = [0, 1e9, 1e6, 1e3, 1];

/** `HH:MM:SS` with 0, 3, 6, 9 or 12 fraction digits. Second 60 is a leap second. */
export function readTimeOfDay(bytes: Uint8Array, start: number, end: number): Micros | undefined {
  const digits = end - start - 9;
  if (digits !== -1 && (digits < 3 || digits > 12 || digits % 3 !== 0 || bytes[start + 8] !== 0x2e)) return undefined;
  if (bytes[start + 2] !== 0x3a || bytes[start + 5] !== 0x3a) return undefined;
  const hours = pair(bytes, start);
  const minutes = pair(bytes, start + 3);
  const seconds = pair(bytes, start + 6);
  const fraction =
    digits < 0 ? 0 : Math.floor((number(bytes, start + 9, digits) * TO_PICOSECONDS[digits / 3]!) / SECOND);
  if ((hours | minutes | seconds) < 0 || !(hours < 24 && minutes < 60 && seconds <= 60 && fraction >= 0))
    return undefined;
  return ((hours * 60 + minutes) * 60 + seconds) * SECOND + fraction;
}

export function readTimestamp(bytes: Uint8Array, start: number, end: number): Micros | undefined {
  if (end - start < 17 || bytes[start + 8] !== 0x2d) return undefined;
  const date = readDate(bytes, start, start + 8);
  const time = readTimeOfDay(bytes, start + 9, end);
  return date === undefined || time === undefined ? undefined : date + time;
}
