import { z } from 'zod';
import { matching, positivePrice, wholeNumber } from '../../input/scalars.js';
import { stepOf } from '../../values/price.js';
import { HIGHEST_PRICE } from './market/flow.js';

// What the feed's fields have room for.

export const feedPrice = positivePrice.refine((value) => value <= HIGHEST_PRICE && value % stepOf(4) === 0n, {
  error: 'expected at most 200000, with at most 4 decimals',
});

export const feedShares = wholeNumber(1, 2 ** 32 - 1);

export const mpid = matching(/^[A-Z]{1,4}$/, 'an MPID of up to 4 capitals');

const EIGHT_BYTES = 'expected a whole number below 2^64, in decimal or after 0x';

export const feedNumber = z
  .union([z.string(), z.number().int()], { error: EIGHT_BYTES })
  .refine((value) => /^(\d+|0x[\da-f]+)$/i.test(`${value}`) && BigInt(value) < 2n ** 64n, { error: EIGHT_BYTES })
  .transform((value) => BigInt(value));

/** One of the specification's codes. Where a blank is among them, it is the default. */
export function code(codes: readonly string[]): z.ZodType<string> {
  const error = `expected one of ${codes.filter(Boolean).join(', ')}`;
  const schema = z.string({ error }).refine((text) => codes.includes(text), { error });
  return codes.includes('') ? schema.default('') : schema;
}
