import type { Finding } from '../evidence/record.js';
import { newToken } from '../net/web-guard.js';
import { WebServer } from '../net/web-server.js';
import { Random } from '../values/random.js';
import { MILLISECOND } from '../values/time.js';
import type { VenueProfile, VenueSetup } from '../venues/common/profile.js';
import { addressFor, HTTP, openToMembers, type Listening } from './doors.js';
import type { ReadyFile } from './ready-file.js';
import { VenueHost } from './venue-host.js';
import { Watcher } from './watcher.js';

export interface SandboxOptions {
  readonly profile: VenueProfile;
  readonly setup: VenueSetup;
  readonly seed: number;
  readonly listening: Listening;
  readonly found: (finding: Finding) => void;
}

export interface Sandbox {
  readonly ready: ReadyFile;
  readonly host: VenueHost;
  readonly web: WebServer;
  close(): void;
}

/** Moves the market clock on by as much real time as passes. */
function paceMarket({ time, marketClock }: VenueHost): void {
  let last = time.now();
  time.onTick(() => {
    const now = time.now();
    marketClock.advanceBy(Math.max(0, now - last));
    last = now;
  });
}

/** A venue that anyone with a login may use, with the checks watching. */
export async function openSandbox({ profile, setup, seed, listening, found }: SandboxOptions): Promise<Sandbox> {
  const host = new VenueHost(setup, {
    random: new Random(seed),
    marketStart: setup.marketStart(Date.now() * MILLISECOND),
  });
  const web = new WebServer();
  const close = (): void => {
    web.close();
    host.close();
  };
  const watcher = new Watcher(profile.name, setup.checks, found);
  host.tap.onFrame((frame) => watcher.see(frame));
  paceMarket(host);
  const token = newToken();
  web.route('POST', '/control', token, (request) => host.control(request));
  try {
    const ready = await openToMembers(profile.name, host, listening, setup.logins);
    await web.listen(addressFor(setup, listening, HTTP));
    return { ready: { ...ready, control: { url: web.url, token } }, host, web, close };
  } catch (error) {
    close();
    throw error;
  }
}
