import { randomInt } from 'node:crypto';
import { certify as runCertification } from '../harness/certification.js';
import { PRIVATE, type Listening } from '../harness/doors.js';
import { Stop } from '../harness/problems.js';
import { openSandbox } from '../harness/sandbox/sandbox.js';
import type { SeatChoice } from '../harness/seating.js';
import type { Configuration } from '../input/configuration.js';
import type { VenueProfile } from '../venues/common/profile.js';
import { configurationOf, venueNamed } from '../venues/registry.js';
import type { CertifyOptions, CommonOptions, Finding, Result, RunningVenue, VenueName, VenueOptions } from './types.js';

export type * from './types.js';

const FINDINGS_KEPT = 1000;

function prepare(
  venue: VenueName,
  { config, settings = {}, seed = randomInt(1e9), ports = 'auto' }: CommonOptions,
): { profile: VenueProfile; configuration: Configuration; seed: number; listening: Listening } {
  const profile = venueNamed(venue);
  // JSON is YAML, so an object is read exactly as a file is.
  const configuration = configurationOf(profile, config).withYaml(JSON.stringify(settings), 'settings');
  return { profile, configuration, seed, listening: { ...PRIVATE, autoPorts: ports === 'auto' } };
}

/** Starts a sandbox venue on loopback, as `venuecert serve` does. */
export async function startVenue(venue: VenueName, options: VenueOptions = {}): Promise<RunningVenue> {
  const prepared = prepare(venue, options);
  const findings: Finding[] = [];
  const sandbox = await openSandbox({
    ...options,
    ...prepared,
    setup: prepared.profile.configure(prepared.configuration, false),
    found: (finding) => void (findings.length < FINDINGS_KEPT && findings.push(finding)),
  });
  return {
    endpoints: sandbox.ready.endpoints,
    logins: sandbox.ready.logins,
    findings,
    control: (command, parameters) => Promise.resolve().then(() => sandbox.host.control({ ...parameters, command })),
    close: () => Promise.resolve(sandbox.close()),
  };
}

function seatOf(member: CertifyOptions['member']): SeatChoice {
  if (member === 'simulated') return { kind: member };
  return typeof member === 'function'
    ? { kind: 'driver', answer: member }
    : { kind: 'driver', command: member.command };
}

/** The steps keep one scenario's state for the whole process, so certifications take turns. */
let turn: Promise<unknown> = Promise.resolve();

/** Runs a venue's member scenarios and writes the reports, as `venuecert certify` does. */
export async function certify(venue: VenueName, options: CertifyOptions): Promise<Result> {
  const { member, out, tags, signal } = options;
  const prepared = prepare(venue, options);
  const setup = prepared.profile.configure(prepared.configuration, true);
  const stopping = new AbortController();
  const stop = (): void => stopping.abort(new Stop('The run was aborted'));
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop, { once: true });
  const result = turn.then(() =>
    runCertification({ ...prepared, setup, seat: seatOf(member), out, tags, signal: stopping.signal }),
  );
  turn = result.catch(() => undefined);
  return result;
}
