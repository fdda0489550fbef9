import type { Stage, TradingStatus } from '../market/listing.js';
import type { SessionStatus } from '../market/state.js';
import { SecurityStatus, SecurityTradingStatus, TradSesStatus } from './dictionary.js';

// The codes of the three statuses that together decide whether an instrument trades.

export const SESSION_CODES: Readonly<Record<SessionStatus, number>> = {
  open: TradSesStatus.Open,
  closed: TradSesStatus.Closed,
  halted: TradSesStatus.Halted,
};

export const STAGE_CODES: Readonly<Record<Stage, string>> = {
  listed: SecurityStatus.Listed,
  suspended: SecurityStatus.Suspended,
  inactive: SecurityStatus.Inactive,
  'pre-knockout': SecurityStatus.PreKnockout,
  'knocked-out': SecurityStatus.KnockedOut,
  redeemed: SecurityStatus.Redeemed,
  delisted: SecurityStatus.Delisted,
  'terminated-early': SecurityStatus.EarlyTermination,
};

export const TRADING_CODES: Readonly<Record<TradingStatus, number>> = {
  open: SecurityTradingStatus.Open,
  closed: SecurityTradingStatus.Closed,
  halted: SecurityTradingStatus.Halted,
  maintenance: SecurityTradingStatus.UnderMaintenance,
  holiday: SecurityTradingStatus.OnHoliday,
  'strike-adjustment': SecurityTradingStatus.StrikeUnderAdjustment,
  suspended: SecurityTradingStatus.Suspended,
};
