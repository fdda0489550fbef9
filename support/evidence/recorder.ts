import { appendFileSync, mkdirSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, InputError } from '../input/input-error.js';
import type { Frame } from '../net/frame.js';
import { MANIFEST, SIGNATURE } from './manifest.js';
import type { Exchange, RecordEntry, RunHeader } from './record.js';
import { RECORD, TRAFFIC, trafficLine, wholeLines } from './record-files.js';
import { maskNamedSecrets, scrubber } from './secrets.js';

/** What is made from the record. */
export const REPORTS = {
  result: 'result.json',
  junit: 'junit.xml',
  certificate: 'certificate.html',
  matrix: 'matrix.csv',
  allureResults: 'allure-results',
  allure: 'report.html',
  classic: 'report-classic.html',
} as const;

/** Makes the folder if need be. An earlier run's verdict and seal must not be taken for the next one's. */
export function clearReports(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const name of [MANIFEST, SIGNATURE, ...Object.values(REPORTS)])
      rmSync(join(folder, name), { recursive: true, force: true });
  } catch (error) {
    throw new InputError(`Cannot write to ${folder}: ${causeOf(error)}`);
  }
}

function sizeOf(lines: readonly string[]): number {
  return lines.reduce((size, line) => size + Buffer.byteLength(line) + 1, 0);
}

/** Writes the record as the run goes, so that a run that is killed loses only the scenario it was in. */
export class Recorder {
  /** How many lines the traffic has so far. */
  messages = 0;
  /** The key of the scenario that is playing. */
  scenario: string | undefined;
  private frames: Frame[] = [];
  private entries: string[] = [];
  private scrub = maskNamedSecrets;
  /** Readies the files. Until it has run, nothing is written. */
  private opening: (() => void) | undefined;

  private constructor(readonly folder: string) {}

  /** Replaces any record in the folder. */
  static start(folder: string, header: RunHeader): Recorder {
    const recorder = new Recorder(folder);
    recorder.opening = () => [RECORD, TRAFFIC].forEach((name) => writeFileSync(join(folder, name), ''));
    recorder.add({ type: 'run', ...header });
    recorder.commit();
    return recorder;
  }

  /** Adds to the record in the folder, which stays untouched until `commit`. */
  static resume(folder: string, { release, startedAt, tags, seat, venues }: RunHeader): Recorder {
    const recorder = new Recorder(folder);
    const [record, traffic] = [wholeLines(join(folder, RECORD)), wholeLines(join(folder, TRAFFIC))];
    const sizes = { [RECORD]: sizeOf(record), [TRAFFIC]: sizeOf(traffic) };
    recorder.messages = traffic.length;
    recorder.opening = () => Object.entries(sizes).forEach(([name, size]) => truncateSync(join(folder, name), size));
    recorder.add({ type: 'resume', release, startedAt, tags, seat, venues });
    return recorder;
  }

  commit(): void {
    if (this.opening) clearReports(this.folder);
    try {
      this.opening?.();
    } catch (error) {
      throw new InputError(`Cannot write to ${this.folder}: ${causeOf(error)}`);
    }
    this.opening = undefined;
    this.flush();
  }

  /** Words that a driver knows, and might repeat. */
  keepSecret(secrets: readonly string[]): void {
    this.scrub = scrubber(secrets);
  }

  /** What a driver said, without the secrets that it knows. */
  scrubbed<T>(value: T): T {
    return value === undefined ? value : (JSON.parse(JSON.stringify(value, this.scrub)) as T);
  }

  frame(frame: Frame): void {
    this.messages++;
    this.frames.push(frame);
  }

  exchange({ answer, problem, ...exchange }: Exchange): void {
    this.add({
      type: 'exchange',
      ...exchange,
      ...this.scrubbed({ answer, problem }),
      scenario: this.scenario,
      after: this.messages,
    });
  }

  add(entry: RecordEntry): void {
    this.entries.push(`${JSON.stringify(entry, maskNamedSecrets)}\n`);
    if (!this.opening) this.flush();
  }

  private flush(): void {
    // Traffic goes first, so that no entry ever points past its end.
    const traffic = this.frames.map((frame) => `${JSON.stringify(trafficLine(frame))}\n`);
    if (traffic.length > 0) appendFileSync(join(this.folder, TRAFFIC), traffic.join(''));
    appendFileSync(join(this.folder, RECORD), this.entries.join(''));
    [this.frames, this.entries] = [[], []];
  }
}
