import { dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { Configuration } from '../../input/configuration.js';
import { InputError } from '../../input/input-error.js';
import { wholeNumber } from '../../input/scalars.js';
import { LOOPBACK } from '../../net/network.js';
import type { VenueProfile, VenueSetup } from '../../venues/common/profile.js';
import { VENUES } from '../../venues/registry.js';

// A ready file is one too, so `serve` can be a target as it stands.
const targetFile = z.strictObject({
  format: z.literal('1', { error: 'expected 1: a later format needs a later venuecert' }).optional(),
  venue: z.enum(VENUES.map(({ name }) => name)),
  endpoints: z.record(
    z.string(),
    z.object({ host: z.string().default(LOOPBACK), port: wholeNumber(1, 65535), compId: z.string().optional() }),
    { error: 'expected a host and port under the name of each endpoint' },
  ),
  logins: z.array(
    z.strictObject({
      id: z.string(),
      password: z.string().optional(),
      roles: z.array(z.string()).optional(),
      plays: z.string().optional(),
    }),
    { error: 'expected a list of logins, each with its id' },
  ),
  instruments: z.array(z.string(), { error: 'expected a list of symbols' }).optional(),
  control: z
    .object({
      url: z.url({ protocol: /^https?$/, error: 'expected a URL such as http://127.0.0.1:9100' }),
      token: z.string().default(''),
    })
    .optional(),
  reset: z.string().optional(),
  settle: wholeNumber(1, 10_000).default(10),
  longest: wholeNumber(1).default(30),
  driver: z
    .never({ error: 'this is the ready file of a certification, which has no place for other firms' })
    .optional(),
  console: z.unknown().optional(),
});

/** A venue in another process. */
export interface TargetFile extends z.output<typeof targetFile> {
  readonly folder: string;
  /** `file:line: setting: problem`. */
  fault(path: readonly PropertyKey[], problem: string): InputError;
}

export function readTarget(path: string): TargetFile {
  const file = new Configuration().withFile(path);
  const fault: TargetFile['fault'] = (at, problem) => new InputError(file.fault(at, problem));
  return { ...file.parse(targetFile), folder: dirname(resolve(path)), fault };
}

/** A target, with how its venue is set up. */
export interface Target extends TargetFile {
  /** The venue's own, with the target's logins in it. */
  readonly setup: VenueSetup;
  /** Whether it already runs with these settings, which are YAML. */
  has(settings: string): boolean;
}

/** Each of the target's logins has the settings of the login that it plays. */
export function configured(target: TargetFile, profile: VenueProfile, configuration: Configuration): Target {
  const usual = profile.configure(configuration, false);
  const names = usual.endpoints.map(({ name }) => name);
  const stray = Object.keys(target.endpoints).find((name) => !names.includes(name));
  if (stray) throw target.fault(['endpoints', stray], `there is no such endpoint. There are: ${names.join(', ')}`);
  const given = (configuration.data as { logins: Readonly<Record<string, object>> }).logins;
  const logins = target.logins.map(({ id, plays, ...details }, index) => {
    if (plays !== undefined && !usual.logins.some((login) => login.id === plays))
      throw target.fault(['logins', index, 'plays'], `expected one of ${Object.keys(given).join(', ')}`);
    return [id, { ...given[plays ?? id], ...details }] as const;
  });
  return {
    ...target,
    setup: profile.configure(configuration.with({ logins: Object.fromEntries(logins) }, 'the target'), false),
    has: (settings) => isDeepStrictEqual(configuration.withYaml(settings, 'the scenario').data, configuration.data),
  };
}
