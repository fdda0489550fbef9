import { z } from 'zod';
import { matching, positivePrice, wholeNumber, words, yesOrNo } from '../../../input/scalars.js';
import { price } from '../../../values/price.js';
import type { Login } from '../../common/settings.js';
import type { Instrument } from '../market/instrument.js';
import type { QuotingTerms } from '../quotes/settings.js';
import { SYMBOL_SUFFIXES } from './symbology.js';
import { mic } from '../outside/control.js';

export const instrumentRow = z.strictObject({
  symbol: matching(/^[A-Z0-9]{1,5}[a-z]$/, "up to 5 capitals or digits and the home market's letter, such as GMBBb"),
  isin: matching(/^[A-Z]{2}[A-Z0-9]{9}\d$/, 'an ISIN of 12 characters'),
  currency: matching(/^[A-Z]{3}$/, 'a currency code, such as EUR'),
  // It goes into FIX messages as it is.
  description: z
    .string()
    .nullish()
    .transform((text) => text?.replace(/\s+/g, ' ').trim() ?? '')
    .pipe(matching(/^[ -~\xa1-\xff]*$/, 'printable Latin-1 characters, which are all that FIX carries')),
  homeMarket: z.enum([...SYMBOL_SUFFIXES.keys()], {
    error: `expected one of ${[...SYMBOL_SUFFIXES.keys()].join(' ')}`,
  }),
  tradingGroup: wholeNumber(1, 4).default(1),
  kind: z.enum(['share', 'etf']).default('share'),
  turnover: wholeNumber(),
  dailyTrades: wholeNumber(),
  averageTransaction: wholeNumber().optional(),
  liquid: yesOrNo.default(true),
  lastClose: positivePrice,
  lotSize: wholeNumber(1).default(1),
  minimumPeak: wholeNumber(1).default(1),
  priceTolerance: positivePrice.default(price('5')),
  minimumQuoteSize: wholeNumber(1).optional(),
  retailMarketSize: wholeNumber(1).optional(),
  standardMarketSize: wholeNumber(1).optional(),
  referenceMarkets: words(mic).optional(),
  referenceDepth: wholeNumber(1).default(10),
  referenceBid: positivePrice.optional(),
  referenceOffer: positivePrice.optional(),
  referenceSize: wholeNumber(1).default(10_000),
  marketMakers: words(z.string()).optional(),
  allDayProviders: words(z.string()).optional(),
  clearingHouse: matching(/^[!-~]+$/, 'a mnemonic').default('EMCF'),
  reportingMic: z.enum(['EQTA', 'EQTB', 'EQTC', 'EQTD']).default('EQTB'),
});

export type InstrumentRow = z.output<typeof instrumentRow>;

/** Market Configuration 10: Cboe and Turquoise have one book for London's shares and one for the continent's. */
const LONDON_MARKETS = ['BATE', 'CHIX', 'TRQX'];
const CONTINENTAL_MARKETS = ['CEUX', 'TQEX'];

/** Fills in the columns whose defaults depend on other settings. */
export function instrumentOf(row: InstrumentRow, logins: readonly (Login & QuotingTerms)[]): Instrument {
  const registered = logins.filter(
    ({ id, roles, quotes }) =>
      row.marketMakers?.includes(id) ?? (roles.includes('market-maker') && (quotes?.includes(row.symbol) ?? true)),
  );
  const secondary = row.homeMarket === 'XLON' ? LONDON_MARKETS : CONTINENTAL_MARKETS;
  return {
    ...row,
    referenceMarkets: row.referenceMarkets ?? [row.homeMarket, ...secondary],
    marketMakers: registered.map(({ id }) => id),
    allDayProviders: row.allDayProviders ?? registered.flatMap(({ id, allDay }) => (allDay ? id : [])),
  };
}
