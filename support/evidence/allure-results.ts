import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ReportCase } from './cases.js';
import { messageLine } from './messages.js';
import type { RecordedStep, Status } from './record.js';

const STATUSES: Readonly<Record<Status, string>> = {
  pass: 'passed',
  fail: 'failed',
  advisory: 'broken',
  waived: 'skipped',
  'not-applicable': 'skipped',
  'not-run': 'unknown',
};

function allureStep({ text, table = [], status }: RecordedStep): object {
  const [header = [], ...rows] = table;
  const rowText = (row: readonly string[]): string =>
    row.flatMap((cell, column) => (cell === '' ? [] : `${header[column]}: ${cell}`)).join(', ');
  const parameters = rows.map((row, index) => ({ name: `${index + 1}`, value: rowText(row) }));
  return { name: text, status, stage: 'finished', parameters };
}

function allureResult(each: ReportCase, id: string): object {
  const { rule, tags, status } = each;
  const labels = {
    parentSuite: each.venue,
    suite: each.area,
    subSuite: `${rule.id} ${rule.title}`,
    severity: tags.includes('advisory') ? 'minor' : 'critical',
  };
  return {
    uuid: id,
    historyId: id,
    name: each.name,
    fullName: each.key,
    description: `**${rule.id}** ${rule.title}\n\nClause: ${rule.source}`,
    status: STATUSES[status],
    statusDetails: status === 'pass' ? {} : { message: each.summary, trace: each.wireLog },
    stage: 'finished',
    start: each.start,
    stop: each.stop,
    labels: [
      ...Object.entries(labels).map(([name, value]) => ({ name, value })),
      ...tags.map((value) => ({ name: 'tag', value })),
    ],
    steps: each.steps.map(allureStep),
    attachments:
      each.traffic.length > 0 ? [{ name: 'Messages', source: `${id}-attachment.txt`, type: 'text/plain' }] : [],
  };
}

export function writeAllureResults(folder: string, cases: readonly ReportCase[]): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const each of cases) {
    const id = createHash('sha256').update(each.key).digest('hex').slice(0, 32);
    writeFileSync(join(folder, `${id}-result.json`), JSON.stringify(allureResult(each, id)));
    if (each.traffic.length > 0)
      writeFileSync(join(folder, `${id}-attachment.txt`), each.traffic.map(messageLine).join('\n'));
  }
}
