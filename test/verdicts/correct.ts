import { describeFinding, trial } from './trial.js';
import { VARIANTS } from './variants.js';

async function judge(subject, quirk, { seed }) {
  const { findings, attempts, stopped } = await trial(subject, quirk, { seed });
  const unplayed = attempts.filter(({ status }) => status === 'not-run');
  const problems = [
    ...findings.map(describeFinding),
    ...unplayed.map(({ scenario: { path, line }, reason }) => `not run: ${path}:${line}: ${reason}`),
    ...(stopped ? [stopped] : []),
  ];
  const ok = problems.length === 0;
  return { ok, marks: [ok ? 'passed' : 'false alarm'], detail: ['', ...problems.slice(0, 8)].join('\n  ').trimEnd() };
}

/** A whole certification of each variant that bears on the venue. An advisory, or a scenario not run, counts against us. */
export function* variantCases(subject) {
  const { clients } = subject.setup.simulator({ clock: { now: () => 0 }, login: subject.setup.logins[0] });
  for (const [name, [quirk, ...kinds]] of Object.entries(VARIANTS)) {
    if ([...clients.values()].some(({ session }) => kinds.some((kind) => session instanceof kind)))
      yield { name, play: (options) => judge(subject, quirk, options) };
  }
}
