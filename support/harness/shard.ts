import type { RunHeader } from '../evidence/record.js';

export type Shard = Pick<NonNullable<RunHeader['shard']>, 'index' | 'count'>;

/** Deals the scenarios round like cards, so that slow features are spread over the shards. */
export function positionsOf(total: number, { index, count }: Shard): number[] {
  return Array.from({ length: total }, (_, position) => position).filter((position) => position % count === index - 1);
}
