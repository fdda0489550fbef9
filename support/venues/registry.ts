import { Configuration } from '../input/configuration.js';
import { InputError } from '../input/input-error.js';
import { packagePath } from '../input/package-root.js';
import type { VenueProfile } from './common/profile.js';
import { equiduct } from './equiduct/profile.js';
import { plainFix } from './fix/profile.js';
import { imc } from './imc/profile.js';
import { nasdaqBx } from './nasdaq-bx/profile.js';
import { spectrum } from './spectrum/profile.js';

export const VENUES: readonly VenueProfile[] = [equiduct, spectrum, imc, plainFix, nasdaqBx];

export function venueNamed(name: string): VenueProfile {
  const profile = VENUES.find((each) => each.name === name);
  if (profile) return profile;
  throw new InputError(`There is no venue "${name}". The venues are: ${VENUES.map((each) => each.name).join(', ')}`);
}

/** A venue's default settings, with a user's file on top. */
export function configurationOf(profile: VenueProfile, file?: string): Configuration {
  const defaults = new Configuration().withFile(packagePath('fixtures', profile.name, 'venuecert.yaml'));
  return file === undefined ? defaults : defaults.withFile(file);
}
