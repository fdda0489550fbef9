export const CAUSES = [
  'unknown-instrument',
  'unknown-order',
  'closed',
  'halted',
  'too-late',
  'duplicate',
  'quantity',
  'limit',
  'price',
  'spread',
  'not-authorised',
  'unsupported',
  'other',
] as const;
export type Cause = (typeof CAUSES)[number];

/** Why the market will not do something. The gateway turns the cause into each message's own code. */
export interface Refusal {
  readonly cause: Cause;
  readonly text: string;
}

export function refusal(cause: Cause, text: string): Refusal {
  return { cause, text };
}

export const UNKNOWN_INSTRUMENT = refusal('unknown-instrument', 'Unknown instrument');
