import { placeOf } from '../explain.js';
import { markup, type Content } from '../html.js';
import { groupBy, scenarioResults } from '../outcomes.js';
import type { Finding, RunRecord, Severity, Status } from '../record.js';
import type { Result, RuleResult } from '../result.js';
import { CAUSE_WORDS, counted, STATUS_WORDS, utc } from '../wording.js';
import { outcome, pairs, section, table } from './parts.js';

// All that keeps a certificate from being a plain pass.

function findingsSection(record: RunRecord, result: Result, severity: Severity, title: string): Content {
  const scenarioOf = new Map(
    scenarioResults(record).flatMap(({ name, attempt }) =>
      (attempt?.findings ?? []).map((finding) => [finding.messages, name] as const),
    ),
  );
  const where = (finding: Finding): string => {
    const message = finding.cause === 'message' && finding.messages.at(-1);
    const name = scenarioOf.get(finding.messages);
    const sender = message && (message.from === 'venue' ? 'the venue' : (message.login ?? 'the member'));
    const places = [
      name && `Scenario "${name}"`,
      placeOf(finding),
      message && `${message.title} from ${sender}, ${utc(message.time)}`,
    ];
    return places.filter(Boolean).join('; ');
  };
  const found = groupBy(result.findings, (each) =>
    each.severity === severity && !each.waived ? each.venue + each.rule : [],
  );
  const articles = result.rules.flatMap((rule) => {
    const [first, ...more] = found.get(rule.venue + rule.id) ?? [];
    if (!first) return [];
    const times = result.breaches?.[rule.id] ?? more.length + 1;
    return markup`<article class="${severity === 'failure' ? '' : 'other'}"><h3>${rule.id}: ${rule.title}</h3>${pairs([
      ['Clause', rule.source],
      ['What happened', CAUSE_WORDS[first.cause]],
      ['Expected', first.expected],
      ['Actual', first.actual],
      ['Where', where(first)],
      ['How often', times > 1 && `${counted(times, 'finding')}. This is the first.`],
    ])}</article>`;
  });
  return articles.length > 0 && section(title, articles);
}

function waivers({ rules }: Result): Content {
  const rows = rules.flatMap(({ id, title, waiver }) =>
    waiver ? [[markup`<b>${id}</b> ${title}`, waiver.reason, waiver.name, outcome(waiver.outcome)]] : [],
  );
  return (
    rows.length > 0 && section('Waivers', table({ Rule: 35, Reason: 33, 'Waived by': 17, 'Without it': 15 }, rows))
  );
}

function retries(record: RunRecord): Content {
  const rows = scenarioResults(record).flatMap(({ name, rules, attempt, otherAttempts }) => {
    if (otherAttempts.length === 0) return [];
    const attempts = [...otherAttempts, attempt!].sort((a, b) => a.start - b.start);
    const lines = attempts.map(
      (each) =>
        markup`${utc(new Date(each.start).toISOString())}: ${outcome(each.status)}${each === attempt && ' (counts)'}<br>`,
    );
    return [[markup`<b>${rules[0]}</b> ${name}`, lines]];
  });
  const about = markup`<p>These scenarios were played more than once. Every attempt is in the record.</p>`;
  return rows.length > 0 && section('Retries', about, table({ Scenario: 55, Attempts: 45 }, rows));
}

function damages({ damages: listed = [], damaged = 0 }: Result): Content {
  const rows = listed.map((damage) => [placeOf(damage), damage.problem]);
  const more = damaged > rows.length && markup`<p>These are the first ${rows.length} of ${damaged}.</p>`;
  return rows.length > 0 && section('Damaged messages', more, table({ Where: 45, Damage: 55 }, rows));
}

function untested({ rules }: Result, status: Status): Content {
  const reasons = groupBy<RuleResult>(rules, (rule) => (rule.status === status ? (rule.reason ?? '') : []));
  const rows = [...reasons].map(([reason, own]) => [
    reason,
    own.map(({ id }, index) => markup`${index > 0 && ', '}<span class="id">${id}</span>`),
  ]);
  return rows.length > 0 && section(STATUS_WORDS[status], table({ Why: 35, Rules: 65 }, rows));
}

export function exceptions(record: RunRecord, result: Result): Content {
  return [
    findingsSection(record, result, 'failure', 'Failures'),
    waivers(result),
    findingsSection(record, result, 'advisory', 'Advisories'),
    retries(record),
    !!result.notes?.length &&
      section('Limits of this audit', markup`<ul>${result.notes.map((note) => markup`<li>${note}</li>`)}</ul>`),
    damages(result),
    untested(result, 'not-run'),
    untested(result, 'not-applicable'),
  ];
}
