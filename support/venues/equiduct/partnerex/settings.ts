import { z } from 'zod';
import { matching, wholeNumber } from '../../../input/scalars.js';
import type { Instrument } from '../market/instrument.js';
import { SettlType } from './messages.js';
import { LOWEST_PRIORITY } from './relationships.js';

export const providerSide = z.enum(['both', 'buy', 'sell']);

export const relationshipParties = { customer: z.string(), provider: z.string(), symbol: z.string() };

/** Those that a command line can give. */
export const relationshipTerms = {
  quantity: wholeNumber(),
  side: providerSide.default('both'),
  priority: wholeNumber(1, LOWEST_PRIORITY).optional(),
  minimum: wholeNumber(1).optional(),
  daily: wholeNumber().optional(),
  improvement: wholeNumber().optional(),
  settlement: matching(/^[A-Z0-9]{1,11}$/, 'a mnemonic or a BIC').optional(),
  settlType: z.enum(Object.values(SettlType)).optional(),
};

export const poolOffer = z.strictObject({
  provider: z.string(),
  symbol: z.string(),
  quantity: wholeNumber(),
  side: providerSide.default('both'),
});

export const vbboSettings = {
  relationships: z
    .array(
      z.strictObject({
        ...relationshipParties,
        ...relationshipTerms,
        clients: z.record(z.string(), wholeNumber()).optional(),
      }),
    )
    .default([]),
  pool: z.array(poolOffer).default([]),
  /** Values are in euros. */
  fairUsage: z
    .strictObject({ orderValue: wholeNumber(1), dailyValue: wholeNumber(1), ordersPerMinute: wholeNumber(1) })
    .partial()
    .default({}),
  /** How long the rest of a PartnerEx market order waits in the book. */
  safeOrderSeconds: wholeNumber(1).default(5),
};

export type VbboSettings = z.output<z.ZodObject<typeof vbboSettings>>;

/** A login's settings for trading at the VBBO. */
export const partnerSettings = {
  whileVbboHalted: z.enum(['wait', 'reject']).default('wait'),
  /** The default clearing account, which a provider's sweeps carry. */
  account: matching(/^[!-~]+$/, 'an account of printable ASCII characters').optional(),
};

export type PartnerTerms = z.output<z.ZodObject<typeof partnerSettings>>;

/** Trading Rules Art. 25(1). */
export function minimumFault(
  instrument: Instrument,
  provider: string,
  minimum: number | undefined,
): string | undefined {
  if (minimum === undefined || !instrument.allDayProviders.includes(provider)) return undefined;
  return `${provider} quotes ${instrument.symbol} all day, and only a provider that does not may set a minimum`;
}
