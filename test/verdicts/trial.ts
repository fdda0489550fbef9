import { scenariosOf } from '../../support/harness/catalogue.js';
import { PRIVATE } from '../../support/harness/doors.js';
import { Run } from '../../support/harness/run.js';
import { whyInapplicable } from '../../support/harness/scope.js';
import { Seating } from '../../support/harness/seating.js';
import { planted } from '../../support/venues/common/faults/fault.js';
import { configurationOf } from '../../support/venues/registry.js';
import { playScenario } from './player.js';

/** A venue with its settings read, and the member scenarios that apply to it. */
export function subjectOf(profile, settings = {}) {
  const setup = profile.configure(configurationOf(profile).with(settings, 'the test'), true);
  const scenarios = scenariosOf(profile).filter((each) => each.side === 'member' && !whyInapplicable(each, setup));
  return { profile, setup, scenarios };
}

export const isFailure = ({ severity }) => severity === 'failure';

/**
 * Certifies the simulator with a quirk: in this process, on virtual time, and with no reports. It ends early once
 * a finding is `enough`. `started` hears of each scenario, and `recorder` keeps the run's record.
 */
export async function trial(subject, quirk, { scenarios = subject.scenarios, seed = 1, enough, started, recorder }) {
  const { profile } = subject;
  const [findings, attempts] = [[], []];
  const listener = {
    started,
    found: (finding) => findings.push({ ...finding, watched: true }),
    finished(scenario, attempt) {
      attempts.push({ ...attempt, scenario });
      findings.push(...attempt.findings.map((finding) => ({ ...finding, scenario })));
    },
  };
  const run = new Run({ venue: profile.name, seed, listener, recorder });
  const setup = planted(subject.setup, quirk);
  const seating = await Seating.open({ profile, setup, seed, seat: { kind: 'simulated' }, listening: PRIVATE });
  try {
    const { stage, seat } = seating.start(run, recorder);
    // It gets the patience that a real gateway gets: a wrong answer is asked for again until its time is up.
    seat.kind = 'driver';
    for (const scenario of scenarios) {
      if (run.stopped || (enough && findings.some(enough))) break;
      await playScenario({ run, stage }, scenario);
    }
    recorder?.commit();
    return { findings: [...findings], attempts, stopped: run.stopped };
  } finally {
    await seating.close();
  }
}

export function describeFinding({ rule, severity, scenario, expected, actual }) {
  const where = scenario ? ` in ${scenario.path}:${scenario.line}` : '';
  return `${rule} ${severity}${where}: ${expected}. ${actual}`.slice(0, 400);
}
