import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { InputError } from '../../input/input-error.js';
import { matching, wholeNumber, yesOrNo } from '../../input/scalars.js';
import type { Dictionary } from '../../protocols/fix/dictionary.js';
import type { FixVersion } from '../../protocols/fix/session-layer.js';
import { commonSettings, listLogins, ROLES, type Login } from '../common/settings.js';
import { builtInDictionary } from './built-in-dictionary.js';
import { dictionaryFrom } from './dictionary-files.js';

function versionNamed(text: string): FixVersion | undefined {
  const name = text.toUpperCase().replace(/^FIX|[. ]/g, '');
  if (name === '42' || name === '44') return name === '42' ? 'FIX.4.2' : 'FIX.4.4';
  return /^(T|T?11|50(SP2)?)$/.test(name) ? 'FIXT.1.1' : undefined;
}

const compId = matching(/^[!-~]+( [!-~]+)*$/, 'a CompID of ASCII characters');
const oneOrMore = (item: z.ZodString): z.ZodType<string[]> =>
  z.preprocess((given) => (typeof given === 'string' ? [given] : given), z.array(item));

const schema = z.strictObject({
  ...commonSettings(['trader'], []),
  logins: z.record(
    compId,
    z.strictObject({ password: z.string().default(''), roles: z.array(z.enum(ROLES)).default(['trader']) }),
  ),
  fixVersion: z
    .string()
    .refine(versionNamed, { error: 'expected 4.2, 4.4 or FIXT.1.1' })
    .transform(versionNamed)
    .optional(),
  dictionary: oneOrMore(z.string()).default([]),
  compId: compId.default('VENUE'),
  memberCompId: oneOrMore(compId).default([]),
  resetOnDisconnect: yesOrNo.default(false),
  echo: yesOrNo.default(false),
  nextExpected: yesOrNo.default(false),
  unknownFields: z.enum(['reject', 'ignore']).default('reject'),
  sendingTimeThreshold: wholeNumber(1).default(120),
  logoutTimeout: wholeNumber(1).default(2),
  timestampDigits: z.preprocess(Number, z.literal([0, 3, 6, 9], { error: 'expected 0, 3, 6 or 9' })).default(3),
  thirdParties: z.array(compId).optional(),
});

export type FixSettings = Omit<z.output<typeof schema>, 'logins' | 'dictionary'> & {
  readonly logins: readonly Login[];
  readonly dictionary: Dictionary;
  readonly hasOwnDictionary: boolean;
};

export function readSettings(given: Configuration, seated: boolean): FixSettings {
  const named = given.parse(schema).memberCompId;
  const logins = Object.fromEntries(named.map((id) => [id, { password: '' }]));
  const configuration = named.length > 0 ? given.with({ member: { login: named[0] }, logins }, 'memberCompId') : given;
  const settings = configuration.parse(schema);
  if (seated && settings.echo) throw new InputError(configuration.fault(['echo'], 'only serve can echo'));
  const paths = settings.dictionary.map((file) => configuration.resolve(['dictionary'], file));
  const { fixVersion } = settings;
  return {
    ...settings,
    logins: listLogins(configuration, settings, seated),
    dictionary: paths.length > 0 ? dictionaryFrom(paths, fixVersion) : builtInDictionary(fixVersion ?? 'FIX.4.4'),
    hasOwnDictionary: paths.length > 0,
  };
}
