import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { InputError, readBoth } from '../../input/input-error.js';
import { matching, wholeNumber, yesOrNo } from '../../input/scalars.js';
import { instrumentsSetting, listInstruments } from '../common/instruments.js';
import { commonSettings, listLogins, type CommonSettings, type Login } from '../common/settings.js';
import { FINANCIAL_STATUSES, MARKET_CATEGORIES } from './market/codes.js';
import type { Stock } from './market/listing.js';
import { code, feedPrice } from './scalars.js';

const CAPABILITIES = [
  'soupbintcp',
  'moldudp64',
  'single-orders',
  'queue-position',
  'trade-statistics',
  'imbalances',
  'directory',
  'participants',
];

export const stockRow = z
  .strictObject({
    symbol: matching(/^[A-Z][!-~]{0,5}$/, 'a capital and up to 5 more characters, such as ACME'),
    lastClose: feedPrice,
    marketCategory: code(MARKET_CATEGORIES).default('Q'),
    financialStatus: code(FINANCIAL_STATUSES),
    roundLotSize: wholeNumber(1, 1_000_000).default(100),
    roundLotsOnly: yesOrNo.default(false),
    crossEligible: yesOrNo.default(true),
    halted: yesOrNo.default(false),
    marketMakers: matching(/^([A-Z]{1,4}( +|$))*$/, 'MPIDs of up to 4 capitals, with spaces between them')
      .transform((text) => [...new Set(text.split(' ').filter(Boolean))])
      .default([]),
  })
  .refine(({ marketCategory, financialStatus }) => marketCategory !== 'T' || financialStatus === '', {
    path: ['financialStatus'],
    error: 'expected none for a CQS issue',
  });

const address = z.ipv4({ error: 'expected an IPv4 address' });

const schema = z.strictObject({
  ...commonSettings(['market-data'], CAPABILITIES),
  logins: z.record(
    matching(/^[!-~]{1,6}$/, 'a name of up to 6 ASCII characters'),
    z.strictObject({
      password: matching(/^[!-~]{1,10}$/, 'up to 10 ASCII characters, which is what SoupBinTCP has room for'),
      roles: z.array(z.literal('market-data')).default(['market-data']),
    }),
  ),
  instruments: instrumentsSetting,
  soupbintcp: z
    .strictObject({
      zero: z.enum(['next', 'latest']).default('next'),
      beyondEnd: z.enum(['next', 'reject']).default('next'),
    })
    .prefault({}),
  moldudp64: z
    .strictObject({
      destination: address.default('127.0.0.1'),
      source: address.default('0.0.0.0'),
      packetSize: wholeNumber(64, 65507).default(1400),
    })
    .prefault({}),
});

export interface BxSettings extends CommonSettings, Pick<z.output<typeof schema>, 'soupbintcp' | 'moldudp64'> {
  readonly logins: readonly Login[];
  readonly stocks: readonly Stock[];
}

export function readSettings(configuration: Configuration, seated: boolean): BxSettings {
  const [{ instruments: _instruments, ...settings }, stocks] = readBoth(
    () => configuration.parse(schema),
    () => listInstruments(configuration, 'nasdaq-bx', stockRow),
  );
  const { uses } = settings.member;
  if (seated && !uses.includes('soupbintcp') && !uses.includes('moldudp64'))
    throw new InputError(configuration.fault(['member', 'uses'], 'expected soupbintcp, moldudp64 or both among them'));
  return { ...settings, logins: listLogins(configuration, settings, seated), stocks };
}
