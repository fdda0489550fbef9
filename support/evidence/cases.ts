import { explain, wireLog } from './explain.js';
import { printable } from './messages.js';
import { groupBy, ruleOf, scenarioResults, waiverOf, waiverText } from './outcomes.js';
import type { Attempt, Finding, RuleEntry, RunRecord, ScenarioEntry, Status } from './record.js';
import type { Result, RuleResult } from './result.js';

export const WATCHED = 'Seen in the traffic';

/** One line of a test report: a scenario, or what the checks saw beside the scenarios. */
export interface ReportCase extends Pick<ScenarioEntry, 'key' | 'name' | 'tags'> {
  /** Its title. */
  readonly venue: string;
  readonly area: string;
  readonly rule: RuleEntry;
  /** What else it proves. */
  readonly otherRules: readonly RuleEntry[];
  readonly status: Status;
  /** The findings in words, or why it did not run. */
  readonly summary: string;
  readonly wireLog: string;
  readonly findings: readonly Finding[];
  readonly attempt?: Attempt;
  readonly start: number;
  readonly stop: number;
  /** Its other attempts. */
  readonly retries: readonly ReportCase[];
}

export function areaOf({ header }: RunRecord, venue: string, rule: string): string {
  const area = /^([A-Z]+-[A-Z]+)-\d+$/.exec(rule)?.[1];
  const title = header.venues.find(({ name }) => name === venue)?.areas[area ?? ''];
  return title ? `${title} (${area})` : (area ?? 'Other rules');
}

export function reportCases(record: RunRecord, result: Result): ReportCase[] {
  const started = Date.parse(record.header.startedAt);

  function describe(
    venue: string,
    [id, ...others]: readonly string[],
    { findings = [], reason, attempt }: { findings?: readonly Finding[]; reason?: string; attempt?: Attempt },
  ): Omit<ReportCase, 'key' | 'name' | 'tags' | 'status'> {
    const explained = findings.map((finding) => explain(finding, ruleOf(record, venue, finding.rule)).join('\n'));
    return {
      venue: record.header.venues.find(({ name }) => name === venue)!.title,
      area: areaOf(record, venue, id!),
      rule: ruleOf(record, venue, id!),
      otherRules: others.map((other) => ruleOf(record, venue, other)),
      findings,
      summary: [reason ? printable(reason) : [], explained].flat().join('\n\n'),
      wireLog: [...new Set(findings.map((finding) => wireLog(finding).join('\n')))].join('\n\n'),
      attempt,
      start: attempt?.start ?? started,
      stop: attempt?.stop ?? started,
      retries: [],
    };
  }

  function watched({ venue, id, ...rule }: RuleResult, findings: readonly Finding[] = []): ReportCase {
    const waiver = waiverOf(record, venue, id);
    const failed = findings.some(({ severity }) => severity === 'failure');
    return {
      key: `${venue} ${id} watched`,
      name: rule.status === 'not-run' && record.audit ? 'Not shown by the traffic' : WATCHED,
      tags: [id],
      status: waiver || record.audit ? rule.status : failed ? 'fail' : 'advisory',
      ...describe(venue, [id], { findings, reason: waiver ? waiverText(waiver) : record.audit && rule.reason }),
    };
  }

  const played = scenarioResults(record).map(({ key, name, venue, rules, tags, status, reason, ...tried }) => ({
    ...{ key, name, tags, status },
    ...describe(venue, rules, { findings: tried.attempt?.findings, reason, attempt: tried.attempt }),
    retries: tried.otherAttempts.map((attempt) => ({
      ...{ key, name, tags, status: attempt.status },
      ...describe(venue, rules, { ...attempt, attempt }),
    })),
  }));
  const seen = groupBy(record.findings, ({ venue, rule }) => venue + rule);
  const others = result.rules.filter(({ venue, id }) => record.audit ?? seen.has(venue + id));
  return [...played, ...others.map((rule) => watched(rule, seen.get(rule.venue + rule.id)))];
}
