import { conform } from '../../protocols/fix/conform.js';
import type { Fields, FixMessage } from '../../protocols/fix/message.js';
import { returnRoute } from '../../protocols/fix/routing.js';
import type { FixSession } from '../../protocols/fix/session/session.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { formatTimestamp } from '../../protocols/fix/timestamp.js';
import { present } from '../../protocols/fix/writer.js';
import { divideRounded, formatPrice, type Price } from '../../values/price.js';

/** OrdStatus, and ExecType where that has the same code. */
export const State = { New: '0', PartiallyFilled: '1', Filled: '2', Cancelled: '4', Rejected: '8' } as const;

export interface Order {
  readonly orderId: string;
  /** The new order, or the last replace that was accepted. */
  terms: FixMessage;
  /** Of the last request that was accepted. */
  clOrdId: string;
  status: (typeof State)[keyof typeof State];
  /** Quantities are decimals too. */
  filled: Price;
  turnover: Price;
}

export type Event = 'new' | 'rejected' | 'cancelled' | 'replaced' | 'fill' | 'status';

/** What a report repeats of the order, beside whatever its dictionary requires. */
const REPEATED: ReadonlySet<number> = new Set([
  ...[Tag.Account, Tag.Symbol, Tag.SecurityID, Tag.SecurityIDSource, Tag.SecurityExchange, Tag.Currency],
  ...[Tag.Side, Tag.OrderQty, Tag.OrdType, Tag.Price, Tag.StopPx, Tag.TimeInForce],
]);

export function isLive({ status }: Order): boolean {
  return status === State.New || status === State.PartiallyFilled;
}

export function leavesOf(order: Order): Price {
  return isLive(order) ? (order.terms.price(Tag.OrderQty) ?? 0n) - order.filled : 0n;
}

/** Sends what the dictionary has room for, back along the route that the request came by. */
export function reply(session: FixSession, request: FixMessage, msgType: string, fields: Fields): void {
  const { dictionary, clock } = session.settings;
  session.send(msgType, [...returnRoute(dictionary, request), ...conform(dictionary, msgType, fields, clock.now())]);
}

export function report(session: FixSession, order: Order, event: Event, execId: string, extra: Fields = []): void {
  const { dictionary, clock, policy } = session.settings;
  const { members, positions } = dictionary.messages.get(MsgType.ExecutionReport)!.body;
  // Up to FIX 4.2 a fill and a status reply have no ExecType of their own.
  const old = positions.has(Tag.ExecTransType);
  const execType = { new: '0', rejected: '8', cancelled: '4', replaced: '5', fill: 'F', status: 'I' }[event];
  const repeated = order.terms
    .fields()
    .filter(([tag]) => REPEATED.has(tag) || members[positions.get(tag) ?? -1]?.required);
  reply(session, order.terms, MsgType.ExecutionReport, [
    ...repeated,
    ...present([
      [Tag.OrderID, order.orderId],
      [Tag.ClOrdID, order.clOrdId],
      [Tag.ExecID, execId],
      [Tag.ExecTransType, event === 'status' ? '3' : '0'],
      [Tag.ExecType, old && (event === 'fill' || event === 'status') ? order.status : execType],
      [Tag.OrdStatus, order.status],
      [Tag.LeavesQty, formatPrice(leavesOf(order))],
      [Tag.CumQty, formatPrice(order.filled)],
      [Tag.AvgPx, order.filled > 0n ? formatPrice(divideRounded(order.turnover, order.filled)) : 0],
      [Tag.TransactTime, formatTimestamp(clock.now(), policy.timestampDigits)],
    ]),
    ...extra,
  ]);
}
