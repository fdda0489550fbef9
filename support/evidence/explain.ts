import { messageLine, printable } from './messages.js';
import type { Finding, RuleEntry } from './record.js';

/** A finding in full: rule, clause, expected and actual. */
export function explain(finding: Finding, rule: RuleEntry): string[] {
  return [
    `${rule.id}${finding.severity === 'advisory' ? ' (advisory)' : ''}: ${rule.title}`,
    ...(rule.source ? [`Clause:   ${rule.source}`] : []),
    `Expected: ${printable(finding.expected)}`,
    `Actual:   ${printable(finding.actual)}`,
  ];
}

export function wireLog(finding: Finding): string[] {
  return finding.messages.map(messageLine);
}
