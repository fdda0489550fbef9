import type { Random } from '../../values/random.js';
import { MINUTE, type Micros } from '../../values/time.js';
import type { VirtualClock } from '../../values/virtual-clock.js';

export const MARKET_MODES = ['quiet', 'active', 'disorderly'] as const;

/** What `serve --market` takes. */
export type MarketMode = (typeof MARKET_MODES)[number];

/**
 * Sets background firms going in a started venue. They act only from alarms on the market clock and draw only from
 * `random`, so the same seed gives the same market at any speed, and a sandbox can be replayed.
 */
export type Background = (mode: Exclude<MarketMode, 'quiet'>, random: Random) => void;

/** When the clock is moved further than this at once, the firms sit out all but the last minute. */
const LONGEST_PLAYED = 10 * MINUTE;

/** Acts again and again, each time after the pause that `pause` then gives. */
export function recur(clock: VirtualClock, pause: () => Micros, action: () => void): void {
  const { stillToGo } = clock;
  clock.at(clock.now() + (stillToGo > LONGEST_PLAYED ? stillToGo - MINUTE : Math.max(1, pause())), () => {
    action();
    recur(clock, pause, action);
  });
}

/** One of the keys, each as likely as its weight says. */
export function weighted<Key extends string>(random: Random, weights: Readonly<Partial<Record<Key, number>>>): Key {
  const entries = Object.entries(weights) as [Key, number][];
  const total = entries.reduce((sum, [, weight]) => sum + weight, 0);
  let left = random.between(1, total);
  return entries.find(([, weight]) => (left -= weight) <= 0)![0];
}
