import { MILLISECOND, SECOND, type Micros } from '../../values/time.js';

export type FractionDigits = 0 | 3 | 6 | 9;

interface Formatted {
  second: number;
  whole: string;
  time: Micros;
  digits: number;
  text: string;
}

// The session clock and the market clock take turns in one message, and each stands still over many messages.
const formatted = [0, 1].map((): Formatted => ({ second: NaN, whole: '', time: NaN, digits: 0, text: '' }));
let oldest = 0;

/** `YYYYMMDD-HH:MM:SS[.fraction]`, in UTC. */
export function formatTimestamp(time: Micros, digits: FractionDigits = 3): string {
  const second = Math.floor(time / SECOND);
  let slot = formatted[0]!.second === second ? formatted[0]! : formatted[1]!;
  if (slot.second !== second) {
    slot = formatted[oldest]!;
    oldest = 1 - oldest;
    const iso = new Date(second * 1000).toISOString();
    slot.second = second;
    slot.whole = `${iso.slice(0, 10).replaceAll('-', '')}-${iso.slice(11, 19)}`;
  }
  if (slot.time === time && slot.digits === digits) return slot.text;
  slot.time = time;
  slot.digits = digits;
  const fraction = `${SECOND + (time - second * SECOND)}000`.slice(1, 1 + digits);
  return (slot.text = digits === 0 ? slot.whole : [slot.whole, fraction].join('.'));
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

let cachedDate = NaN;
let cachedMidnight = 0;

/** `YYYYMMDD`, as its midnight in UTC. */
export function readDate(bytes: Uint8Array, start: number, end: number): Micros | undefined {
  const date = end - start === 8 ? number(bytes, start, 8) : NaN;
  if (date === cachedDate) return cachedMidnight;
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
  const hours = number(bytes, start, 2);
  const minutes = number(bytes, start + 3, 2);
  const seconds = number(bytes, start + 6, 2);
  const fraction =
    digits < 0 ? 0 : Math.floor((number(bytes, start + 9, digits) * TO_PICOSECONDS[digits / 3]!) / SECOND);
  if (!(hours < 24 && minutes < 60 && seconds <= 60 && fraction >= 0)) return undefined;
  return ((hours * 60 + minutes) * 60 + seconds) * SECOND + fraction;
}

export function readTimestamp(bytes: Uint8Array, start: number, end: number): Micros | undefined {
  if (end - start < 17 || bytes[start + 8] !== 0x2d) return undefined;
  const date = readDate(bytes, start, start + 8);
  const time = readTimeOfDay(bytes, start + 9, end);
  return date === undefined || time === undefined ? undefined : date + time;
}
