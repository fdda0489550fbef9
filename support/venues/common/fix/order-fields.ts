import { namesOf } from '../../../protocols/fix/declare.js';
import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import { Tag } from '../../../protocols/fix/standard-fields.js';
import { present } from '../../../protocols/fix/writer.js';
import type { OrderStatus, OrderTicket } from '../driver/order-asks.js';
import type { OrderReport } from './order-dialect.js';

// The codes that standard FIX gives to a ticket's terms. Dialects build on these.

export const SIDE_CODES = { buy: '1', sell: '2' } as const;
export const TYPE_CODES = { market: '1', limit: '2' } as const;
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
export const TIMES_IN_FORCE = namesOf(TIME_IN_FORCE_CODES);

export function ticketFields(ticket: OrderTicket): Fields {
  return present([
    [Tag.Symbol, ticket.symbol],
    [Tag.Side, SIDE_CODES[ticket.side]],
    [Tag.OrderQty, ticket.quantity],
    [Tag.OrdType, TYPE_CODES[ticket.type]],
    [Tag.Price, ticket.price],
    [Tag.TimeInForce, TIME_IN_FORCE_CODES[ticket.timeInForce]],
  ]);
}

export function readTicketFields(request: FixMessage): Partial<OrderTicket> {
  return {
    symbol: request.get(Tag.Symbol),
    side: SIDES.get(request.get(Tag.Side)),
    quantity: request.int(Tag.OrderQty),
    type: TYPES.get(request.get(Tag.OrdType)),
    price: request.get(Tag.Price),
    timeInForce: TIMES_IN_FORCE.get(request.get(Tag.TimeInForce)),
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
  if (execType === 'H') return { kind: 'trade-cancel', status };
  return { kind: (report.int(Tag.LastQty) ?? 0) > 0 ? 'fill' : 'change', status };
}
