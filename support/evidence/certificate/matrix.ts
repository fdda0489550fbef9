import { areaOf, WATCHED } from '../cases.js';
import { printable } from '../messages.js';
import { groupBy, scenarioResults } from '../outcomes.js';
import type { RunRecord, Status } from '../record.js';
import type { Result, RuleResult } from '../result.js';

export interface Evidence {
  readonly name: string;
  readonly status: Status;
  readonly reason?: string;
  readonly attempts: number;
}

/** From clause to rule to scenario to outcome. */
export interface MatrixRow {
  readonly rule: RuleResult;
  readonly area: string;
  readonly evidence: readonly Evidence[];
}

export function matrixOf(record: RunRecord, { rules }: Result): MatrixRow[] {
  const played = groupBy(scenarioResults(record), ({ venue, rules }) => rules.map((id) => venue + id));
  const seen = groupBy(record.findings, ({ venue, rule }) => venue + rule);
  return rules.map((rule) => {
    const evidence = (played.get(rule.venue + rule.id) ?? []).map(
      ({ name, status, reason, attempt, otherAttempts }): Evidence => ({
        ...{ name, status, reason },
        attempts: otherAttempts.length + (attempt?.steps.length ? 1 : 0),
      }),
    );
    if (record.audit ?? seen.has(rule.venue + rule.id)) {
      const name = rule.status === 'not-run' ? 'None' : WATCHED;
      evidence.push({ name, status: rule.status, reason: rule.reason, attempts: 0 });
    }
    return { rule, area: areaOf(record, rule.venue, rule.id), evidence };
  });
}

/** A spreadsheet would run a cell that opens like a formula. */
function cell(text: string): string {
  return `"${printable(text)
    .replace(/^\s*[=+\-@]/, "'$&")
    .replaceAll('"', '""')}"`;
}

const COLUMNS = 'run,venue,area,clause,rule,requirement,rule outcome,scenario,scenario outcome,attempts,note';

/** With a byte order mark, or Excel misreads it. Each row names the kind of run, so that no extract can mislead. */
export function matrixCsv(matrix: readonly MatrixRow[], kind: string): string {
  const rows = matrix.flatMap(({ rule, area, evidence }) =>
    evidence.map(({ name, status, attempts, reason = rule.reason ?? '' }) =>
      [kind, rule.venue, area, rule.source, rule.id, rule.title, rule.status, name, status, `${attempts}`, reason]
        .map(cell)
        .join(','),
    ),
  );
  return `\ufeff${[COLUMNS, ...rows].join('\r\n')}\r\n`;
}
