import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, InputError } from '../input/input-error.js';
import { decodeFrame, type Frame } from '../net/frame.js';
import { describeFrame } from './messages.js';
import { RECORD_FORMAT, type RecordedMessage, type RecordEntry, type RunRecord } from './record.js';

export const RECORD = 'record.jsonl';
export const TRAFFIC = 'traffic.jsonl';

/** Fields are most of the traffic file, so they are written without their keys. */
type FieldRow = readonly [name: string, value: string, tag?: number | null, meaning?: string | null];

/** A line of traffic.jsonl. */
export interface TrafficLine extends Omit<RecordedMessage, 'fields'> {
  readonly fields?: readonly FieldRow[];
  /** On the member's own connections: what `audit` needs to check the traffic again. */
  readonly bytes?: string;
  readonly problem?: string;
  readonly adopted?: boolean;
  readonly micros?: number;
}

export function trafficLine(frame: Frame): TrafficLine {
  const { title, raw, fields } = decodeFrame(frame);
  const { watched, adopted, wire } = frame.channel;
  const rows = fields.map(({ name, value, tag, meaning }): FieldRow => {
    if (meaning !== undefined) return [name, value, tag, meaning];
    return tag === undefined ? [name, value] : [name, value, tag];
  });
  const line = { ...describeFrame(frame), title, raw, fields: rows };
  if (!watched) return line;
  const bytes = frame.bytes.length > 0 ? wire.masked(frame).toString('base64') : undefined;
  return { ...line, micros: frame.time, bytes, problem: frame.problem, adopted };
}

export function messageOf({ fields, bytes, problem, adopted, micros, ...rest }: TrafficLine): RecordedMessage {
  return {
    ...rest,
    fields: fields?.map(([name, value, tag, meaning]) => ({
      name,
      value,
      tag: tag ?? undefined,
      meaning: meaning ?? undefined,
    })),
  };
}

/** The whole lines of a file. A run that was killed may have left part of one more. */
export function wholeLines(path: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}. A run's folder has ${RECORD} and ${TRAFFIC}`);
  }
  const lines: string[] = [];
  for (let start = 0, end = bytes.indexOf(0x0a); end >= 0; start = end + 1, end = bytes.indexOf(0x0a, start))
    lines.push(bytes.toString('utf8', start, end));
  return lines;
}

export function parseLine<T>(line: string, path: string, index: number): T {
  try {
    const value: unknown = JSON.parse(line);
    if (typeof value === 'object' && value !== null) return value as T;
  } catch {
    // Reported below.
  }
  throw new InputError(`${path}:${index + 1}: the line is damaged`);
}

export function readEntries(folder: string): RecordEntry[] {
  const path = join(folder, RECORD);
  const entries = wholeLines(path).map((line, index) => parseLine<RecordEntry>(line, path, index));
  const [header] = entries;
  if (header?.type !== 'run') throw new InputError(`${path} is not a run record`);
  if (header.format !== RECORD_FORMAT)
    throw new InputError(`${path} has format ${header.format}, which needs a later venuecert`);
  return entries;
}

export function readRecord(folder: string): RunRecord {
  const path = join(folder, TRAFFIC);
  return recordOf(readEntries(folder), wholeLines(path), path);
}

export function recordOf(entries: readonly RecordEntry[], traffic: readonly string[] = [], path = TRAFFIC): RunRecord {
  const resumptions = entries.filter((entry) => entry.type === 'resume');
  const last = entries.findLast(({ type }) => type === 'end' || type === 'resume');
  const first = entries.find((entry) => entry.type === 'run')!;
  return {
    // Waivers may be granted between sittings.
    header: { ...first, venues: resumptions.at(-1)?.venues ?? first.venues },
    resumptions,
    introduction: entries.findLast((entry) => entry.type === 'introduction'),
    attempts: entries.filter((entry) => entry.type === 'attempt'),
    findings: entries.filter((entry) => entry.type === 'finding'),
    exchanges: entries.filter((entry) => entry.type === 'exchange'),
    audit: entries.find((entry) => entry.type === 'audit'),
    end: last?.type === 'end' ? last : undefined,
    message: (index) => messageOf(parseLine<TrafficLine>(traffic[index] ?? '', path, index)),
  };
}
