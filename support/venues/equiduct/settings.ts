import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { matching, wholeNumber, yesOrNo } from '../../input/scalars.js';
import { commonSettings, listLogins, ROLES, type CommonSettings, type Login } from '../common/settings.js';
import { readReferenceData, referenceSettings, type ReferenceData } from './reference/settings.js';

const CAPABILITIES = ['market-orders', 'ioc', 'fok', 'replace', 'status-requests', 'itchmd'];

const login = z.strictObject({
  password: matching(/^[!-~]{1,10}$/, 'up to 10 ASCII characters, which is what ITCHMD has room for'),
  roles: z.array(z.enum(ROLES)).default(['trader', 'market-data']),
  cancelOnDisconnect: yesOrNo.default(true),
  heartBtInt: z.strictObject({ min: wholeNumber(1).default(1), max: wholeNumber(1).default(300) }).prefault({}),
});

const schema = z.strictObject({
  ...commonSettings(['trader', 'market-data'], CAPABILITIES),
  logins: z.record(matching(/^[!-~]{1,6}$/, 'a name of up to 6 ASCII characters'), login),
  ...referenceSettings,
});

export type EquiductLogin = Login & z.output<typeof login>;

export interface EquiductSettings extends CommonSettings, ReferenceData {
  readonly logins: readonly EquiductLogin[];
}

export function readSettings(configuration: Configuration, seated: boolean): EquiductSettings {
  const settings = configuration.parse(schema);
  const logins = listLogins(configuration, settings, seated);
  return { ...settings, logins, ...readReferenceData(configuration, settings, logins) };
}
