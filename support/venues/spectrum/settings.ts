import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { InputError, readBoth } from '../../input/input-error.js';
import { wholeNumber, yesOrNo } from '../../input/scalars.js';
import { instrumentsSetting, listInstruments } from '../common/instruments.js';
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
  instruments: instrumentsSetting,
  orderEntryReset: z.enum(['weekly', 'every-logon']).default('weekly'),
  fragmentSize: wholeNumber(1, 500).default(2),
});

export type SpectrumLogin = Login & z.output<typeof login>;

export interface SpectrumSettings extends Omit<z.output<typeof schema>, 'logins' | 'instruments'> {
  readonly logins: readonly SpectrumLogin[];
  readonly instruments: readonly Instrument[];
}

export function readSettings(configuration: Configuration, seated: boolean): SpectrumSettings {
  const [settings, instruments] = readBoth(
    () => configuration.parse(schema),
    () => listInstruments(configuration, 'spectrum', instrumentRow),
  );
  const seen = new Set<string>();
  const twin = instruments.find(({ securityId }) => seen.has(securityId) || !seen.add(securityId));
  if (twin)
    throw new InputError(
      configuration.fault(['instruments'], `two instruments have the SecurityID ${twin.securityId}`),
    );
  return { ...settings, instruments, logins: listLogins(configuration, settings, seated) };
}
