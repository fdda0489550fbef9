import { z } from 'zod';
import type { Configuration } from '../../../input/configuration.js';
import { readCsvTable } from '../../../input/csv-table.js';
import { InputError } from '../../../input/input-error.js';
import { packagePath } from '../../../input/package-root.js';
import { matching, positivePrice } from '../../../input/scalars.js';
import type { Price } from '../../../values/price.js';
import type { Login } from '../../common/settings.js';
import type { Instrument } from '../market/instrument.js';
import { ExchangeRates } from './exchange-rates.js';
import { instrumentOf, instrumentRow, type InstrumentRow } from './instrument-list.js';

export const referenceSettings = {
  instruments: z.union([z.string(), z.array(instrumentRow)]).default([]),
  rates: z.record(matching(/^[A-Z]{3}$/, 'a currency code, such as GBP'), positivePrice).default({}),
};

export interface ReferenceData {
  readonly instruments: readonly Instrument[];
  /** What a euro buys of each currency. */
  readonly rates: Readonly<Record<string, Price>>;
}

let builtIn: readonly InstrumentRow[] | undefined;

export function readReferenceData(
  configuration: Configuration,
  { instruments: given, rates }: z.output<z.ZodObject<typeof referenceSettings>>,
  logins: readonly Login[],
): ReferenceData {
  const own =
    typeof given === 'string' ? readCsvTable(configuration.resolve(['instruments'], given), instrumentRow) : given;
  builtIn ??= readCsvTable(packagePath('fixtures', 'equiduct', 'instruments.csv'), instrumentRow);
  const unrated = own.find(({ currency }) => !new ExchangeRates(rates).perEuro(currency));
  if (unrated) throw new InputError(configuration.fault(['rates'], `expected a rate for ${unrated.currency}`));
  // The scenarios trade the built-in instruments, so a user's are added to them.
  const rows = new Map([...builtIn, ...own].map((row) => [row.symbol, row]));
  return { rates, instruments: [...rows.values()].map((row) => instrumentOf(row, logins)) };
}
