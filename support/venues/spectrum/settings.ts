import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { readCsvTable } from '../../input/csv-table.js';
import { InputError } from '../../input/input-error.js';
import { packagePath } from '../../input/package-root.js';
import { wholeNumber, yesOrNo } from '../../input/scalars.js';
import { commonSettings, listLogins, type Login } from '../common/settings.js';
import { identifier, instrumentRow, type Instrument } from './market/instrument.js';

const ROLES = ['trader', 'market-maker', 'market-data'] as const;

const CAPABILITIES = [
  'market-orders',
  'ioc',
  'fok',
  'gtc',
  'gtd',
  'replace',
  'status-requests',
  'mass-status',
  'client-orders',
  'trader-orders',
  'routers',
  'quote-ladders',
  'multi-instrument-quotes',
  'quote-cancels',
  'full-book',
  'top-of-book',
  'statistics',
  'unsubscribe',
  'instrument-list',
  'instrument-updates',
  'session-status',
  'trading-status',
];

const login = z.strictObject({
  password: identifier,
  roles: z.array(z.enum(ROLES)).default(['trader', 'market-data']),
  enabled: yesOrNo.default(true),
  cancelOnDisconnect: z.array(z.enum(['orders', 'quotes'])).default([]),
  testRequests: wholeNumber(1, 100).default(3),
  /** Requests a second, on each gateway. */
  rateLimit: wholeNumber(1).optional(),
  /** The symbols that it may quote. Without it, all. */
  quotes: z.array(identifier).optional(),
  fullBook: yesOrNo.default(true),
});

const schema = z.strictObject({
  ...commonSettings(ROLES, CAPABILITIES),
  logins: z.record(identifier, login),
  instruments: z.union([z.string(), z.array(instrumentRow)]).default([]),
  orderEntryReset: z.enum(['weekly', 'every-logon']).default('weekly'),
  fragmentSize: wholeNumber(1, 500).default(2),
});

export type SpectrumLogin = Login & z.output<typeof login>;

export interface SpectrumSettings extends Omit<z.output<typeof schema>, 'logins' | 'instruments'> {
  readonly logins: readonly SpectrumLogin[];
  readonly instruments: readonly Instrument[];
}

let builtIn: readonly Instrument[] | undefined;

function readInstruments(configuration: Configuration, given: string | readonly Instrument[]): Instrument[] {
  builtIn ??= readCsvTable(packagePath('fixtures', 'spectrum', 'instruments.csv'), instrumentRow);
  const own =
    typeof given === 'string' ? readCsvTable(configuration.resolve(['instruments'], given), instrumentRow) : given;
  // A row with a built-in symbol takes that instrument's place.
  const all = [...builtIn.filter(({ symbol }) => !own.some((each) => each.symbol === symbol)), ...own];
  for (const key of ['symbol', 'securityId'] as const) {
    const seen = new Set<string>();
    const twin = all.find((each) => seen.has(each[key]) || !seen.add(each[key]));
    if (twin)
      throw new InputError(configuration.fault(['instruments'], `two instruments have the ${key} ${twin[key]}`));
  }
  return all;
}

export function readSettings(configuration: Configuration, seated: boolean): SpectrumSettings {
  const settings = configuration.parse(schema);
  const instruments = readInstruments(configuration, settings.instruments);
  return { ...settings, instruments, logins: listLogins(configuration, settings, seated) };
}
