import { appendFileSync, copyFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../input/input-error.js';
import { hashOf } from './manifest.js';
import { groupBy } from './outcomes.js';
import type { RecordedVenue, RecordEntry, RunHeader, RunRecord, ScenarioEntry } from './record.js';
import { readRecord, RECORD, TRAFFIC, wholeLines } from './record-files.js';
import { clearReports } from './recorder.js';
import { differenceOfRuns } from './sameness.js';

function unique<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...groupBy(items, keyOf).values()].map(([first]) => first!);
}

function mergedVenues(headers: readonly RunHeader[], order: readonly string[]): RecordedVenue[] {
  const groups = groupBy(
    headers.flatMap(({ venues }) => venues),
    ({ name }) => name,
  );
  return [...groups.values()]
    .map((same) => {
      const rules = unique(
        same.flatMap((venue) => venue.rules),
        ({ id }) => id,
      );
      return { ...same.at(-1)!, rules: rules.sort((a, b) => (a.id < b.id ? -1 : 1)) };
    })
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}

function missingShards(headers: readonly RunHeader[]): string | undefined {
  const shards = headers.flatMap(({ shard }) => shard ?? []);
  const counts = new Set(shards.map(({ count }) => count));
  if (counts.size > 1) throw new InputError(`These are shards of different splits: into ${[...counts].join(' and ')}`);
  const [count = 0] = counts;
  const absent = Array.from({ length: count }, (_, index) => index + 1).filter((index) =>
    shards.every((shard) => shard.index !== index),
  );
  return absent.length > 0
    ? `The merge lacks shard ${absent.map((index) => `${index}/${count}`).join(', ')}`
    : undefined;
}

/** In the order of one whole run, where the shards know it. */
function mergedScenarios(headers: readonly RunHeader[]): ScenarioEntry[] {
  const placed = headers.flatMap(({ scenarios, shard }) =>
    scenarios.map((scenario, index) => ({ scenario, position: shard?.positions?.[index] ?? Infinity })),
  );
  const ordered = placed.sort((a, b) => a.position - b.position || 0).map(({ scenario }) => scenario);
  return unique(ordered, ({ key }) => key);
}

function mergedHeader(parts: readonly Part[], venueOrder: readonly string[]): RunHeader {
  const headers = parts.map(({ record }) => record.header);
  const shared = <Key extends 'seed' | 'tags'>(key: Key): RunHeader[Key] | undefined =>
    headers.every((header) => header[key] === headers[0]![key]) ? headers[0]![key] : undefined;
  return {
    ...headers[0]!,
    seed: shared('seed'),
    tags: shared('tags'),
    shard: undefined,
    missing: missingShards(headers) ?? headers.find(({ missing }) => missing)?.missing,
    venues: mergedVenues(headers, venueOrder),
    scenarios: mergedScenarios(headers),
    parts: parts.map(({ folder, hash, record }) => ({
      folder: basename(resolve(folder)),
      sha256: hash,
      seed: record.header.seed,
    })),
  };
}

interface Part {
  readonly folder: string;
  readonly hash: string;
  readonly record: RunRecord;
}

function readParts(folders: readonly string[]): Part[] {
  const parts = folders
    .map((folder) => ({ folder, record: readRecord(folder), hash: hashOf(join(folder, RECORD)) }))
    .sort((a, b) => a.record.header.startedAt.localeCompare(b.record.header.startedAt));
  for (const [index, { folder, hash, record }] of parts.entries()) {
    if (record.header.command === 'audit')
      throw new InputError(`${folder} is an audit. To join audits, give all the files to one audit`);
    for (const earlier of parts.slice(0, index)) {
      const problem = earlier.hash === hash ? 'they are the same run' : differenceOfRuns(earlier.record, record);
      if (problem) throw new InputError(`Cannot merge ${earlier.folder} and ${folder}: ${problem}`);
    }
  }
  return parts;
}

/** Writes one record from several. Where two played the same scenario, the later is a retry of the earlier. */
export function mergeRecords(folders: readonly string[], out: string, venueOrder: readonly string[]): void {
  if (folders.length === 1) {
    readRecord(folders[0]!);
    clearReports(out);
    return [RECORD, TRAFFIC].forEach((name) => copyFileSync(join(folders[0]!, name), join(out, name)));
  }
  const parts = readParts(folders);
  const entries: RecordEntry[] = [{ type: 'run', ...mergedHeader(parts, venueOrder) }];
  clearReports(out);
  writeFileSync(join(out, TRAFFIC), '');
  let offset = 0;
  for (const { folder, record } of parts) {
    if (record.introduction) entries.push({ ...record.introduction, type: 'introduction' });
    for (const each of record.exchanges) entries.push({ ...each, type: 'exchange', after: each.after! + offset });
    for (const { traffic, ...each } of record.attempts)
      entries.push({ ...each, type: 'attempt', traffic: [traffic[0] + offset, traffic[1] + offset] });
    for (const each of record.findings) entries.push({ ...each, type: 'finding' });
    const lines = wholeLines(join(folder, TRAFFIC));
    appendFileSync(join(out, TRAFFIC), lines.map((line) => `${line}\n`).join(''));
    offset += lines.length;
  }
  const ends = parts.flatMap(({ record }) => record.end ?? []).sort((a, b) => a.endedAt.localeCompare(b.endedAt));
  if (ends.length === parts.length)
    entries.push({ type: 'end', endedAt: ends.at(-1)!.endedAt, stopped: ends.find(({ stopped }) => stopped)?.stopped });
  writeFileSync(join(out, RECORD), entries.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
}
