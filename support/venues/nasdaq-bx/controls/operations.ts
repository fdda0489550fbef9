import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { matching, yesOrNo } from '../../../input/scalars.js';
import { clockControl } from '../../common/clock-control.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import * as Code from '../market/codes.js';
import { runCross } from '../market/cross.js';
import { setEmergency, setPosition, setState } from '../market/halts.js';
import type { Market } from '../market/state.js';
import { CALENDAR, nextDay } from '../market/trading-day.js';
import { code, mpid } from '../scalars.js';
import { stockRow } from '../settings.js';

const symbol = z.string();

/** What market operations does. */
export function operationControls(market: Market): ControlCommand[] {
  const action = (name: string, summary: string, state: Code.TradingState, reasons: string[]): ControlCommand =>
    controlCommand(name, summary, z.object({ symbol, reason: code(reasons) }), (given) =>
      setState(market, market.listing(given.symbol), state, given.reason),
    );

  return [
    clockControl(CALENDAR, market.clock),
    controlCommand(
      'new-day',
      'End the day, and go on to the next trading day: to 10:00, or the time given',
      z.object({ at: matching(/^(0[7-9]|1\d):[0-5]\d$/, 'a time from 07:00 to 19:59').default('10:00') }),
      ({ at }) => nextDay(market, at),
    ),
    action('suspend', 'Halt a stock', 'H', Code.HALT_REASONS),
    action('quote-only', 'Release a stock for quotation', 'Q', Code.RESUMPTION_REASONS),
    action('resume', 'Release a stock for trading, with a cross if it was quoting', 'T', Code.RESUMPTION_REASONS),
    controlCommand(
      'emergency',
      'Take an emergency market condition to its next stage',
      z.object({ stage: z.enum(['halt', 'quote-only', 'resume']) }),
      ({ stage }) => setEmergency(market, stage),
    ),
    controlCommand('intraday-cross', 'Hold an intraday or post-close cross', z.object({ symbol }), (given) => {
      const listing = market.listing(given.symbol);
      if (!market.isTrading(listing)) throw new InputError(`${given.symbol} is not trading`);
      runCross(market, listing, 'I');
    }),
    controlCommand(
      'participant',
      "Set a market participant's position in a stock",
      z.object({
        symbol,
        mpid,
        state: code(Code.PARTICIPANT_STATES).default('A'),
        mode: code(Code.MARKET_MAKER_MODES).default('N'),
        primary: yesOrNo.default(false),
      }),
      ({ symbol, mpid, ...position }) => {
        market.requireSystemHours();
        setPosition(market, market.listing(symbol), mpid, position);
      },
    ),
    controlCommand('list', 'List a stock, or change its entry, from the next trading day', stockRow, (stock) => {
      market.stocks = [...market.stocks.filter(({ symbol }) => symbol !== stock.symbol), stock];
    }),
  ];
}
