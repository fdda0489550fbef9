import type { Finding } from '../../evidence/record.js';
import { TrailingTap } from '../../net/trailing-tap.js';
import { newToken } from '../../net/web-guard.js';
import { WebServer } from '../../net/web-server.js';
import { Random } from '../../values/random.js';
import { MILLISECOND } from '../../values/time.js';
import type { MarketMode } from '../../venues/common/background.js';
import type { VenueProfile, VenueSetup } from '../../venues/common/profile.js';
import { addressFor, HTTP, openToMembers, type Listening } from '../doors.js';
import type { ReadyFile } from '../ready-file.js';
import { VenueHost } from '../venue-host.js';
import { Watcher } from '../watcher.js';
import { Journal } from './journal.js';
import { JournallingOperator } from './journalling-operator.js';
import { openMarket, startFor, type Opening } from './opening.js';
import { resetControl } from './reset.js';

export interface SandboxOptions {
  readonly profile: VenueProfile;
  readonly setup: VenueSetup;
  readonly seed: number;
  readonly listening: Listening;
  readonly market?: MarketMode;
  /** Where the market clock starts, and how many times faster than real time it runs. */
  readonly at?: string;
  readonly speed?: number;
  /** A folder to keep state in. State that is there already has its own seed, market and time. */
  readonly state?: string;
  readonly found: (finding: Finding) => void;
  /** A connection went past a limit, which the text names, or something threw. Without it, exceptions are warnings. */
  readonly trouble?: (where: string, cause: unknown) => void;
}

export interface Sandbox {
  readonly ready: ReadyFile;
  readonly host: VenueHost;
  readonly web: WebServer;
  readonly opening: Opening;
  readonly journal?: Journal;
  close(): void;
}

function warn(where: string, cause: unknown): void {
  if (cause instanceof Error) process.emitWarning(`venuecert failed on ${where}`, { detail: cause.stack });
}

/** A venue that anyone with a login may use, with the checks watching. */
export async function openSandbox(options: SandboxOptions): Promise<Sandbox> {
  const { profile, setup, seed, market = 'quiet', at, speed = 1, state, listening, found, trouble = warn } = options;
  const now = Date.now() * MILLISECOND;
  const fresh = { seed, market, sessionStart: now, ...startFor(at, setup, now) };
  const journal =
    state === undefined
      ? undefined
      : await Journal.open(state, { venue: profile.name, logins: setup.logins, opening: fresh });
  const opening = journal?.header.opening ?? fresh;
  const host = new VenueHost(setup, {
    random: new Random(opening.seed),
    marketStart: opening.marketStart,
    tap: (clock) => new TrailingTap(clock, (error) => trouble('the checks', error)),
    operator: journal && ((environment) => new JournallingOperator(setup, environment, journal)),
    trouble(where, cause) {
      // To go on would be to acknowledge orders that a restart forgets.
      if (journal?.broken) throw cause;
      trouble(where, cause);
    },
  });
  const kept = host.operator instanceof JournallingOperator ? host.operator : undefined;
  const web = new WebServer();
  const close = (): void => {
    kept?.stop();
    journal?.close();
    web.close();
    host.close();
  };
  try {
    openMarket(host.venue, host.marketClock, opening);
    kept?.restore();
    host.speed = speed;
    const newWatcher = (): Watcher => new Watcher(profile.name, setup.checks, found);
    let watcher = newWatcher();
    // Kept state is never thrown away by a command.
    if (!journal) host.hostControls.push(resetControl(host, opening, () => (watcher = newWatcher())));
    host.tap.onFrame((frame) => watcher.see(frame));
    const token = journal?.token ?? newToken();
    web.route('POST', '/control', token, (request) => host.control(request));
    const ready = await openToMembers(profile.name, host, listening, setup.logins);
    await web.listen(addressFor(setup, listening, HTTP));
    return { ready: { ...ready, control: { url: web.url, token } }, host, web, opening, journal, close };
  } catch (error) {
    journal?.discardIfNew();
    close();
    throw error;
  }
}
