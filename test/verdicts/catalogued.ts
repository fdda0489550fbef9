import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Audit } from '../../support/audit/audit.js';
import { TRAFFIC } from '../../support/evidence/record-files.js';
import { Recorder } from '../../support/evidence/recorder.js';
import { describeFinding, isFailure, subjectOf, trial } from './trial.js';

/** The rules that the checks found broken during a run, and those that an audit of its record finds. */
async function withAudit(subject, quirk, options) {
  const folder = mkdtempSync(join(tmpdir(), 'venuecert-'));
  const live = new Set();
  const noting = (check) => ({
    ...check,
    watch: (judge) => check.watch({ ...judge, broken: (rule, breach) => (live.add(rule), judge.broken(rule, breach)) }),
  });
  try {
    const noted = { ...subject, setup: { ...subject.setup, checks: subject.setup.checks.map(noting) } };
    const outcome = await trial(noted, quirk, { ...options, recorder: Recorder.start(folder, {}) });
    const audit = new Audit({ ...subject, logins: [] });
    if (live.size > 0) await audit.readFile(join(folder, TRAFFIC), false);
    return { ...outcome, live, audited: new Set(audit.conclude().findings.map(({ rule }) => rule)) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function judge(subject, { rule, quirk, advisory }, { whole, seed }) {
  const own = subject.scenarios.filter(({ rules }) => rules.includes(rule));
  const enough = whole ? undefined : (finding) => finding.rule === rule && (advisory || isFailure(finding));
  const scenarios = whole ? subject.scenarios : [...own, ...subject.scenarios.filter((each) => !own.includes(each))];
  const { findings, stopped, live, audited } = await withAudit(subject, quirk, { scenarios, seed, enough });
  const failed = new Set(findings.filter(isFailure).map((finding) => finding.rule));
  const marks = [
    failed.has(rule) ? 'failed' : findings.some((finding) => finding.rule === rule) ? 'advisory' : 'missed',
    ...(live.has(rule) ? ['on the wire', audited.has(rule) ? 'audited alike' : 'audited otherwise'] : []),
  ];
  const others = [...failed].filter((each) => each !== rule);
  const details = [
    others.length > 0 && `also ${others.join(' ')}`,
    stopped,
    findings[0] && describeFinding(findings[0]),
  ];
  return {
    ok: marks[0] === (advisory ? 'advisory' : 'failed') && !marks.includes('audited otherwise'),
    marks,
    others: whole ? others.length : undefined,
    detail: details.filter(Boolean).join('; '),
  };
}

/** Each fault of the catalogue. A whole certification is played for each only where `whole` asks for it. */
export async function* cataloguedCases(subject) {
  for (const fault of await subject.profile.faults()) {
    const suited = fault.needs?.(subject.setup) ? subjectOf(subject.profile, { nextExpected: true }) : subject;
    yield { name: fault.name, play: (options) => judge(suited, fault, options) };
  }
}
