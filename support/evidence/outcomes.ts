import type { Waiver } from '../venues/common/settings.js';
import type { Attempt, Finding, RuleEntry, RunRecord, ScenarioEntry, Status } from './record.js';

export interface ScenarioResult extends ScenarioEntry {
  readonly status: Status;
  readonly reason?: string;
  /** The one that counts. */
  readonly attempt?: Attempt;
  /** Other times that it was played. */
  readonly otherAttempts: readonly Attempt[];
}

export function groupBy<T>(items: readonly T[], keysOf: (item: T) => string | readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of [keysOf(item)].flat()) {
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)!.push(item);
    }
  }
  return groups;
}

export function ruleOf({ header }: Pick<RunRecord, 'header'>, venue: string, id: string): RuleEntry {
  const rules = header.venues.find(({ name }) => name === venue)?.rules;
  return rules?.find((rule) => rule.id === id) ?? { id, title: id, source: '' };
}

export function waiverOf({ header }: Pick<RunRecord, 'header'>, venue: string, rule: string): Waiver | undefined {
  return header.venues.find(({ name }) => name === venue)?.waivers?.find((waiver) => waiver.rule === rule);
}

export function waiverText({ name, reason }: Waiver): string {
  return `Waived by ${name}: ${reason}`;
}

export function isUnwaivedFailure(record: RunRecord, { venue, rule, severity }: Finding): boolean {
  return severity === 'failure' && !waiverOf(record, venue, rule);
}

function waiverOver(record: RunRecord, { venue, rules }: ScenarioEntry, attempt?: Attempt): Waiver | undefined {
  const findings = attempt?.findings ?? [];
  if (findings.some((finding) => isUnwaivedFailure(record, finding))) return undefined;
  const failure = findings.find(({ severity }) => severity === 'failure');
  if (failure) return waiverOf(record, venue, failure.rule);
  return rules.every((rule) => waiverOf(record, venue, rule)) ? waiverOf(record, venue, rules[0]!) : undefined;
}

/** Each scenario with its outcome. The last attempt counts, but one that was cut short undoes nothing. */
export function scenarioResults(record: RunRecord): ScenarioResult[] {
  const attempts = groupBy(record.attempts, ({ scenario }) => scenario);
  return record.header.scenarios.map((scenario) => {
    const own = attempts.get(scenario.key) ?? [];
    const attempt =
      own.findLast(({ status }) => status !== 'not-run' && status !== 'not-applicable') ??
      own.findLast(({ status }) => status !== 'not-run') ??
      own.at(-1);
    const otherAttempts = own.filter((each) => each !== attempt && each.steps.length > 0);
    const waiver = waiverOver(record, scenario, attempt);
    const reason = attempt ? attempt.reason : (record.end?.stopped ?? 'The run did not reach it');
    return {
      ...scenario,
      status: waiver ? 'waived' : (attempt?.status ?? 'not-run'),
      reason: waiver ? waiverText(waiver) : reason,
      attempt,
      otherAttempts,
    };
  });
}
