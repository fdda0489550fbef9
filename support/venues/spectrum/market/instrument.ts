import { z } from 'zod';
import { matching, positivePrice, wholeNumber, yesOrNo } from '../../../input/scalars.js';
import { formatPrice, type Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import { refusal, type Refusal } from './refusal.js';

export const identifier = matching(/^[!-~]+$/, 'printable ASCII without spaces');
const text = matching(/^[ -~\xa0-\xff]+$/, 'text in Latin-1');
const isin = matching(/^[A-Z]{2}[A-Z0-9]{9}\d$/, 'an ISIN of 12 characters');
const timeOfDay = matching(/^([01]\d|2[0-3]):[0-5]\d$/, 'a Berlin time, such as 08:00');
export const date = z.iso.date({ error: 'expected a date, such as 2025-06-20' });

/** A row of instruments.csv. */
export const instrumentRow = z
  .strictObject({
    symbol: identifier,
    securityId: identifier.refine((id) => !/^\d+[.,](0|\d+E\+\d+)$/.test(id), {
      error: 'expected the ID itself, not a number that a spreadsheet made of it',
    }),
    product: z.enum(['turbo', 'warrant', 'factor-certificate']),
    isin,
    wkn: matching(/^[A-Z0-9]{6}$/, 'a WKN of 6 characters').optional(),
    description: text,
    currency: matching(/^[A-Z]{3}$/, 'a currency code, such as EUR').default('EUR'),
    tick: positivePrice,
    putOrCall: z.enum(['put', 'call']),
    strike: positivePrice.optional(),
    barrier: positivePrice.optional(),
    factor: positivePrice,
    leverage: wholeNumber(1).optional(),
    issued: date.default('2025-01-02'),
    maturity: date.optional(),
    underlying: identifier,
    underlyingIsin: isin.optional(),
    underlyingRic: identifier.optional(),
    assetClass: z.enum(['interest-rate', 'currency', 'equity', 'commodity', 'other']),
    commodity: matching(/^[A-Z]{4}(\/[A-Z]{4}){1,2}$/, 'RTS codes, such as METL/PRME/GOLD').optional(),
    demo: yesOrNo.default(false),
    test: yesOrNo.default(false),
    opens: timeOfDay.optional(),
    closes: timeOfDay.optional(),
  })
  .superRefine((row, context) => {
    const needed = {
      strike: row.product !== 'factor-certificate' && 'a turbo or warrant',
      barrier: row.product === 'turbo' && 'a turbo',
      leverage: row.product === 'factor-certificate' && 'a factor certificate',
      commodity: row.assetClass === 'commodity' && 'a commodity product',
      underlyingRic: !row.underlyingIsin && 'an underlying without an ISIN',
      opens: row.closes !== undefined && 'a product that closes',
      closes: row.opens !== undefined && 'a product that opens',
    };
    for (const [key, holder] of Object.entries(needed)) {
      if (holder && row[key as keyof typeof needed] === undefined)
        context.addIssue({ code: 'custom', path: [key], message: `${holder} needs one` });
    }
    if (row.opens && row.closes && row.opens >= row.closes)
      context.addIssue({ code: 'custom', path: ['closes'], message: `expected a time after ${row.opens}` });
  });

export type Instrument = Readonly<z.output<typeof instrumentRow>>;
export type InstrumentName = Pick<Instrument, 'symbol' | 'securityId'>;

/** Keeps every total of quantities exact. */
const MAX_QUANTITY = 999_999_999;

export function sizeRefusal(quantity: Quantity): Refusal | undefined {
  if (quantity <= 0) return refusal('quantity', 'The quantity must be a whole number above zero');
  return quantity > MAX_QUANTITY ? refusal('limit', `The quantity must be at most ${MAX_QUANTITY}`) : undefined;
}

export function tickRefusal({ tick }: Instrument, price: Price | undefined): Refusal | undefined {
  if (price === undefined || (price > 0n && price % tick === 0n)) return undefined;
  return refusal('price', `The price must be a multiple of ${formatPrice(tick)}, above zero`);
}
