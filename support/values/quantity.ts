/** A whole number of shares. Always a safe integer. */
export type Quantity = number;

export type Side = 'buy' | 'sell';

export function opposite(side: Side): Side {
  return side === 'buy' ? 'sell' : 'buy';
}

/** Reads a whole number, also when spelt `100.00`. Undefined if it is none, or cannot be held exactly. */
export function readWhole(bytes: Uint8Array, start: number, end: number): number | undefined {
  const negative = bytes[start] === 0x2d;
  const first = negative ? start + 1 : start;
  let value = 0;
  let at = first;
  for (; at < end && bytes[at] !== 0x2e; at++) {
    const digit = bytes[at]! - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  if (end - first <= (at < end ? 1 : 0) || value > Number.MAX_SAFE_INTEGER) return undefined;
  for (at++; at < end; at++) if (bytes[at] !== 0x30) return undefined;
  return negative ? 0 - value : value;
}
