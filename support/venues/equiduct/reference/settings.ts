import { z } from 'zod';
import type { Configuration } from '../../../input/configuration.js';
import { InputError } from '../../../input/input-error.js';
import { matching, positivePrice } from '../../../input/scalars.js';
import type { Price } from '../../../values/price.js';
import { instrumentsSetting, listInstruments } from '../../common/instruments.js';
import type { Login } from '../../common/settings.js';
import type { Instrument } from '../market/instrument.js';
import type { QuotingTerms } from '../quotes/settings.js';
import { ExchangeRates } from './exchange-rates.js';
import { instrumentOf, instrumentRow } from './instrument-list.js';

export const referenceSettings = {
  instruments: instrumentsSetting(instrumentRow),
  rates: z.record(matching(/^[A-Z]{3}$/, 'a currency code, such as GBP'), positivePrice).default({}),
};

export interface ReferenceData {
  readonly instruments: readonly Instrument[];
  /** What a euro buys of each currency. */
  readonly rates: Readonly<Record<string, Price>>;
}

export function readReferenceData(
  configuration: Configuration,
  { instruments: given, rates }: z.output<z.ZodObject<typeof referenceSettings>>,
  logins: readonly (Login & QuotingTerms)[],
): ReferenceData {
  const rows = listInstruments(configuration, 'equiduct', instrumentRow, given);
  const unrated = rows.find(({ currency }) => !new ExchangeRates(rates).perEuro(currency));
  if (unrated) throw new InputError(configuration.fault(['rates'], `expected a rate for ${unrated.currency}`));
  return { rates, instruments: rows.map((row) => instrumentOf(row, logins)) };
}
