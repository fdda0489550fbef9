import type { Waiver } from '../venues/common/settings.js';
import {
  groupBy,
  isUnwaivedFailure,
  ruleOf,
  scenarioResults,
  waiverOf,
  waiverText,
  type ScenarioResult,
} from './outcomes.js';
import type { AuditSummary, Finding, RuleEntry, RunRecord, ScenarioEntry, Status, Verdict } from './record.js';

interface Standing {
  readonly status: Status;
  readonly reason?: string;
}

export interface RuleResult extends RuleEntry, Standing {
  readonly venue: string;
  /** With what the rule would have come to without it. */
  readonly waiver?: Waiver & { readonly outcome: Status };
}

export interface ReportedFinding extends Finding {
  readonly message: string;
  readonly source: string;
  readonly waived?: true;
}

export interface Result extends Partial<Omit<AuditSummary, 'tested'>> {
  readonly format: 1;
  readonly venue: string;
  readonly verdict: Verdict;
  /** The built-in member was in the seat: the run says nothing of any real gateway. */
  readonly demonstration: boolean;
  readonly seat?: string;
  readonly member?: RunRecord['header']['member'];
  readonly seed?: number;
  readonly target?: string;
  readonly stopped?: string;
  readonly rules: readonly RuleResult[];
  readonly findings: readonly ReportedFinding[];
}

function isRequired({ tags }: ScenarioEntry): boolean {
  return !tags.includes('advisory');
}

/** A scenario that failed has proved nothing about its other rules, unless its fault is waived and it played through. */
function isProof({ status, attempt }: ScenarioResult): boolean {
  if (attempt?.status !== 'fail') return attempt?.status === 'pass' || attempt?.status === 'advisory';
  return status === 'waived' && attempt.steps.every((step) => step.status === 'passed');
}

function playedStanding(scenarios: readonly ScenarioResult[], findings: readonly Finding[]): Standing {
  const open = scenarios.filter((each) => !isProof(each) && each.attempt?.status !== 'not-applicable');
  const passed = scenarios.some(isProof);
  const missing = open.find(isRequired) ?? (passed || findings.length > 0 ? undefined : open[0]);
  if (missing) {
    const failed = missing.attempt?.status === 'fail';
    return { status: 'not-run', reason: failed ? 'Its scenario failed on another rule' : missing.reason };
  }
  if (findings.length > 0) return { status: 'advisory' };
  return passed ? { status: 'pass' } : { status: 'not-applicable', reason: scenarios[0]?.reason };
}

function auditedStanding({ tested }: AuditSummary, id: string, findings: readonly Finding[]): Standing {
  if (findings.length > 0) return { status: 'advisory' };
  return tested.includes(id) ? { status: 'pass' } : { status: 'not-run', reason: 'The traffic does not show it' };
}

function ruleResults(record: RunRecord, scenarios: ScenarioResult[], findings: readonly Finding[]): RuleResult[] {
  const { header, audit } = record;
  return header.venues.flatMap(({ name: venue, rules }) => {
    const scenariosBy = groupBy(scenarios, (each) => (each.venue === venue ? each.rules : []));
    const findingsBy = groupBy(findings, (each) => (each.venue === venue ? each.rule : []));
    const audited = audit ? [...rules.map(({ id }) => id), ...audit.tested] : [];
    return [...new Set([...scenariosBy.keys(), ...findingsBy.keys(), ...audited])].sort().map((id) => {
      const found = findingsBy.get(id) ?? [];
      const unfailed = audit ? auditedStanding(audit, id, found) : playedStanding(scenariosBy.get(id) ?? [], found);
      const standing: Standing = found.some(({ severity }) => severity === 'failure') ? { status: 'fail' } : unfailed;
      const rule = { ...ruleOf(record, venue, id), venue };
      const waiver = waiverOf(record, venue, id);
      if (!waiver) return { ...rule, ...standing };
      return { ...rule, status: 'waived', reason: waiverText(waiver), waiver: { ...waiver, outcome: standing.status } };
    });
  });
}

function isComplete(scenarios: readonly ScenarioResult[], rules: readonly RuleResult[]): boolean {
  const required = new Set(scenarios.filter(isRequired).flatMap(({ venue, rules }) => rules.map((id) => venue + id)));
  return (
    scenarios.some(isProof) && !rules.some(({ venue, id, status }) => status === 'not-run' && required.has(venue + id))
  );
}

export function resultOf(record: RunRecord): Result {
  const { header, introduction, audit, end } = record;
  const scenarios = scenarioResults(record);
  const findings = [...scenarios.flatMap(({ attempt }) => attempt?.findings ?? []), ...record.findings];
  const rules = ruleResults(record, scenarios, findings);
  const failed = findings.some((finding) => isUnwaivedFailure(record, finding));
  const complete =
    header.command === 'audit' ? audit && !end?.stopped : isComplete(scenarios, rules) && !header.missing;
  const { gateway = introduction?.gateway, version = introduction?.version } = header.member ?? {};
  return {
    format: 1,
    venue: header.venues.map(({ name }) => name).join(','),
    verdict: failed ? 'fail' : complete ? 'pass' : 'incomplete',
    demonstration: header.seat === 'simulated' || introduction?.simulated === true,
    seat: header.seat,
    member: header.member && { ...header.member, gateway, version },
    seed: header.seed,
    target: header.target,
    stopped: header.missing ?? end?.stopped,
    ...(audit && {
      messages: audit.messages,
      damaged: audit.damaged,
      damages: audit.damages,
      files: audit.files,
      notes: audit.notes,
      breaches: audit.breaches,
    }),
    rules,
    findings: findings.map((finding) => ({
      ...finding,
      message: `Expected: ${finding.expected}. Actual: ${finding.actual}`,
      source: ruleOf(record, finding.venue, finding.rule).source,
      waived: waiverOf(record, finding.venue, finding.rule) && true,
    })),
  };
}
