import type { FixAcceptor } from '../../protocols/fix/session/acceptor.js';
import type { Random } from '../../values/random.js';
import { MILLISECOND, MINUTE, SECOND } from '../../values/time.js';
import type { VirtualClock } from '../../values/virtual-clock.js';
import { recur, weighted } from './background.js';

/** What can go wrong on one venue, each with its weight. */
export type Incidents = Readonly<Record<string, readonly [weight: number, happen: () => unknown]>>;

/** Causes one incident every 5 to 25 seconds while the market is open. */
export function causeDisorder(clock: VirtualClock, random: Random, open: () => boolean, incidents: Incidents): void {
  const weights = Object.fromEntries(Object.entries(incidents).map(([name, [weight]]) => [name, weight]));
  recur(
    clock,
    () => (open() ? random.between(5 * SECOND, 25 * SECOND) : MINUTE),
    () => open() && incidents[weighted(random, weights)]![1](),
  );
}

/** Acts some hundreds of times within a third of a second. */
export function burst(clock: VirtualClock, random: Random, action: () => void): void {
  for (let left = random.between(100, 400); left > 0; left--)
    clock.at(clock.now() + random.between(1, 300 * MILLISECOND), action);
}

/** As a network fault would: without a Logout. The sessions go on. */
export function dropConnections({ sessions }: FixAcceptor): void {
  for (const session of sessions.values()) session.disconnect();
}
