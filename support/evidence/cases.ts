import { explain, wireLog } from './explain.js';
import type { Finding, RecordedMessage, RecordedStep, RuleEntry, RunRecord, Status } from './record.js';
import { ruleOf, scenarioResults } from './result.js';

/** One line of a test report: a scenario, or something that a check saw beside the scenarios. */
export interface ReportCase {
  readonly key: string;
  readonly name: string;
  readonly venue: string;
  readonly area: string;
  readonly rule: RuleEntry;
  readonly tags: readonly string[];
  readonly status: Status;
  /** The findings in words, or why it did not run. */
  readonly summary: string;
  readonly wireLog: string;
  readonly findings: readonly Finding[];
  readonly steps: readonly RecordedStep[];
  readonly traffic: readonly RecordedMessage[];
  readonly start: number;
  readonly stop: number;
}

export function reportCases(record: RunRecord): ReportCase[] {
  const started = Date.parse(record.header.startedAt);

  function place(
    venueName: string,
    id: string,
    findings: readonly Finding[],
    reason = '',
  ): Pick<ReportCase, 'venue' | 'area' | 'rule' | 'findings' | 'summary' | 'wireLog'> {
    const venue = record.header.venues.find(({ name }) => name === venueName)!;
    const area = id.replace(/-\d+$/, '');
    const explained = findings.map((finding) => explain(finding, ruleOf(record, venueName, finding.rule)).join('\n'));
    return {
      venue: venue.title,
      area: `${area} ${venue.areas[area] ?? ''}`.trim(),
      rule: ruleOf(record, venueName, id),
      findings,
      summary: explained.join('\n\n') || reason,
      wireLog: [...new Set(findings.map((finding) => wireLog(finding).join('\n')))].join('\n\n'),
    };
  }

  const played = scenarioResults(record).map(({ key, name, venue, rules, tags, status, reason, attempt }) => ({
    key,
    name,
    tags,
    status,
    ...place(venue, rules[0]!, attempt?.findings ?? [], reason),
    steps: attempt?.steps ?? [],
    traffic: attempt ? record.traffic.slice(...attempt.traffic) : [],
    start: attempt?.start ?? started,
    stop: attempt?.stop ?? started,
  }));
  const watched = record.findings.map((finding, index): ReportCase => ({
    key: `${finding.venue} ${finding.rule} finding ${index + 1}`,
    name: "Seen in the member's traffic",
    tags: [finding.rule],
    status: finding.severity === 'failure' ? 'fail' : 'advisory',
    ...place(finding.venue, finding.rule, [finding]),
    steps: [],
    traffic: finding.messages,
    start: started,
    stop: started,
  }));
  return [...played, ...watched];
}
