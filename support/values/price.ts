/** An exact price, as a count of billionths. */
export type Price = bigint;

export const PRICE_DECIMALS = 9;
const UNIT = 1_000_000_000;
const BIG_UNIT = 1_000_000_000n;
const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const MAX_WHOLE = 1e15;

/** Reads a decimal in any FIX spelling (`.5`, `5.`, `005.50`). Undefined if it is none, or cannot be held exactly. */
export function readPrice(bytes: Uint8Array, start: number, end: number): Price | undefined {
  const negative = bytes[start] === 0x2d;
  let whole = 0;
  let fraction = 0;
  let decimals = -1;
  let digits = 0;
  for (let at = negative ? start + 1 : start; at < end; at++) {
    const digit = bytes[at]! - 0x30;
    if (digit === -2 && decimals < 0) {
      decimals = 0;
      continue;
    }
    if (digit < 0 || digit > 9) return undefined;
    digits++;
    if (decimals < 0) whole = whole * 10 + digit;
    else if (decimals < PRICE_DECIMALS) fraction += digit * POWERS[PRICE_DECIMALS - ++decimals]!;
    else if (digit !== 0) return undefined;
  }
  if (digits === 0 || whole >= MAX_WHOLE) return undefined;
  // One conversion instead of three covers every everyday price.
  const value = whole < 9_000_000 ? BigInt(whole * UNIT + fraction) : BigInt(whole) * BIG_UNIT + BigInt(fraction);
  return negative ? -value : value;
}

export function parsePrice(text: string): Price | undefined {
  const bytes = Buffer.from(text);
  return readPrice(bytes, 0, bytes.length);
}

/** For text that is known to be a price, such as a literal in a table. */
export function price(text: string): Price {
  const value = parsePrice(text);
  if (value === undefined) throw new RangeError(`"${text}" is not a decimal of at most ${PRICE_DECIMALS} places`);
  return value;
}

/** The shortest plain decimal: no exponent and no trailing zeros. */
export function formatPrice(value: Price): string {
  const near = Number(value);
  if (near < 0) return `-${formatPrice(-value)}`;
  const small = near <= Number.MAX_SAFE_INTEGER;
  let fraction = small ? near % UNIT : Number(value % BIG_UNIT);
  const whole = small ? (near - fraction) / UNIT : value / BIG_UNIT;
  if (fraction === 0) return `${whole}`;
  let decimals = PRICE_DECIMALS;
  for (; fraction % 10 === 0; decimals--) fraction /= 10;
  return `${whole}.${`${fraction}`.padStart(decimals, '0')}`;
}

/** The smallest step of a price that has this many decimals. */
export function stepOf(decimals: number): Price {
  return BigInt(POWERS[PRICE_DECIMALS - decimals]!);
}

/** Divides a positive total, to the nearest multiple of `step`, halves up. */
export function divideRounded(total: Price, divisor: number | bigint, step: Price = 1n): Price {
  const by = BigInt(divisor) * step;
  return ((2n * total + by) / (2n * by)) * step;
}

/** Whether two decimals are the same number, however each is spelt. */
export function sameDecimal(a: string, b: string): boolean {
  const value = parsePrice(a);
  return value === undefined ? a === b : value === parsePrice(b);
}
