import { recordMessage } from '../evidence/messages.js';
import type { Attempt, Finding } from '../evidence/record.js';
import { causeOf } from '../input/input-error.js';
import { Mismatch, NotApplicable, NotRun, type Difference, type FatalBreach } from './problems.js';
import type { Scene } from './scene.js';

const MESSAGES_SHOWN = 12;

export type Outcome = Pick<Attempt, 'status' | 'reason' | 'findings'>;

/** A failed step is laid to its part's rules, or else to the scenario's own and those that no check watches. */
function blame(venue: string, scene: Scene, { frames, cause = 'message', ...difference }: Difference): Finding[] {
  const { rules, states, tags } = scene.scenario;
  const latest = scene.frames.filter(
    (frame) => frame.channel.watched === scene.seated && !frame.channel.wire.isRoutine(frame),
  );
  const messages = (frames ?? latest).slice(-MESSAGES_SHOWN).map(recordMessage);
  const severity = scene.seated && tags.includes('advisory') ? 'advisory' : 'failure';
  const own = rules.filter((rule) => states.some(({ id }) => id === rule) || !scene.watcher?.rules.has(rule));
  return (scene.focus ?? own).map((rule) => ({ venue, rule, severity, cause, ...difference, messages }));
}

export function findingOf(venue: string, { rule, difference: { frames = [], ...difference } }: FatalBreach): Finding {
  return { venue, rule, severity: 'failure', cause: 'message', ...difference, messages: frames.map(recordMessage) };
}

/** What a scenario comes to, given how its steps ended and what the checks found against its rules meanwhile. */
export function outcomeOf(venue: string, scene: Scene, error: unknown, watched: readonly Finding[]): Outcome {
  const findings = [...watched];
  if (error instanceof Mismatch) findings.push(...blame(venue, scene, error.difference));
  else if (error && !scene.seated && !(error instanceof NotRun) && !(error instanceof NotApplicable)) {
    findings.push(
      ...blame(venue, scene, { cause: 'scenario', expected: 'Every step can be played', actual: causeOf(error) }),
    );
  }
  if (findings.some(({ severity }) => severity === 'failure')) return { status: 'fail', findings };
  if (error instanceof NotApplicable) return { status: 'not-applicable', reason: error.message, findings };
  if (!error || error instanceof Mismatch) return { status: findings.length > 0 ? 'advisory' : 'pass', findings };
  // A member is never blamed for a fault of ours.
  const reason = error instanceof NotRun ? error.message : `The harness could not play it: ${causeOf(error)}`;
  return { status: 'not-run', reason, findings };
}
