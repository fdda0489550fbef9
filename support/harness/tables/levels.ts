import type { Levels } from '../../venues/common/driver/market-data-asks.js';

/** A table headed `side | quantity | price`, whose sides are `bid` and `offer`. */
export function bookOf(rows: readonly Readonly<Record<string, string>>[]): { bids: Levels; offers: Levels } {
  const levels = (wanted: string): Levels =>
    rows.flatMap(({ side, quantity, price }) => (side === wanted ? { quantity: Number(quantity), price: price! } : []));
  return { bids: levels('bid'), offers: levels('offer') };
}
