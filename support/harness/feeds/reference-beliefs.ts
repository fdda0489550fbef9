import type { Topic } from '../../venues/common/driver/reference-asks.js';
import { plainPrice } from '../orders/beliefs.js';
import { instrumentCalled } from '../quotes/beliefs.js';
import type { Scene } from '../scene.js';
import { expectBelief } from './market-beliefs.js';
import { askOnce } from './subscriptions.js';

// Reference data: what the member is asked to follow, and what it then believes.

const REQUESTS: Readonly<Record<Topic, string>> = { instruments: 'x', 'session-status': 'g', 'trading-status': 'e' };

export function follow(scene: Scene, endpoint: string, topic: Topic, symbol?: string): Promise<void> {
  const instrument = symbol === undefined ? {} : instrumentCalled(scene, symbol);
  return askOnce(scene, { ask: 'follow', endpoint, topic, ...instrument }, `${topic} ${symbol}`, REQUESTS[topic]);
}

/** Only what the scenario names is judged. */
export function expectDefinition(
  scene: Scene,
  endpoint: string,
  { symbol, ...truth }: Readonly<Record<string, string>>,
): Promise<void> {
  const named = Object.keys(truth).filter((name) => truth[name] !== '');
  const words = (given: Readonly<Record<string, string | undefined>>): string =>
    named.map((name) => `${name} ${plainPrice(given[name] ?? '(none)')}`).join(', ');
  const ask = { ask: 'instrument', endpoint, symbol: symbol! } as const;
  return expectBelief<'instrument'>(scene, ask, `The definition of ${symbol}`, words(truth), words);
}

export function expectSessionStatus(scene: Scene, endpoint: string, truth: string): Promise<void> {
  const ask = { ask: 'session-status', endpoint } as const;
  return expectBelief<'session-status'>(scene, ask, 'The exchange', truth, ({ status }) => status);
}
