import { z } from 'zod';
import { parsePrice, price } from '../values/price.js';

// Files and flags give numbers as text. These read them exactly, and say what was expected.

/** Spreadsheets write `12.0`. `12.000` may mean twelve thousand, so it is refused. */
export function wholeNumber(least = 0, most = Number.MAX_SAFE_INTEGER): z.ZodType<number> {
  const error = `expected a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ' up'}`;
  return z
    .union([z.number(), z.string()], { error })
    .refine((value) => /^\d+(\.00?)?$/.test(`${value}`) && Number(value) >= least && Number(value) <= most, { error })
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

/** A list, also when written as text with spaces or commas between its items. `none` is the empty list. */
export function words<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  const split = (text: string): string[] => (text === 'none' ? [] : text.split(/[\s,]+/).filter(Boolean));
  return z.preprocess(
    (value) => (typeof value === 'string' ? split(value) : value),
    z.array(item, { error: 'expected a list' }),
  );
}

/** The fixed choice that a refused value differs from in letter case alone. */
export function choiceMeant(issue: z.core.$ZodIssue, given: unknown): string | undefined {
  if (issue.code !== 'invalid_value' || typeof given !== 'string') return undefined;
  return issue.values.find(
    (each): each is string => typeof each === 'string' && each.toLowerCase() === given.toLowerCase(),
  );
}
