import { z } from 'zod';
import { matching, positivePrice, wholeNumber } from '../../../input/scalars.js';

export const PENCE = 'GBp';

/** A row of the Financial Instrument List. `bid`, `offer` and `size` give its standing indications. */
export const instrumentRow = z.strictObject({
  symbol: matching(/^[A-Z0-9]{1,5}[a-z]?$/, "up to 5 capitals or digits and the home market's letter, such as IWDAa"),
  isin: matching(/^[A-Z]{2}[A-Z0-9]{9}\d$/, 'an ISIN of 12 characters').optional(),
  currency: matching(/^([A-Z]{3}|GBp)$/, 'a currency code such as EUR, or GBp for pence'),
  description: z.string().default(''),
  primaryMic: matching(/^[A-Z0-9]{4}$/, 'a MIC, such as XAMS').optional(),
  minimumQuantity: wholeNumber(1).default(1),
  waiver: z.enum(['ILQD', 'SIZE']).optional(),
  largeInScale: wholeNumber(1).optional(),
  bid: positivePrice.optional(),
  offer: positivePrice.optional(),
  size: wholeNumber(1).default(10_000),
});

export type Instrument = z.output<typeof instrumentRow>;

/** By symbol. */
export type InstrumentList = ReadonlyMap<string, Instrument>;

export type PublicationReason = 'ILQD' | 'SIZE' | 'LRGS';

export function publicationReasons(
  { waiver, largeInScale = Infinity }: Instrument,
  traded: number,
): PublicationReason[] {
  return [...(waiver ? [waiver] : []), ...(traded >= largeInScale ? (['LRGS'] as const) : [])];
}
