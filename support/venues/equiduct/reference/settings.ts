import { z } from 'zod';
import { readCsvTable } from '../../../input/csv-table.js';
import { packagePath } from '../../../input/package-root.js';
import { matching, positivePrice } from '../../../input/scalars.js';
import type { Price } from '../../../values/price.js';
import type { Login } from '../../common/settings.js';
import type { Instrument } from '../market/instrument.js';
import type { QuotingTerms } from '../quotes/settings.js';
import { instrumentOf, instrumentRow, type InstrumentRow } from './instrument-list.js';

export const referenceSettings = {
  /** `readOwnInstruments` reads it. */
  instruments: z.unknown().optional(),
  rates: z.record(matching(/^[A-Z]{3}$/, 'a currency code, such as GBP'), positivePrice).default({}),
};

export interface ReferenceData {
  readonly instruments: readonly Instrument[];
  /** What a euro buys of each currency. */
  readonly rates: Readonly<Record<string, Price>>;
}

let builtIn: readonly InstrumentRow[] | undefined;

/** The scenarios trade the built-in instruments, so a user's are added to them. */
export function allInstruments(own: readonly InstrumentRow[], logins: readonly (Login & QuotingTerms)[]): Instrument[] {
  builtIn ??= readCsvTable(packagePath('fixtures', 'equiduct', 'instruments.csv'), instrumentRow);
  const rows = new Map([...builtIn, ...own].map((row) => [row.symbol, row]));
  return [...rows.values()].map((row) => instrumentOf(row, logins));
}
