import { excuseFor } from './excuses.js';
import { surveyFeed } from './generate-feed.js';
import { surveyFix } from './generate-fix.js';
import { describeFinding, isFailure, trial } from './trial.js';

/** Every fault that the traffic of a clean certification suggests, each with the scenarios that had its message. */
async function survey(subject, seed) {
  const faults = new Map();
  let playing;
  const found = (name, make) => {
    if (!faults.has(name)) faults.set(name, { make, scenarios: new Set() });
    faults.get(name).scenarios.add(playing);
  };
  const watching = ({ ports }) => ports.forEach((port) => (port.endpoint.fix ? surveyFix : surveyFeed)(port, found));
  const { findings } = await trial(subject, watching, { seed, started: (scenario) => (playing = scenario) });
  if (findings.length > 0) throw new Error(`The correct simulator has a finding: ${describeFinding(findings[0])}`);
  return faults;
}

async function judge(subject, name, { make, scenarios: own }, { seed }) {
  const excuse = excuseFor(name);
  if (excuse) return { ok: true, marks: ['listed'], detail: excuse };
  // What a member read at logon is asked about in scenarios that do not have that message, so those come after.
  const [, endpoint, how] = /\/(\S+) (\S+)/.exec(name);
  const names = ({ steps }) => steps.some(({ text }) => text.includes(endpoint));
  const isRead = endpoint !== 'order-entry' && /ignores|doubles|misreads/.test(how);
  const scenarios = isRead
    ? [
        ...new Set([
          ...[...own].filter(names),
          ...subject.scenarios.filter(names),
          ...(/ioi|copy|data/.test(endpoint) ? own : []),
        ]),
      ]
    : [...own];
  const { findings, stopped } = await trial(subject, make(), { scenarios, seed, enough: isFailure });
  const finding = findings.find(isFailure) ?? findings[0];
  if (!finding) return { ok: false, marks: ['missed'], detail: stopped };
  return { ok: true, marks: [isFailure(finding) ? 'failed' : 'advisory'], detail: describeFinding(finding) };
}

export async function* generatedCases(subject, seed) {
  for (const [name, fault] of await survey(subject, seed)) {
    const full = `${subject.profile.name}/${name}`;
    yield { name, play: (options) => judge(subject, full, fault, options) };
  }
}
