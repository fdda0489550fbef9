import { RECORD_FORMAT, type RecordedVenue, type RunHeader } from '../evidence/record.js';
import { RELEASE } from '../input/release.js';
import type { VenueProfile } from '../venues/common/profile.js';
import { rulesIn, type Side, type WrittenScenario } from './catalogue.js';

export function runHeader(about: Omit<RunHeader, 'format' | 'release' | 'startedAt'>): RunHeader {
  return { format: RECORD_FORMAT, release: RELEASE, startedAt: new Date().toISOString(), ...about };
}

export function recordedVenue(
  { name, title, specifications, areas }: VenueProfile,
  scenarios: readonly WrittenScenario[],
  side: Side,
): RecordedVenue {
  return { name, title, specifications, areas, rules: rulesIn(scenarios, side) };
}
