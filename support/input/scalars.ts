import { z } from 'zod';
import { parsePrice, price } from '../values/price.js';

// Files and flags give numbers as text. These read them exactly, and say what was expected.

export function wholeNumber(least = 0, most = Number.MAX_SAFE_INTEGER): z.ZodType<number> {
  const error = `expected a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ' up'}`;
  return z
    .union([z.number(), z.string()], { error })
    .refine((value) => /^\d+$/.test(`${value}`) && Number(value) >= least && Number(value) <= most, { error })
    .transform(Number);
}

const DECIMAL = 'expected a number above zero, such as 22.46';

export const positivePrice = z
  .string({ error: DECIMAL })
  .refine((text) => (parsePrice(text) ?? 0n) > 0n, { error: DECIMAL })
  .transform(price);

export const yesOrNo = z.union([z.boolean(), z.stringbool()], { error: 'expected true or false' });

export function matching(pattern: RegExp, expected: string): z.ZodString {
  const error = `expected ${expected}`;
  return z.string({ error }).regex(pattern, { error });
}
