import type { Attempt, Finding, RecordedStep } from '../evidence/record.js';
import type { Recorder } from '../evidence/recorder.js';
import { Random } from '../values/random.js';
import { findingOf, outcomeOf } from './attempt.js';
import { entryOf, type WrittenScenario } from './catalogue.js';
import { FatalBreach, NotApplicable, Stop } from './problems.js';
import { Scene } from './scene.js';
import { whyInapplicable } from './scope.js';
import type { Stage } from './stages.js';

const MAX_FAILURES_IN_A_ROW = 10;
/** A gateway that makes a mistake tends to make it in every message. */
const MAX_FINDINGS_PER_RULE = 3;

export interface RunListener {
  started?(scenario: WrittenScenario): void;
  finished?(scenario: WrittenScenario, attempt: Attempt): void;
  /** A check's finding, beside the rules of the scenario that is playing. */
  found?(finding: Finding): void;
}

export interface RunOptions {
  readonly venue: string;
  readonly seed: number;
  /** Stops the run. Its reason must be a Stop. */
  readonly signal?: AbortSignal;
  readonly recorder?: Recorder;
  readonly listener?: RunListener;
}

interface Playing {
  readonly scene: Scene;
  readonly stage: Stage;
  readonly interruption: AbortController;
  readonly findings: Finding[];
  readonly start: number;
  readonly firstMessage: number;
}

/** Plays one venue's scenarios, one at a time, and keeps the score. */
export class Run {
  /** Why no more scenarios will be played, once that is so. */
  stopped: string | undefined;
  /** How the latest scenario ended. */
  last: { readonly attempt: Attempt; readonly error: unknown } | undefined;
  private playing: Playing | undefined;
  private failuresInARow = 0;
  private readonly findingCounts = new Map<string, number>();
  private readonly stopping = new AbortController();

  constructor(private readonly options: RunOptions) {
    const { signal } = options;
    const stop = (): void => this.stop((signal!.reason as Stop).message);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
  }

  get signal(): AbortSignal {
    return this.stopping.signal;
  }

  stop(reason: string): void {
    this.stopped ??= reason;
    this.stopping.abort(new Stop(this.stopped));
    this.interrupt(new Stop(this.stopped));
  }

  /** Ends the present scenario at its next wait. */
  interrupt(reason: Error): void {
    this.playing?.interruption.abort(reason);
  }

  /** Takes a check's finding. */
  found(finding: Finding): void {
    const { playing, findingCounts, options } = this;
    if (playing?.scene.scenario.rules.includes(finding.rule)) {
      if (
        playing.findings.length < MAX_FINDINGS_PER_RULE ||
        playing.findings.every(({ rule, severity }) => rule !== finding.rule || severity !== finding.severity)
      )
        playing.findings.push(finding);
      return;
    }
    const kind = `${finding.rule} ${finding.severity}`;
    findingCounts.set(kind, (findingCounts.get(kind) ?? 0) + 1);
    if (findingCounts.get(kind)! > MAX_FINDINGS_PER_RULE) return;
    options.recorder?.add({ type: 'finding', ...finding });
    options.listener?.found?.(finding);
  }

  /** Records a scenario that will not be played. */
  pass(scenario: WrittenScenario, status: 'not-run' | 'not-applicable', reason: string): void {
    const now = Date.now();
    const { key } = entryOf(this.options.venue, scenario);
    const attempt: Attempt = {
      scenario: key,
      status,
      reason,
      start: now,
      stop: now,
      steps: [],
      findings: [],
      traffic: [0, 0],
    };
    this.options.recorder?.add({ type: 'attempt', ...attempt });
  }

  /** The scene's signal is already aborted if the scenario does not apply. */
  begin(scenario: WrittenScenario, stage: Stage): Scene {
    const { seed, recorder, listener } = this.options;
    const random = new Random(seed).fork(`${scenario.feature} ${scenario.name}`);
    const interruption = new AbortController();
    const { signal } = interruption;
    const scene = new Scene({ scenario, random, signal, ...stage.set(random.fork('venue'), scenario, signal) });
    this.playing = {
      scene,
      stage,
      interruption,
      findings: [],
      start: Date.now(),
      firstMessage: recorder?.messages ?? 0,
    };
    const inapplicable = whyInapplicable(scenario, stage.setup);
    if (inapplicable) interruption.abort(new NotApplicable(inapplicable));
    if (recorder) recorder.scenario = entryOf(this.options.venue, scenario).key;
    listener?.started?.(scenario);
    return scene;
  }

  async finish(steps: readonly RecordedStep[], error: unknown): Promise<Attempt> {
    const { venue, recorder, listener } = this.options;
    const { scene, stage, findings, start, firstMessage } = this.playing!;
    if (error instanceof FatalBreach) this.found(findingOf(venue, error));
    const attempt: Attempt = {
      scenario: entryOf(venue, scene.scenario).key,
      ...outcomeOf(venue, scene, error, findings),
      start,
      stop: Date.now(),
      steps,
      traffic: [firstMessage, recorder?.messages ?? 0],
    };
    this.playing = undefined;
    this.last = { attempt, error };
    if (recorder) recorder.scenario = undefined;
    recorder?.add({ type: 'attempt', ...attempt });
    listener?.finished?.(scene.scenario, attempt);
    if (error instanceof Stop) this.stop(error.message);
    if (scene.seated) this.judgeMember(scene, attempt);
    scene.close();
    await stage.clear(this.signal);
    return attempt;
  }

  private judgeMember({ member, frames }: Scene, { status }: Attempt): void {
    const { seat } = member;
    if (status === 'fail' || status === 'advisory') member.doubt(frames.map(({ channel }) => channel.endpoint));
    if (status === 'pass') this.failuresInARow = 0;
    if (seat.gone) this.stop(seat.gone);
    else if (status === 'fail' && seat.kind !== 'attended' && ++this.failuresInARow >= MAX_FAILURES_IN_A_ROW) {
      this.stop(`${MAX_FAILURES_IN_A_ROW} scenarios in a row failed`);
    }
  }
}
