import { namesOf } from '../../../protocols/fix/declare.js';
import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import { Tag } from '../../../protocols/fix/standard-fields.js';
import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import { present } from '../../../protocols/fix/writer.js';
import { isoTime, MILLISECOND } from '../../../values/time.js';
import type { Levels } from '../driver/market-data-asks.js';
import type { OrderStatus, OrderTicket } from '../driver/order-asks.js';
import type { OrderReport } from './order-dialect.js';

// The codes that standard FIX gives to a ticket's terms. Dialects build on these.

export const SIDE_CODES = { buy: '1', sell: '2' } as const;
export const TYPE_CODES = {
  market: '1',
  limit: '2',
  'stop-loss': '3',
  'stop-limit': '4',
  pegged: 'P',
  'at-best': 'K',
} as const;
export const PEG_CODES = { market: 'P', primary: 'R' } as const;
export const TIME_IN_FORCE_CODES = {
  day: '0',
  gtc: '1',
  ato: '2',
  ioc: '3',
  fok: '4',
  gfs: '5',
  gtd: '6',
  atc: '7',
} as const;

export const SIDES = namesOf(SIDE_CODES);
export const TYPES = namesOf(TYPE_CODES);
const PEGS = namesOf(PEG_CODES);
export const TIMES_IN_FORCE = namesOf(TIME_IN_FORCE_CODES);

export function ticketFields(ticket: OrderTicket): Fields {
  return present([
    [Tag.Symbol, ticket.symbol],
    [Tag.Side, SIDE_CODES[ticket.side]],
    [Tag.OrderQty, ticket.quantity],
    [Tag.OrdType, TYPE_CODES[ticket.type]],
    // The price that the venue reports for any other type is the venue's own.
    [Tag.Price, ticket.type === 'limit' || ticket.type === 'stop-limit' ? ticket.price : undefined],
    [Tag.TimeInForce, TIME_IN_FORCE_CODES[ticket.timeInForce]],
    [Tag.ExpireTime, ticket.expireTime && formatTimestamp(Date.parse(ticket.expireTime) * MILLISECOND, 0)],
    [Tag.StopPx, ticket.stopPrice],
    [Tag.MaxFloor, ticket.peak],
    [Tag.ExecInst, ticket.peg && PEG_CODES[ticket.peg]],
    [Tag.PegOffsetValue, ticket.pegOffset],
  ]);
}

export function readTicketFields(request: FixMessage): Partial<OrderTicket> {
  const expireTime = request.time(Tag.ExpireTime);
  return {
    symbol: request.get(Tag.Symbol),
    side: SIDES.get(request.get(Tag.Side)),
    quantity: request.int(Tag.OrderQty),
    type: TYPES.get(request.get(Tag.OrdType)),
    price: request.get(Tag.Price),
    timeInForce: TIMES_IN_FORCE.get(request.get(Tag.TimeInForce)),
    expireTime: expireTime === undefined ? undefined : isoTime(expireTime).replace('.000', ''),
    stopPrice: request.get(Tag.StopPx),
    peak: request.int(Tag.MaxFloor),
    peg: PEGS.get(request.get(Tag.ExecInst) ?? PEG_CODES.market),
    pegOffset: request.get(Tag.PegOffsetValue),
  };
}

const FINAL_STATUSES: Readonly<Record<string, OrderStatus>> = {
  2: 'filled',
  4: 'cancelled',
  8: 'rejected',
  C: 'expired',
};

export function readStandardReport(report: FixMessage): OrderReport {
  const status = FINAL_STATUSES[report.get(Tag.OrdStatus) ?? ''] ?? 'open';
  const execType = report.get(Tag.ExecType);
  if (execType === 'I') return { kind: 'status', status };
  if (execType === 'G') return { kind: 'trade-correct', status };
  if (execType === 'H') return { kind: 'trade-cancel', status };
  return { kind: (report.int(Tag.LastQty) ?? 0) > 0 ? 'fill' : 'change', status };
}

/** Books a report into an order's fills, which are kept by ExecID. A correction takes the place of what it corrects. */
export function bookFill(fills: Map<string, Levels[number]>, kind: OrderReport['kind'], report: FixMessage): void {
  if (kind === 'trade-cancel' || kind === 'trade-correct') fills.delete(report.get(Tag.ExecRefID) ?? '');
  if (kind === 'fill' || kind === 'trade-correct')
    fills.set(report.get(Tag.ExecID) ?? '', { quantity: report.int(Tag.LastQty)!, price: report.get(Tag.LastPx)! });
}
