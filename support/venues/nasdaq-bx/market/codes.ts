// The specification's codes. A blank one is the empty string.

export const MARKET_CATEGORIES = ['T', 'Q', 'G', 'S'] as const;
export const FINANCIAL_STATUSES = ['', 'D', 'E', 'Q', 'S', 'G', 'H', 'J', 'K'] as const;
export const MARKET_MAKER_MODES = ['N', 'P', 'S', 'R', 'L'] as const;
export const PARTICIPANT_STATES = ['A', 'E', 'W', 'S', 'D'] as const;

/** Appendix C. */
export const HALT_REASONS = ['', ...'T1 T2 T6 T8 T12 H4 H9 H10 H11 O1 IPO1 M1 M2'.split(' ')];
export const RESUMPTION_REASONS = ['', ...'T3 R4 R9 C3 C4 C9 C11 R1 R2 IPOQ IPOE'.split(' ')];

export type TradingState = 'H' | 'Q' | 'T';
/** Opening, closing, after a halt, and the intraday or post-close cross. */
export type CrossType = 'O' | 'C' | 'H' | 'I';
export type DailyEvent = 'O' | 'S' | 'Q' | 'M' | 'E' | 'C';
export type EmergencyEvent = 'A' | 'R' | 'B';
