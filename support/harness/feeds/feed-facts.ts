import type { AskName, AskOf } from '../../venues/common/driver/vocabulary.js';
import { plainPrice } from '../orders/beliefs.js';
import type { Scene } from '../scene.js';
import { NONE } from '../tables/cells.js';
import { expectBelief } from './market-beliefs.js';

export type Facts = Readonly<Record<string, string | number | boolean | undefined>>;

/** What market control's `stock` command gives. */
export interface StockView {
  readonly imbalance?: Facts;
  readonly cross?: Facts;
  readonly orders: readonly (Facts & { readonly reference: string })[];
}

export async function stockView(scene: Scene, symbol: string): Promise<StockView> {
  return (await scene.control('stock', { symbol })) as StockView;
}

function inWords(value: Facts[string], truth: Facts[string]): string {
  if (typeof truth === 'boolean' || truth === 'yes' || truth === 'no') return value && value !== 'no' ? 'yes' : 'no';
  const text = `${value ?? ''}`.trim() || NONE;
  return /^\d*\.\d*$/.test(text) ? plainPrice(text) : text;
}

/** Judges those fields of an answer that the truth has. A flag that is left out is not set, and a code is blank. */
export function expectFacts<Name extends AskName>(
  scene: Scene,
  ask: AskOf<Name> & { readonly endpoint: string },
  what: string,
  truth: Facts,
): Promise<void> {
  const words = (facts: Facts): string =>
    Object.keys(truth)
      .map((name) => `${name} ${inWords(facts[name], truth[name])}`)
      .join(', ');
  return expectBelief<Name>(scene, ask, what, words(truth), (answer) => words(answer as Facts));
}
