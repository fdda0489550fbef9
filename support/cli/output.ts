import { join } from 'node:path';
import { explain, wireLog } from '../evidence/explain.js';
import { printable } from '../evidence/messages.js';
import type { Attempt, Finding, RuleEntry, Status } from '../evidence/record.js';
import type { Result } from '../evidence/result.js';
import type { WrittenScenario } from '../harness/catalogue.js';
import { shownPath } from '../harness/step-library.js';
import type { ReadyFile } from '../harness/ready-file.js';

// What commands print.

const LABELS: Readonly<Record<Status, string>> = {
  pass: 'pass',
  fail: 'FAIL',
  advisory: 'advisory',
  waived: 'waived',
  'not-applicable': 'not applicable',
  'not-run': 'not run',
};

export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}

export function printEndpoints({ endpoints, logins }: ReadyFile): void {
  const width = Math.max(...Object.keys(endpoints).map((name) => name.length));
  for (const [name, { protocol, host, port, compId }] of Object.entries(endpoints)) {
    print(`  ${name.padEnd(width)}  ${host}:${port}  ${protocol}${compId ? `, CompID ${compId}` : ''}`);
  }
  print(`  Logins: ${logins.map(({ id }) => id).join(', ')}`);
}

export function printFinding(finding: Finding, rules: readonly RuleEntry[], withMessages = true): void {
  const rule = rules.find(({ id }) => id === finding.rule) ?? { id: finding.rule, title: 'Broken', source: '' };
  print(
    ...explain(finding, rule).map((line) => `    ${line}`),
    ...(withMessages ? wireLog(finding) : []).map((line) => `      ${line}`),
  );
}

export function printAttempt(
  scenario: WrittenScenario,
  attempt: Attempt,
  rules: readonly RuleEntry[],
  place = '',
): void {
  const reason = attempt.reason ? ` (${printable(attempt.reason)})` : '';
  print(`${place}${LABELS[attempt.status].padEnd(8)} ${scenario.rules[0]} ${scenario.name}${reason}`);
  if (attempt.status === 'fail') print(`    Scenario: ${shownPath(scenario.path)}:${scenario.line}`);
  attempt.findings.forEach((finding, index, all) =>
    printFinding(finding, rules, finding.messages !== all[index + 1]?.messages),
  );
}

export function printResult({ verdict, rules, demonstration, stopped, seed }: Result, out?: string): void {
  const counts = Object.entries(LABELS).flatMap(([status, label]) => {
    const count = rules.filter((rule) => rule.status === status).length;
    return count > 0 ? `${count} ${label.toLowerCase()}` : [];
  });
  print('');
  for (const { id, title, source, status } of rules)
    if (status === 'fail') print(`Failed:  ${id} ${title} (${source})`);
  for (const { id, status, reason } of rules) if (status === 'waived') print(`Waived:  ${id} ${printable(reason!)}`);
  if (stopped) print(`Stopped: ${printable(stopped)}`);
  print(
    `Rules:   ${counts.join(', ')}${seed === undefined ? '' : ` (seed ${seed})`}`,
    `Verdict: ${verdict.toUpperCase()}${demonstration ? ', as a demonstration: the member was simulated' : ''}`,
  );
  if (out !== undefined) print(`Report:  ${join(out, 'report.html')}`, `         ${join(out, 'certificate.html')}`);
}
