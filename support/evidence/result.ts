import type { Attempt, Finding, RuleEntry, RunRecord, ScenarioEntry, Status, Verdict } from './record.js';

export interface ScenarioResult extends ScenarioEntry {
  readonly status: Status;
  readonly reason?: string;
  readonly attempt?: Attempt;
}

export interface RuleResult extends RuleEntry {
  readonly venue: string;
  readonly status: Status;
  readonly reason?: string;
}

export interface Result {
  readonly format: 1;
  readonly venue: string;
  readonly verdict: Verdict;
  /** The built-in member was in the seat: the run says nothing of any real gateway. */
  readonly demonstration: boolean;
  readonly seat?: string;
  readonly member?: RunRecord['header']['member'];
  readonly seed: number;
  readonly stopped?: string;
  readonly rules: readonly RuleResult[];
  readonly findings: readonly (Finding & { readonly message: string; readonly source: string })[];
}

/** Each scenario with its last attempt. */
export function scenarioResults({ header, attempts, end }: RunRecord): ScenarioResult[] {
  const latest = new Map(attempts.map((attempt) => [attempt.scenario, attempt]));
  return header.scenarios.map((scenario) => {
    const attempt = latest.get(scenario.key);
    if (attempt) return { ...scenario, status: attempt.status, reason: attempt.reason, attempt };
    return { ...scenario, status: 'not-run', reason: end?.stopped ?? 'The run did not reach it' };
  });
}

export function ruleOf({ header }: RunRecord, venue: string, id: string): RuleEntry {
  const rules = header.venues.find(({ name }) => name === venue)?.rules;
  return rules?.find((rule) => rule.id === id) ?? { id, title: id, source: '' };
}

function isRequired({ tags }: ScenarioEntry): boolean {
  return !tags.includes('advisory');
}

function statusOf(
  scenarios: readonly ScenarioResult[],
  findings: readonly Finding[],
): Omit<RuleResult, keyof RuleEntry | 'venue'> {
  if (findings.some(({ severity }) => severity === 'failure')) return { status: 'fail' };
  // A scenario that failed on another of its rules has proved nothing about this one.
  const open = scenarios.filter(({ status }) => status === 'not-run' || status === 'fail');
  const passed = scenarios.some(({ status }) => status === 'pass' || status === 'advisory');
  const missing = open.find(isRequired) ?? (passed || findings.length > 0 ? undefined : open[0]);
  if (missing) return { status: 'not-run', reason: missing.reason ?? 'Its scenario failed on another rule' };
  if (findings.length > 0) return { status: 'advisory' };
  return passed ? { status: 'pass' } : { status: 'not-applicable', reason: scenarios[0]?.reason };
}

export function resultOf(record: RunRecord): Result {
  const { header, introduction, end } = record;
  const scenarios = scenarioResults(record);
  const findings = [...scenarios.flatMap(({ attempt }) => attempt?.findings ?? []), ...record.findings];
  const rules = header.venues.flatMap(({ name: venue }) => {
    const ownScenarios = scenarios.filter((scenario) => scenario.venue === venue);
    const ownFindings = findings.filter((finding) => finding.venue === venue);
    const ids = new Set([
      ...ownScenarios.flatMap((scenario) => scenario.rules),
      ...ownFindings.map(({ rule }) => rule),
    ]);
    return [...ids].sort().map((id) => ({
      ...ruleOf(record, venue, id),
      venue,
      ...statusOf(
        ownScenarios.filter((scenario) => scenario.rules.includes(id)),
        ownFindings.filter(({ rule }) => rule === id),
      ),
    }));
  });
  const failed = findings.some(({ severity }) => severity === 'failure');
  const unfinished = scenarios.some((scenario) => scenario.status === 'not-run' && isRequired(scenario));
  const proved = rules.some(({ status }) => status === 'pass' || status === 'advisory');
  const { gateway = introduction?.gateway, version = introduction?.version } = header.member ?? {};
  return {
    format: 1,
    venue: header.venues.map(({ name }) => name).join(','),
    verdict: failed ? 'fail' : unfinished || !proved ? 'incomplete' : 'pass',
    demonstration: header.seat === 'simulated' || introduction?.simulated === true,
    seat: header.seat,
    member: header.member && { ...header.member, gateway, version },
    seed: header.seed,
    stopped: end?.stopped,
    rules,
    findings: findings.map((finding) => ({
      ...finding,
      message: `Expected: ${finding.expected}. Actual: ${finding.actual}`,
      source: ruleOf(record, finding.venue, finding.rule).source,
    })),
  };
}
