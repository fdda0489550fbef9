import { markup, page, type Content } from '../html.js';
import { groupBy } from '../outcomes.js';
import { DEMONSTRATION, factsOf, subjectOf, titleOf } from '../overview.js';
import type { RunRecord, Status } from '../record.js';
import type { Result } from '../result.js';
import { counted, STATUS_MEANINGS, STATUS_WORDS } from '../wording.js';
import { abilities } from './abilities.js';
import { exceptions } from './exceptions.js';
import type { MatrixRow } from './matrix.js';
import { outcome, pairs, section, table } from './parts.js';
import { DEMONSTRATION_STYLE, STYLE } from './style.js';

/** What ties a printed page to its record. */
export interface Provenance {
  readonly recordHash: string;
  /** The fingerprint of the key that signs the manifest. */
  readonly signer?: string;
}

function countOf({ rules }: Result, status: string): number {
  return rules.filter((rule) => rule.status === status).length;
}

function verdictText({ audit }: RunRecord, result: Result): string {
  const [failed, passed, unrun, waived] = ['fail', 'pass', 'not-run', 'waived'].map((each) => countOf(result, each));
  const texts = {
    fail: `${counted(failed!, 'rule')} ${failed === 1 ? 'was' : 'were'} broken. See "Failures" below.`,
    incomplete: `No rule was broken, but the test is not finished: ${counted(unrun!, 'rule')} did not run. This is not a pass.`,
    pass: audit
      ? `The traffic breaks no rule. It shows ${counted(passed!, 'rule')} being kept, and says nothing about the rest. An audit is not a certification.`
      : 'Every required rule in scope was tested and kept.',
  };
  return texts[result.verdict] + (waived ? ` This leaves aside ${counted(waived, 'waived rule')}.` : '');
}

function matrixSection(matrix: readonly MatrixRow[]): Content {
  const areas = [...groupBy(matrix, ({ area }) => area)].map(([area, rows]) => {
    const lines = rows.map(({ rule, evidence }) => [
      markup`<small>${rule.source}</small>`,
      markup`<b>${rule.id}</b> ${rule.title !== rule.id && rule.title}`,
      evidence.map(({ name, status, attempts }) => {
        const apart = status !== rule.status || (status !== 'pass' && evidence.length > 1);
        return markup`<div>${evidence.length > 1 && '• '}${name}${apart && markup` (${outcome(status)})`}${attempts > 1 && ` (${attempts} attempts)`}</div>`;
      }),
      outcome(rule.status),
    ]);
    return markup`<h3>${area}</h3>${table({ Clause: 23, Rule: 30, Scenarios: 35, Outcome: 12 }, lines)}`;
  });
  return markup`<div class="sheet">${section('From clause to outcome', markup`<p>The same table is in matrix.csv. Each scenario's steps and messages are in report.html.</p>`, areas)}</div>`;
}

function provenanceSection({ recordHash, signer }: Provenance): Content {
  const limit = signer
    ? "With --key and the signer's public key, it also shows who sealed it."
    : 'This record is not signed: whoever can change its files can also write a new manifest.';
  return section(
    'Checking this certificate',
    markup`<p>This page proves nothing by itself. It belongs to a folder, and the command <b>venuecert verify</b> shows whether any file there was changed, removed or added. ${limit}</p>`,
    pairs([
      ['SHA-256 of record.jsonl', markup`<small>${recordHash}</small>`],
      ['Signing key', signer && markup`<small>${signer}</small>`],
    ]),
  );
}

/** One page that stands alone and prints well. */
export function certificate(
  record: RunRecord,
  result: Result,
  matrix: readonly MatrixRow[],
  provenance: Provenance,
): string {
  const { demonstration, verdict } = result;
  const heading =
    record.header.command === 'certify' && verdict === 'pass' && !demonstration
      ? 'Certificate of conformance testing'
      : 'Record of conformance testing';
  const counts = (Object.keys(STATUS_WORDS) as Status[]).map((status) => [
    outcome(status),
    countOf(result, status),
    STATUS_MEANINGS[status],
  ]);
  const body = [
    demonstration &&
      markup`<p class="demonstration"><b>${DEMONSTRATION}.</b> This page shows what the test looks like. It is no evidence about any firm's software.</p>`,
    markup`<h1>${heading}</h1><p>${subjectOf(record)}</p>`,
    markup`<div class="verdict ${demonstration ? 'incomplete' : verdict}"><strong>${verdict.toUpperCase()}${demonstration && ' (demonstration only)'}</strong><p>${verdictText(record, result)}</p></div>`,
    markup`<p class="quiet">Whoever ran the test made this page. No venue has issued, reviewed or approved it, and it does not replace a venue's own conformance test.</p>`,
    section('Who, what and when', pairs(factsOf(record, result))),
    section('The rules in numbers', table({ Outcome: 18, Rules: 10, Meaning: 72 }, counts)),
    exceptions(record, result),
    abilities(record, result),
    provenanceSection(provenance),
    matrixSection(matrix),
  ];
  return page(titleOf(record, result), STYLE + (demonstration ? DEMONSTRATION_STYLE : ''), body);
}
