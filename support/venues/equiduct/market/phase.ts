interface PhaseFacts {
  /** Trading Status and Reason on the HybridBook feed: ITCHMD Specification 5.11. */
  readonly status: 'T' | 'H' | 'A';
  readonly reason: string;
  /** Completes "GMBBb is …". */
  readonly words: string;
}

export const PHASES = {
  closed: { status: 'H', reason: 'C', words: 'closed' },
  'pre-open': { status: 'H', reason: 'CO', words: 'in pre-opening' },
  'opening-call': { status: 'A', reason: 'AO', words: 'in the opening call' },
  'opening-freeze': { status: 'A', reason: 'AOF', words: 'frozen for the opening' },
  'opening-auction': { status: 'A', reason: 'AO', words: 'in the opening auction' },
  continuous: { status: 'T', reason: '', words: 'in continuous trading' },
  halted: { status: 'H', reason: 'H', words: 'halted' },
  'home-halt': { status: 'H', reason: 'HE', words: 'halted with its home market' },
  suspended: { status: 'H', reason: 'S', words: 'suspended' },
  'intraday-auction': { status: 'A', reason: 'AU', words: 'in an auction' },
  'resumption-auction': { status: 'A', reason: 'AE', words: 'in an auction' },
  'volatility-auction': { status: 'A', reason: 'AV', words: 'in a price monitoring auction' },
  'closing-call': { status: 'A', reason: 'AC', words: 'in the closing call' },
  'closing-freeze': { status: 'A', reason: 'ACF', words: 'frozen for the closing' },
  'trading-at-last': { status: 'T', reason: '', words: 'trading at last' },
  'post-close': { status: 'H', reason: 'CC', words: 'in post-closing' },
} as const satisfies Record<string, PhaseFacts>;

export type Phase = keyof typeof PHASES;

export function isFreeze(phase: Phase): boolean {
  return phase === 'opening-freeze' || phase === 'closing-freeze';
}

/** Whether members can neither enter nor change orders. */
export function isLocked(phase: Phase): boolean {
  return phase === 'closed' || phase === 'suspended' || isFreeze(phase);
}

export function isTrading(phase: Phase): boolean {
  return PHASES[phase].status === 'T';
}

export function isAuction(phase: Phase): boolean {
  return PHASES[phase].status === 'A';
}
