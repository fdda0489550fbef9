import { Recorder } from '../evidence/recorder.js';
import { writeReports, type ReportOptions } from '../evidence/reports.js';
import type { Result } from '../evidence/result.js';
import type { Configuration } from '../input/configuration.js';
import type { VenueProfile } from '../venues/common/profile.js';
import { entryOf, rulesIn, type WrittenScenario } from './catalogue.js';
import { play } from './cucumber.js';
import { Run, type RunListener } from './run.js';
import { recordedVenue, runHeader } from './run-header.js';
import { FreshStage } from './stages.js';

export interface Suite {
  readonly profile: VenueProfile;
  readonly configuration: Configuration;
  readonly scenarios: readonly WrittenScenario[];
}

export interface VenueRunOptions extends ReportOptions {
  readonly suites: readonly Suite[];
  readonly seed: number;
  readonly tags?: string;
  readonly out: string;
  readonly signal?: AbortSignal;
  readonly listener?: RunListener;
}

/** Plays venue scenarios against the reference venues, and writes the record and the reports. */
export async function runSuites({
  suites,
  seed,
  tags,
  out,
  signal,
  listener,
  signKey,
}: VenueRunOptions): Promise<Result> {
  // Bad settings must be refused before anything is written.
  const stages = suites.map(
    ({ profile, configuration }) => new FreshStage(profile, configuration, (frame) => recorder.frame(frame)),
  );
  const recorder = Recorder.start(
    out,
    runHeader({
      command: 'run',
      seed,
      tags,
      venues: suites.map(({ profile, configuration, scenarios }, index) =>
        recordedVenue(profile, configuration, stages[index]!.setup, rulesIn(scenarios, 'venue')),
      ),
      scenarios: suites.flatMap(({ profile, scenarios }) =>
        scenarios.map((scenario) => entryOf(profile.name, scenario)),
      ),
    }),
  );
  let stopped: string | undefined;
  for (const [index, { profile, scenarios }] of suites.entries()) {
    const run = new Run({ venue: profile.name, seed, signal, recorder, listener });
    await play({ run, stage: stages[index]! }, scenarios);
    stopped ??= run.stopped;
  }
  recorder.add({ type: 'end', endedAt: new Date().toISOString(), stopped });
  return writeReports(out, { signKey });
}
