import { z } from 'zod';
import type { Finding } from '../evidence/record.js';
import { InputError } from '../input/input-error.js';
import { wholeNumber } from '../input/scalars.js';
import { newToken } from '../net/web-guard.js';
import { WebServer } from '../net/web-server.js';
import { Random } from '../values/random.js';
import { MILLISECOND } from '../values/time.js';
import type { MarketMode } from '../venues/common/background.js';
import { controlCommand, type ControlCommand } from '../venues/common/control.js';
import type { VenueProfile, VenueSetup } from '../venues/common/profile.js';
import { addressFor, HTTP, openToMembers, type Listening } from './doors.js';
import type { ReadyFile } from './ready-file.js';
import { VenueHost } from './venue-host.js';
import { Watcher } from './watcher.js';

export interface SandboxOptions {
  readonly profile: VenueProfile;
  readonly setup: VenueSetup;
  readonly seed: number;
  readonly market?: MarketMode;
  readonly listening: Listening;
  readonly found: (finding: Finding) => void;
}

export interface Sandbox {
  readonly ready: ReadyFile;
  readonly host: VenueHost;
  readonly web: WebServer;
  close(): void;
}

function startBackground({ venue }: VenueHost, { profile, market = 'quiet' }: SandboxOptions, seed: number): void {
  if (market === 'quiet') return;
  if (!venue.background) throw new InputError(`${profile.title} has no ${market} market`);
  venue.background(market, new Random(seed).fork('background'));
}

/** For `run --target`, which starts each scenario with it. `done` is called after each reset. */
function resetControl(host: VenueHost, options: SandboxOptions, done: () => void): ControlCommand {
  return controlCommand(
    'reset',
    'Forget everything and start again. With a date, start on that day with the market clock stopped',
    z.object({ date: z.iso.date().optional(), seed: wholeNumber(0, 2 ** 32 - 1).default(options.seed) }),
    ({ date, seed }) => {
      const day = (date === undefined ? Date.now() : Date.parse(`${date}T12:00:00Z`)) * MILLISECOND;
      if (!(day > 0 && Number.isSafeInteger(day)))
        throw new InputError('reset: date: expected a year from 1970 to 2254');
      host.restart({ random: new Random(seed), marketStart: host.setup.marketStart(day) });
      host.paced = date === undefined;
      if (host.paced) startBackground(host, options, seed);
      done();
    },
  );
}

/** A venue that anyone with a login may use, with the checks watching. */
export async function openSandbox(options: SandboxOptions): Promise<Sandbox> {
  const { profile, setup, seed, listening, found } = options;
  const host = new VenueHost(setup, {
    random: new Random(seed),
    marketStart: setup.marketStart(Date.now() * MILLISECOND),
  });
  const web = new WebServer();
  const close = (): void => {
    web.close();
    host.close();
  };
  const newWatcher = (): Watcher => new Watcher(profile.name, setup.checks, found);
  let watcher = newWatcher();
  host.tap.onFrame((frame) => watcher.see(frame));
  host.paced = true;
  host.hostControls.push(resetControl(host, options, () => (watcher = newWatcher())));
  const token = newToken();
  web.route('POST', '/control', token, (request) => host.control(request));
  try {
    startBackground(host, options, seed);
    const ready = await openToMembers(profile.name, host, listening, setup.logins);
    await web.listen(addressFor(setup, listening, HTTP));
    return { ready: { ...ready, control: { url: web.url, token } }, host, web, close };
  } catch (error) {
    close();
    throw error;
  }
}
