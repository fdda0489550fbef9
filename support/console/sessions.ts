import type { VenueHost } from '../harness/venue-host.js';
import type { SessionState } from '../protocols/fix/session/session.js';
import type { ShownSession } from './protocol.js';

const STATES: Readonly<Record<SessionState, string>> = {
  disconnected: 'Disconnected',
  'awaiting-logon': 'Logging on',
  active: 'Logged on',
  'logging-out': 'Logging out',
};

/** The FIX sessions of these logins that have ever been used, and each open connection to a feed. */
export function sessionsOf(host: VenueHost, logins: readonly string[]): ShownSession[] {
  const fix = [...host.venue.fix].flatMap(([endpoint, { sessions }]) =>
    logins.flatMap((login): ShownSession[] => {
      const session = sessions.get(login);
      if (!session || (session.state === 'disconnected' && session.inbound.next === 1)) return [];
      const live = session.state === 'active';
      const [nextIn, nextOut] = [session.inbound.next, session.outbound.next];
      const detail = live ? `Heartbeat every ${session.liveness.interval} s` : '';
      return [{ endpoint, protocol: 'fix', login, state: STATES[session.state], live, nextIn, nextOut, detail }];
    }),
  );
  const feeds = host.lines().flatMap(({ channel: { endpoint, wire, login } }): ShownSession[] => {
    const feed = host.venue.feeds.get(endpoint);
    if (!feed) return [];
    const shared = {
      endpoint,
      protocol: wire.protocol,
      nextOut: feed.nextSequence,
      detail: `Session ${feed.sessionId}`,
    };
    return [{ ...shared, login: login ?? '', state: login ? 'Connected' : 'Logging in', live: !!login }];
  });
  return [...fix, ...feeds];
}
