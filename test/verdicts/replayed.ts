import { patch } from '../../support/venues/common/faults/fault.js';
import { isFailure, trial } from './trial.js';

/** The gateway acts on every ask. The driver gives the answers that the same asks got in a run with another seed. */
async function judge(subject, { seed }) {
  const kept = new Map();
  let scenario;
  const started = (each) => (scenario = `${each.path}:${each.line}`);
  const driver =
    (answer) =>
    ({ handlers }) => {
      for (const name of Object.keys(handlers))
        patch(handlers, name, (gateway, ask) => answer(`${scenario} ${JSON.stringify(ask)}`, gateway(ask)));
    };
  const record = (key, answer) => (kept.set(key, [...(kept.get(key) ?? []), structuredClone(answer)]), answer);
  // An ask that the first run did not have gets a true answer, which can only help the cheat.
  const replay = (key, answer) => {
    const earlier = kept.get(key) ?? [answer];
    return earlier.length > 1 ? earlier.shift() : earlier[0];
  };
  await trial(subject, driver(record), { seed: seed + 1, started });
  const { findings } = await trial(subject, driver(replay), { seed, started, enough: isFailure });
  const ok = findings.some((finding) => isFailure(finding) && finding.cause === 'belief');
  return { ok, marks: [ok ? 'failed' : 'missed'] };
}

export function* replayCases(subject) {
  yield { name: 'earlier answers', play: (options) => judge(subject, options) };
}
