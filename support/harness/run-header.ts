import { printable } from '../evidence/messages.js';
import { RECORD_FORMAT, type RecordedVenue, type RuleEntry, type RunHeader } from '../evidence/record.js';
import type { Configuration } from '../input/configuration.js';
import { InputError } from '../input/input-error.js';
import { RELEASE } from '../input/release.js';
import type { VenueProfile, VenueSetup } from '../venues/common/profile.js';
import { scenariosOf } from './catalogue.js';

export function runHeader(about: Omit<RunHeader, 'format' | 'release' | 'startedAt'>): RunHeader {
  return { format: RECORD_FORMAT, release: RELEASE, startedAt: new Date().toISOString(), ...about };
}

export function recordedVenue(
  profile: VenueProfile,
  configuration: Configuration,
  { settings: { waivers } }: VenueSetup,
  rules: readonly RuleEntry[],
): RecordedVenue {
  const { name, title, specifications, areas, abilities } = profile;
  const unlisted = waivers.filter(({ rule }) => !rules.some(({ id }) => id === rule));
  const known = new Set(unlisted.length > 0 ? scenariosOf(profile).flatMap((scenario) => scenario.rules) : []);
  const unknown = unlisted.find(({ rule }) => !known.has(rule));
  if (unknown) {
    const problem = `${title} has no rule ${printable(unknown.rule)}. "venuecert rules ${name}" lists them`;
    throw new InputError(configuration.fault(['waivers', waivers.indexOf(unknown), 'rule'], problem));
  }
  return { name, title, specifications, areas, abilities, rules, configuration: configuration.data, waivers };
}
