import type { RunHeader } from '../evidence/record.js';
import { Recorder } from '../evidence/recorder.js';
import { writeReports, type ReportOptions } from '../evidence/reports.js';
import type { Result } from '../evidence/result.js';
import type { Configuration } from '../input/configuration.js';
import type { Frame } from '../net/frame.js';
import type { VenueProfile, VenueSetup } from '../venues/common/profile.js';
import { entryOf, rulesIn, type WrittenScenario } from './catalogue.js';
import { play } from './cucumber.js';
import { Run, type RunListener } from './run.js';
import { recordedVenue, runHeader } from './run-header.js';
import { positionsOf, type Shard } from './shard.js';
import { FreshStage } from './stages.js';
import { Engagement } from './target/engagement.js';
import { configured, type TargetFile } from './target/target-file.js';

export interface Suite {
  readonly profile: VenueProfile;
  readonly configuration: Configuration;
  readonly scenarios: readonly WrittenScenario[];
}

export interface VenueRunOptions extends ReportOptions {
  readonly suites: readonly Suite[];
  readonly seed: number;
  readonly tags?: string;
  readonly shard?: Shard;
  /** With one suite: the venue to play it on, in place of the reference venue. */
  readonly target?: TargetFile;
  readonly out: string;
  readonly signal?: AbortSignal;
  readonly listener?: RunListener & {
    /** The target cannot play these, for these reasons. */
    passedOver?(reasons: ReadonlyMap<WrittenScenario, string>): void;
  };
}

function addressesOf({ endpoints }: TargetFile): string {
  return Object.entries(endpoints)
    .map(([name, { host, port }]) => `${name} at ${host}:${port}`)
    .join(', ');
}

/** The run's header, and each suite's part of the scenarios in it. */
function plan(
  options: VenueRunOptions,
  setups: readonly VenueSetup[],
): { header: RunHeader; parts: WrittenScenario[][] } {
  const { suites, seed, tags, shard, target } = options;
  const all = suites.flatMap((suite) => suite.scenarios.map((scenario) => ({ suite, scenario })));
  const positions = positionsOf(all.length, shard ?? { index: 1, count: 1 });
  const chosen = positions.map((position) => all[position]!);
  const header = runHeader({
    ...{ command: 'run', seed, tags },
    shard: shard && { ...shard, positions },
    target: target && addressesOf(target),
    venues: suites.map(({ profile, configuration, scenarios }, index) =>
      recordedVenue(profile, configuration, setups[index]!, rulesIn(scenarios, 'venue')),
    ),
    scenarios: chosen.map(({ suite, scenario }) => entryOf(suite.profile.name, scenario)),
  });
  return {
    header,
    parts: suites.map((each) => chosen.flatMap(({ suite, scenario }) => (suite === each ? scenario : []))),
  };
}

/** Plays venue scenarios against the reference venues or a target, and writes the record and the reports. */
export async function runSuites(options: VenueRunOptions): Promise<Result> {
  const { suites, seed, target, out, signal, listener, signKey } = options;
  // Bad settings, and a target that is not there, must be refused before anything is written.
  let recorder: Recorder | undefined;
  const record = (frame: Frame): void => recorder?.frame(frame);
  const engagement = target && new Engagement(configured(target, suites[0]!.profile, suites[0]!.configuration), record);
  try {
    const stages = suites.map(
      ({ profile, configuration }) => engagement?.stage ?? new FreshStage(profile, configuration, record),
    );
    const { header, parts } = plan(
      options,
      stages.map(({ setup }) => setup),
    );
    await engagement?.introduce();
    recorder = Recorder.start(out, header);
    let stopped: string | undefined;
    for (const [index, scenarios] of parts.entries()) {
      const about = { venue: suites[index]!.profile.name, seed, signal };
      const run = new Run({ ...about, recorder, listener });
      const unplayable = (await engagement?.unplayable(scenarios, about)) ?? new Map<WrittenScenario, string>();
      for (const [scenario, reason] of unplayable) run.pass(scenario, 'not-run', reason);
      listener?.passedOver?.(unplayable);
      await play(
        { run, stage: stages[index]! },
        scenarios.filter((scenario) => !unplayable.has(scenario)),
      );
      stopped ??= run.stopped;
    }
    recorder.add({ type: 'end', endedAt: new Date().toISOString(), stopped });
  } finally {
    await engagement?.close();
  }
  return writeReports(out, { signKey });
}
