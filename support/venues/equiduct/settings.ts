import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { readCsvTable } from '../../input/csv-table.js';
import { packagePath } from '../../input/package-root.js';
import { matching, positivePrice, wholeNumber, yesOrNo } from '../../input/scalars.js';
import { commonSettings, listLogins, ROLES, type CommonSettings, type Login } from '../common/settings.js';
import type { Instrument } from './market/instrument.js';

const CAPABILITIES = ['market-orders', 'ioc', 'fok', 'replace', 'status-requests', 'itchmd'];

const instrumentRow = z.strictObject({
  symbol: matching(/^[A-Z0-9]{1,5}[a-z]$/, "up to 5 capitals or digits and the home market's letter, such as GMBBb"),
  isin: matching(/^[A-Z]{2}[A-Z0-9]{9}\d$/, 'an ISIN of 12 characters'),
  currency: matching(/^[A-Z]{3}$/, 'a currency code, such as EUR'),
  description: z.string().default(''),
  homeMarket: matching(/^[A-Z]{4}$/, 'a MIC, such as XBRU'),
  tradingGroup: wholeNumber(1, 4).default(1),
  kind: z.enum(['share', 'etf']).default('share'),
  turnover: wholeNumber(),
  dailyTrades: wholeNumber(),
  lastClose: positivePrice,
  lotSize: wholeNumber(1).default(1),
  clearingHouse: matching(/^[!-~]+$/, 'a mnemonic').default('EMCF'),
  reportingMic: z.enum(['EQTA', 'EQTB', 'EQTC', 'EQTD']).default('EQTB'),
});

const login = z.strictObject({
  password: matching(/^[!-~]{1,10}$/, 'up to 10 ASCII characters, which is what ITCHMD has room for'),
  roles: z.array(z.enum(ROLES)).default(['trader', 'market-data']),
  cancelOnDisconnect: yesOrNo.default(true),
  heartBtInt: z.strictObject({ min: wholeNumber(1).default(1), max: wholeNumber(1).default(300) }).prefault({}),
});

const schema = z.strictObject({
  ...commonSettings(['trader', 'market-data'], CAPABILITIES),
  logins: z.record(matching(/^[!-~]{1,6}$/, 'a name of up to 6 ASCII characters'), login),
  instruments: z.union([z.string(), z.array(instrumentRow)]).default([]),
});

export type EquiductLogin = Login & z.output<typeof login>;

export interface EquiductSettings extends CommonSettings {
  readonly logins: readonly EquiductLogin[];
  readonly instruments: readonly Instrument[];
}

let builtIn: readonly Instrument[] | undefined;

export function readSettings(configuration: Configuration, seated: boolean): EquiductSettings {
  const settings = configuration.parse(schema);
  const given = settings.instruments;
  const own =
    typeof given === 'string' ? readCsvTable(configuration.resolve(['instruments'], given), instrumentRow) : given;
  builtIn ??= readCsvTable(packagePath('fixtures', 'equiduct', 'instruments.csv'), instrumentRow);
  // The scenarios trade the built-in instruments, so a user's are added to them.
  const instruments = [...new Map([...builtIn, ...own].map((each) => [each.symbol, each])).values()];
  return { ...settings, logins: listLogins(configuration, settings, seated), instruments };
}
