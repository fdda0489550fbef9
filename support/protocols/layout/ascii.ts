import { formatPrice, stepOf, type Price } from '../../values/price.js';
import type { FieldType } from './layout.js';

function pad(bytes: Buffer, offset: number, size: number, value: string): void {
  const { length } = value;
  for (let at = 0; at < length; at++) bytes[offset + at] = value.charCodeAt(at);
  for (let at = length; at < size; at++) bytes[offset + at] = 0x20;
}

/** A safe integer, padded on the left. Making a string of it first would cost more than all the rest of a message. */
function padNumber(bytes: Buffer, offset: number, size: number, value: number): void {
  let at = offset + size;
  let large = value;
  for (; large > 0x7fffffff; large = Math.floor(large / 10)) bytes[--at] = 0x30 + (large - Math.floor(large / 10) * 10);
  // Within 32 bits, dividing is much quicker.
  let rest = large | 0;
  do {
    const tens = (rest / 10) | 0;
    bytes[--at] = 0x30 + (rest - tens * 10);
    rest = tens;
  } while (rest > 0);
  while (at > offset) bytes[--at] = 0x20;
}

function digitsAt(bytes: Buffer, offset: number, size: number): string | undefined {
  return /^ *(\d+)$/.exec(bytes.toString('latin1', offset, offset + size))?.[1];
}

/** Padded on the right with spaces. */
export function text(size: number): FieldType<string> {
  return {
    size,
    fits: (value) => value.length <= size,
    write: (bytes, offset, value) => pad(bytes, offset, size, value),
    read: (bytes, offset) => bytes.toString('latin1', offset, offset + size).trimEnd(),
    show: (value) => value,
  };
}

/** Decimal digits, padded on the left with spaces. Zeros are read as padding too. */
export function integer(size: number): FieldType<number> {
  const limit = 10 ** size;
  return {
    size,
    fits: (value) => Number.isSafeInteger(value) && value >= 0 && value < limit,
    write: (bytes, offset, value) => padNumber(bytes, offset, size, value),
    read: (bytes, offset) => {
      const value = Number(digitsAt(bytes, offset, size));
      return Number.isSafeInteger(value) ? value : undefined;
    },
    show: (value) => `${value}`,
  };
}

/** An integer with an implied decimal point. */
export function impliedPrice(size: number, decimals: number): FieldType<Price> {
  const step = stepOf(decimals);
  const smallStep = Number(step);
  const limit = 10n ** BigInt(size) * step;
  return {
    size,
    fits: (value) => value >= 0n && value < limit && value % step === 0n,
    write: (bytes, offset, value) => {
      const small = Number(value);
      if (Number.isSafeInteger(small)) return padNumber(bytes, offset, size, small / smallStep);
      pad(bytes, offset, size, `${value / step}`.padStart(size));
    },
    read: (bytes, offset) => {
      const digits = digitsAt(bytes, offset, size);
      return digits === undefined ? undefined : BigInt(digits) * step;
    },
    show: formatPrice,
  };
}
