import { messageLine, printable } from './messages.js';
import type { Finding, Place, RuleEntry } from './record.js';

export function placeOf({ file, line, packet }: Place): string | undefined {
  if (file === undefined) return undefined;
  if (packet !== undefined) return `${file}, packet ${packet}`;
  return line === undefined ? file : `${file}:${line}`;
}

/** A finding in full: rule, clause, expected and actual. */
export function explain(finding: Finding, rule: RuleEntry): string[] {
  return [
    `${rule.id}${finding.severity === 'advisory' ? ' (advisory)' : ''}: ${rule.title}`,
    ...(rule.source ? [`Clause:   ${rule.source}`] : []),
    ...(finding.file === undefined ? [] : [`At:       ${printable(placeOf(finding)!)}`]),
    `Expected: ${printable(finding.expected)}`,
    `Actual:   ${printable(finding.actual)}`,
  ];
}

export function wireLog(finding: Finding): string[] {
  return finding.messages.map(messageLine);
}
