import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { readBoth } from '../../input/input-error.js';
import { matching, positivePrice, wholeNumber, yesOrNo } from '../../input/scalars.js';
import { instrumentsSetting, listInstruments } from '../common/instruments.js';
import { commonSettings, listLogins, type Login } from '../common/settings.js';
import { MAIN_ROOM } from './market/indications.js';
import { instrumentRow, type InstrumentList } from './market/instrument.js';

const ROLES = ['trader', 'market-data', 'drop-copy'] as const;
const CAPABILITIES = ['fok', 'min-quantity', 'quote-rooms', 'pence'];
/** The harness trades on this login to give the member's drop copy something to report. */
const SECOND_DESK = 'DESK2';

const name = matching(/^[!-~]{1,20}$/, 'a name of up to 20 ASCII characters, without spaces');

const login = z.strictObject({
  // IMC's Logon has no password. Ready files and packs list one for every venue.
  password: z.string().default('demo'),
  roles: z.array(z.enum(ROLES)).default([...ROLES]),
  client: name.optional(),
  rooms: z.array(name).min(1).default([MAIN_ROOM, 'BLOCK']),
  limits: z
    .strictObject({
      ordersPerSecond: wholeNumber(1),
      priceBandPercent: wholeNumber(1),
      orderValue: positivePrice,
      dailyValue: positivePrice,
    })
    .partial()
    .default({}),
});

const schema = z.strictObject({
  ...commonSettings(ROLES, CAPABILITIES),
  logins: z.record(name, login),
  instruments: instrumentsSetting,
  logonTooHigh: z.enum(['logout', 'recover']).optional(),
  penceEverywhere: yesOrNo.default(false),
  fillCap: wholeNumber(1).optional(),
  mic: matching(/^[A-Z0-9]{4}$/, 'a MIC, such as IMCT').default('IMCT'),
});

export type ImcLogin = Login & Omit<z.output<typeof login>, 'roles'> & { readonly client: string };

export interface ImcSettings extends Omit<z.output<typeof schema>, 'logins' | 'instruments'> {
  readonly logins: readonly ImcLogin[];
  readonly instruments: InstrumentList;
}

export function readSettings(configuration: Configuration, seated: boolean): ImcSettings {
  const [settings, instruments] = readBoth(
    () => configuration.parse(schema),
    () => listInstruments(configuration, 'imc', instrumentRow),
  );
  const logins = listLogins(configuration, settings, seated);
  const memberClient = settings.logins[settings.member.login]!.client ?? settings.member.login;
  return {
    ...settings,
    // A gateway whose last message was lost with its connection rightly logs on too high. R-40 must not fail it.
    logonTooHigh: settings.logonTooHigh ?? (seated ? 'recover' : 'logout'),
    logins: logins.map((each) => ({
      ...each,
      client: each.client ?? (each.id === SECOND_DESK ? memberClient : each.id),
    })),
    instruments: new Map(instruments.map((each) => [each.symbol, each])),
  };
}
