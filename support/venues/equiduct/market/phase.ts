/** What a phase lets members do: nothing, manage orders without trading, or trade. */
export type Access = 'none' | 'call' | 'trading';

interface PhaseFacts {
  /** Trading Status and Reason on the HybridBook feed: ITCHMD Specification 5.11. */
  readonly status: 'T' | 'H' | 'A';
  readonly reason: string;
  readonly access: Access;
  /** Completes "GMBBb is …". */
  readonly words: string;
}

export const PHASES = {
  closed: { status: 'H', reason: 'C', access: 'none', words: 'closed' },
  'pre-open': { status: 'H', reason: 'CO', access: 'call', words: 'in pre-opening' },
  'opening-call': { status: 'A', reason: 'AO', access: 'call', words: 'in the opening call' },
  'opening-freeze': { status: 'A', reason: 'AOF', access: 'none', words: 'frozen for the opening' },
  'opening-auction': { status: 'A', reason: 'AO', access: 'call', words: 'in the opening auction' },
  continuous: { status: 'T', reason: '', access: 'trading', words: 'in continuous trading' },
  halted: { status: 'H', reason: 'H', access: 'call', words: 'halted' },
  'home-halt': { status: 'H', reason: 'HE', access: 'call', words: 'halted with its home market' },
  suspended: { status: 'H', reason: 'S', access: 'none', words: 'suspended' },
  'intraday-auction': { status: 'A', reason: 'AU', access: 'call', words: 'in an auction' },
  'resumption-auction': { status: 'A', reason: 'AE', access: 'call', words: 'in an auction' },
  'volatility-auction': { status: 'A', reason: 'AV', access: 'call', words: 'in a price monitoring auction' },
  'closing-call': { status: 'A', reason: 'AC', access: 'call', words: 'in the closing call' },
  'closing-freeze': { status: 'A', reason: 'ACF', access: 'none', words: 'frozen for the closing' },
  'trading-at-last': { status: 'T', reason: '', access: 'trading', words: 'trading at last' },
  'post-close': { status: 'H', reason: 'CC', access: 'call', words: 'in post-closing' },
} as const satisfies Record<string, PhaseFacts>;

export type Phase = keyof typeof PHASES;

export function isFreeze(phase: Phase): boolean {
  return phase === 'opening-freeze' || phase === 'closing-freeze';
}

export function isAuction(phase: Phase): boolean {
  return PHASES[phase].status === 'A';
}
