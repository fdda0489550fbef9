import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { clockControl } from '../../common/clock-control.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import type { Market } from '../market/state.js';
import { CALENDAR, closeSession, openSession, setSessionStatus, skipAhead } from '../market/trading-week.js';

const nothing = z.object({});

/** Ends a halt, or starts a new trading session on the same business date. */
export function reopen(market: Market): void {
  if (!market.connectable) throw new InputError('It is the weekend. Run new-day to go on to Monday');
  if (market.status === 'closed') openSession(market, market.tradeDate);
  else setSessionStatus(market, 'open');
}

export function sessionControls(market: Market): ControlCommand[] {
  return [
    clockControl(CALENDAR, market.clock),
    controlCommand('close', 'Close the trading session now, as at 23:00', nothing, () => closeSession(market)),
    controlCommand('halt', 'Halt the whole exchange', nothing, () => {
      if (market.status === 'closed') throw new InputError('The exchange is closed');
      setSessionStatus(market, 'halted');
    }),
    controlCommand('open', 'End a halt, or open a new trading session now', nothing, () => reopen(market)),
    controlCommand('new-day', 'Go on to 10:00 on the next trading day', nothing, () => skipAhead(market, false)),
    controlCommand('new-week', 'Go on to 10:00 on the next Monday', nothing, () => skipAhead(market, true)),
  ];
}
