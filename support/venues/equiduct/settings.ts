import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { InputError, readBoth } from '../../input/input-error.js';
import { matching, positivePrice, wholeNumber, yesOrNo } from '../../input/scalars.js';
import { listInstruments } from '../common/instruments.js';
import { commonSettings, listLogins, ROLES, type CommonSettings, type Login } from '../common/settings.js';
import type { Holidays } from './market/day/timetable.js';
import { partnerSettings, vbboSettings, type VbboSettings } from './partnerex/settings.js';
import { marketMakingFaults } from './partnerex/settings-faults.js';
import { quotingSettings } from './quotes/settings.js';
import { instrumentFaults } from './reference/instrument-faults.js';
import { instrumentOf, instrumentRow } from './reference/instrument-list.js';
import { referenceSettings, type ReferenceData } from './reference/settings.js';

const CAPABILITIES = [
  'market-orders',
  'ioc',
  'fok',
  'replace',
  'status-requests',
  'mass-status',
  'gtc',
  'gtd',
  'gfs',
  'ato',
  'atc',
  'icebergs',
  'pegs',
  'at-best',
  'stops',
  'message-quota',
  'no-refresh',
  'partnerex',
  'directed-orders',
  'relationships',
  'itchmd',
  'vbbo-feed',
  'market-by-limit-feed',
  'alp-feed',
  'fix-market-data',
  'security-list',
  'top-of-book',
  'statistics',
  'price-depth',
  'time-and-sales',
  'vbbo-book',
  'conflation',
];

const login = z.strictObject({
  password: matching(/^[!-~]{1,10}$/, 'up to 10 ASCII characters, which is what ITCHMD has room for'),
  roles: z.array(z.enum(ROLES)).default(['trader', 'market-data']),
  mechanism: z.enum(['HYBRID', 'PARTNEREX']).default('HYBRID'),
  quota: z
    .strictObject({
      perSecond: wholeNumber(1),
      lower: wholeNumber(1).optional(),
      higher: wholeNumber(1).optional(),
      seconds: wholeNumber(1).optional(),
    })
    .refine(({ perSecond, lower = 1, higher = perSecond }) => lower <= higher && higher <= perSecond, {
      error: 'expected lower, higher and perSecond to rise in that order',
    })
    .optional(),
  limits: z
    .strictObject({ quantity: wholeNumber(1), value: wholeNumber(1), priceDeviation: positivePrice })
    .partial()
    .optional(),
  cancelOnDisconnect: yesOrNo.default(true),
  ...quotingSettings,
  ...partnerSettings,
  /** Of FIX market data, in milliseconds. */
  conflation: wholeNumber(0, 60_000).default(0),
  heartBtInt: z.strictObject({ min: wholeNumber(1).default(1), max: wholeNumber(1).default(300) }).prefault({}),
});

const schema = z.strictObject({
  ...commonSettings(['trader', 'market-maker', 'market-data', 'trade-reporter'], CAPABILITIES),
  logins: z.record(matching(/^[!-~]{1,6}$/, 'a name of up to 6 ASCII characters'), login),
  holidays: z
    .record(
      matching(/^([A-Z]{4}|all)$/, "a home market's MIC, or all"),
      z.array(z.iso.date({ error: 'expected a date as YYYY-MM-DD' })),
    )
    .default({}),
  ...referenceSettings,
  ...vbboSettings,
});

export type EquiductLogin = Login & z.output<typeof login>;

export interface EquiductSettings extends CommonSettings, ReferenceData, VbboSettings {
  readonly logins: readonly EquiductLogin[];
  readonly holidays: Holidays;
}

export function readSettings(configuration: Configuration, seated: boolean): EquiductSettings {
  const [given, rows] = readBoth(
    () => configuration.parse(schema),
    () => listInstruments(configuration, 'equiduct', instrumentRow, instrumentFaults(configuration)),
  );
  const logins = listLogins(configuration, given, seated);
  const settings = { ...given, logins, instruments: rows.map((row) => instrumentOf(row, logins)) };
  const faults = [...marketMakingFaults(settings)].map(([path, problem]) => configuration.fault(path, problem));
  if (faults.length > 0) throw new InputError(faults);
  // A certification's scenarios set up the relationships that they need.
  return seated ? { ...settings, relationships: [], pool: [] } : settings;
}
