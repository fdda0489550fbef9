import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, InputError } from '../input/input-error.js';
import type { Frame } from '../net/frame.js';
import { recordMessage } from './messages.js';
import type { RecordedMessage, RecordEntry, RunHeader, RunRecord } from './record.js';

const RECORD = 'record.jsonl';
const TRAFFIC = 'traffic.jsonl';
const DERIVED = ['result.json', 'junit.xml', 'report.html', 'allure-results'];

/** Writes the record as the run goes, so that a run that is killed loses only the scenario it was in. */
export class Recorder {
  /** How many lines the traffic has so far. */
  messages = 0;
  private unwritten: Frame[] = [];

  constructor(
    readonly folder: string,
    header: RunHeader,
  ) {
    try {
      mkdirSync(folder, { recursive: true });
      // An earlier run's verdict must not be taken for this one's.
      for (const name of DERIVED) rmSync(join(folder, name), { recursive: true, force: true });
      for (const name of [RECORD, TRAFFIC]) writeFileSync(join(folder, name), '');
    } catch (error) {
      throw new InputError(`Cannot write to ${folder}: ${causeOf(error)}`);
    }
    this.add({ type: 'run', ...header });
  }

  frame(frame: Frame): void {
    this.messages++;
    this.unwritten.push(frame);
  }

  add(entry: RecordEntry): void {
    const lines = this.unwritten.map((frame) => `${JSON.stringify({ ...recordMessage(frame), fields: undefined })}\n`);
    this.unwritten = [];
    if (lines.length > 0) appendFileSync(join(this.folder, TRAFFIC), lines.join(''));
    appendFileSync(join(this.folder, RECORD), `${JSON.stringify(entry)}\n`);
  }
}

function readLines<T>(path: string): T[] {
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.slice(0, -1).map((line) => JSON.parse(line) as T);
}

export function readRecord(folder: string): RunRecord {
  const entries = readLines<RecordEntry>(join(folder, RECORD));
  return {
    header: entries.find((entry) => entry.type === 'run')!,
    introduction: entries.findLast((entry) => entry.type === 'introduction'),
    attempts: entries.filter((entry) => entry.type === 'attempt'),
    findings: entries.filter((entry) => entry.type === 'finding'),
    end: entries.findLast((entry) => entry.type === 'end'),
    traffic: readLines<RecordedMessage>(join(folder, TRAFFIC)),
  };
}
