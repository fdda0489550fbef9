import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Recorder } from '../evidence/recorder.js';
import { writeReports, type ReportOptions } from '../evidence/reports.js';
import type { Result } from '../evidence/result.js';
import type { Configuration } from '../input/configuration.js';
import { InputError } from '../input/input-error.js';
import { entryOf, rulesIn, scenariosOf, tagFilter, type WrittenScenario } from './catalogue.js';
import { play, type Performance } from './cucumber.js';
import { NotRun, Retry, Stop } from './problems.js';
import type { ReadyFile } from './ready-file.js';
import type { Resumption } from './resumption.js';
import { Run, type RunListener } from './run.js';
import { recordedVenue, runHeader } from './run-header.js';
import { whyInapplicable, whySpared } from './scope.js';
import { Seating, type SeatingOptions } from './seating.js';
import type { Attendant } from './seats/attended.js';
import type { VenueHost } from './venue-host.js';

export interface CertificationListener extends RunListener {
  /** Everything listens, and these scenarios will be played. */
  ready?(ready: ReadyFile, scenarios: readonly WrittenScenario[], host: VenueHost): void;
}

export interface CertificationOptions extends SeatingOptions, ReportOptions {
  /** What `setup` was made from. */
  readonly configuration: Configuration;
  /** The earlier sittings, whose folder is `out`. */
  readonly resumption?: Resumption;
  readonly tags?: string;
  readonly out: string;
  readonly signal?: AbortSignal;
  readonly listener?: CertificationListener;
}

async function playAttended(
  performance: Performance,
  scenarios: readonly WrittenScenario[],
  attendant: Attendant,
): Promise<void> {
  const { run } = performance;
  attendant.begin({
    retry: () => run.interrupt(new Retry('It was started again')),
    skip: () => run.interrupt(new NotRun('The person in the seat skipped it')),
    stop: (reason) => run.stop(reason),
  });
  for (const scenario of scenarios) {
    for (let again = true; again && !run.stopped;) {
      await play(performance, [scenario]);
      const { error, attempt } = run.last!;
      again =
        error instanceof Retry ||
        (attempt.status === 'fail' && !run.stopped && (await attendant.wantsRetry(run.signal)));
    }
  }
}

/** Plays a venue's member scenarios with someone in the seat, and writes the record and the reports. */
export async function certify(options: CertificationOptions): Promise<Result> {
  const { profile, setup, seed, seat: choice, tags, out, signal, listener, resumption } = options;
  const written = scenariosOf(profile);
  const scenarios = written.filter(({ side }) => side === 'member');
  const isChosen = tagFilter(tags);
  const whyLeftOut = (scenario: WrittenScenario): string | undefined =>
    whyInapplicable(scenario, setup) ?? (choice.kind === 'attended' ? whySpared(scenario, setup) : undefined);
  const inScope = scenarios.filter((scenario) => isChosen(scenario) && !whyLeftOut(scenario));
  if (inScope.length === 0) throw new InputError(`No member scenario in the declared scope matches ${tags ?? 'it'}`);
  const header = runHeader({
    command: 'certify',
    seed,
    tags,
    seat: choice.kind,
    member: setup.settings.member,
    venues: [recordedVenue(profile, options.configuration, setup, rulesIn(written, 'member'))],
    scenarios: scenarios.map((scenario) => entryOf(profile.name, scenario)),
  });
  const settled = resumption?.settled(header);
  const chosen = inScope.filter((scenario) => !settled?.has(entryOf(profile.name, scenario).key));

  const scratch = mkdtempSync(join(tmpdir(), 'venuecert-'));
  const readyFile = resolve(options.readyFile ?? join(scratch, 'ready.json'));
  let seating: Seating | undefined;
  try {
    seating = await Seating.open({ ...options, readyFile });
    const recorder = resumption ? Recorder.resume(out, header) : Recorder.start(out, header);
    const run = new Run({ venue: profile.name, seed, signal, recorder, listener });
    for (const scenario of scenarios) {
      if (resumption?.hasEntryFor(entryOf(profile.name, scenario).key)) continue;
      const inapplicable = whyLeftOut(scenario);
      if (inapplicable) run.pass(scenario, 'not-applicable', inapplicable);
      else if (!isChosen(scenario)) run.pass(scenario, 'not-run', `It is outside --tags ${tags}`);
    }
    listener?.ready?.(seating.ready, chosen, seating.host);
    const { stage, seat } = seating.start(run, recorder);
    try {
      const introduction = recorder.scrubbed(await seat.introduce(run.signal));
      resumption?.recognise(introduction);
      recorder.add({ type: 'introduction', ...introduction });
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      run.stop(error.message);
    }
    recorder.commit();
    if (choice.kind === 'attended') await playAttended({ run, stage }, chosen, choice.attendant);
    else await play({ run, stage }, chosen);
    recorder.add({ type: 'end', endedAt: new Date().toISOString(), stopped: run.stopped });
  } finally {
    await seating?.close();
    rmSync(scratch, { recursive: true, force: true });
  }
  return writeReports(out, options);
}
