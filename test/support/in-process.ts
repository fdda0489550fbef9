import { play } from '../../support/harness/cucumber.js';
import { PRIVATE } from '../../support/harness/doors.js';
import { Run } from '../../support/harness/run.js';
import { Seating } from '../../support/harness/seating.js';
import { FreshStage } from '../../support/harness/stages.js';

/** Plays scenarios of one side on the virtual clock, with the simulator in the seat, and writes no reports. */
export async function played(profile, configuration, scenarios, onFrame = () => undefined) {
  const [attempts, findings] = [[], []];
  const listener = {
    found: (finding) => findings.push(finding),
    finished({ name, rules }, { status, reason, findings: own }) {
      attempts.push({ name, rules, status, reason });
      findings.push(...own);
    },
  };
  const run = new Run({ venue: profile.name, seed: 1, listener });
  const seating =
    scenarios[0].side === 'member' &&
    (await Seating.open({
      ...{ profile, seed: 1, seat: { kind: 'simulated' }, listening: PRIVATE },
      setup: profile.configure(configuration, true),
    }));
  try {
    const stage = seating ? seating.start(run).stage : new FreshStage(profile, configuration, onFrame);
    await play({ run, stage }, scenarios);
  } finally {
    if (seating) await seating.close();
  }
  return { attempts, findings: findings.map(({ messages: _messages, ...finding }) => finding) };
}
