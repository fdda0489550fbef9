import { createHash } from 'node:crypto';
import type { ReportCase } from '../cases.js';
import { markup } from '../html.js';
import { printable } from '../messages.js';
import { DEMONSTRATION, type Fact } from '../overview.js';
import type { RecordedStep, RuleEntry, RunRecord, Status } from '../record.js';
import { CATEGORIES, categoryOf } from './categories.js';
import { ladder } from './ladder.js';

const STATUSES: Readonly<Record<Status, string>> = {
  pass: 'passed',
  fail: 'failed',
  advisory: 'broken',
  waived: 'skipped',
  'not-applicable': 'skipped',
  'not-run': 'unknown',
};

function idOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

function allureStep({ text, table = [], status }: RecordedStep): object {
  const [header = [], ...rows] = table;
  const rowText = (row: readonly string[]): string =>
    row.flatMap((cell, column) => (cell === '' ? [] : `${header[column]}: ${cell}`)).join(', ');
  const parameters = rows.map((row, index) => ({ name: `${index + 1}`, value: rowText(row) }));
  return { name: text, status, stage: 'finished', parameters };
}

function description({ rule, otherRules, tags }: ReportCase, demonstration: boolean): string {
  const clause = ({ id, title, source }: RuleEntry): ReturnType<typeof markup> =>
    markup`<p><b>${id}: ${title}</b><br>Clause: ${source || 'not stated'}</p>`;
  const weight = tags.includes('advisory') ? 'Advisory: it cannot fail the run.' : 'Required.';
  return markup`${demonstration && markup`<p><b>${DEMONSTRATION}.</b></p>`}${clause(rule)}<p>${weight}</p>${
    otherRules.length > 0 && markup`<p>It also tests:</p>${otherRules.map(clause)}`
  }`.markup;
}

function allureResult(each: ReportCase, uuid: string, demonstration: boolean): object {
  const { rule, tags, status } = each;
  const labels = {
    parentSuite: each.venue,
    suite: each.area,
    subSuite: rule.id === rule.title ? rule.id : `${rule.id} ${rule.title}`,
    severity: tags.includes('advisory') ? 'minor' : 'critical',
  };
  return {
    uuid,
    historyId: idOf(each.key),
    testCaseId: idOf(each.key),
    name: each.name,
    fullName: each.key,
    descriptionHtml: description(each, demonstration),
    status: STATUSES[status],
    statusDetails: status === 'pass' ? {} : { message: `${categoryOf(each)}.\n${each.summary}`, trace: each.wireLog },
    stage: 'finished',
    start: each.start,
    stop: each.stop,
    labels: [
      ...Object.entries(labels).map(([name, value]) => ({ name, value })),
      ...tags.map((value) => ({ name: 'tag', value })),
    ],
    steps: each.attempt?.steps.map(allureStep) ?? [],
  };
}

/** In the syntax of Java's properties. */
function environment(facts: readonly Fact[]): string {
  const escaped = (text: string): string =>
    printable(text)
      .replaceAll('\\', '\\\\')
      .replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return facts.map(([name, value]) => `${name.replaceAll(' ', '\\ ')}=${escaped(value)}\n`).join('');
}

/** The files of allure-results, by name. */
export function allureResults(
  record: RunRecord,
  cases: readonly ReportCase[],
  { facts, demonstration }: { facts: readonly Fact[]; demonstration: boolean },
): Map<string, string> {
  const files = new Map([
    ['categories.json', JSON.stringify(CATEGORIES)],
    ['environment.properties', environment(facts)],
  ]);
  for (const counting of cases) {
    // Allure takes the latest for the one that counts.
    const retries = counting.retries.filter(({ start }) => start < counting.start);
    for (const [index, each] of [counting, ...retries].entries()) {
      const uuid = idOf(`${each.key} ${index}`);
      const drawing = ladder(record, each);
      const source = `${uuid}-attachment.html`;
      if (drawing) files.set(source, drawing);
      const attachments = drawing ? [{ name: 'Messages', source, type: 'text/html' }] : [];
      files.set(`${uuid}-result.json`, JSON.stringify({ ...allureResult(each, uuid, demonstration), attachments }));
    }
  }
  return files;
}
