import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { SIDE_CODES, TIMES_IN_FORCE, TYPES } from '../../common/fix/order-fields.js';
import { UNKNOWN_ORDER } from '../../common/fix/planted-rejections.js';
import { cancelOrder, replaceOrder } from '../market/amendment.js';
import { NO_SYMBOL } from '../market/directory.js';
import { isStop, type Order, type Terms } from '../market/order.js';
import { enterOrder } from '../market/order-entry.js';
import type { Market } from '../market/state.js';
import type { EquiductLogin } from '../settings.js';
import { MassStatusReqType, Tag } from './dictionary.js';
import { readNewOrder } from './new-order.js';
import { refuseAmendment, refuseByReport } from './refusals.js';
import { writeStatusReport } from './reports.js';
import { clOrdIdOf, instrumentNameOf } from './request-fields.js';

export interface Caller {
  readonly market: Market;
  readonly login: EquiductLogin;
  readonly session: FixSession;
}

/** Turns a request into a command. With `refusal`, it must instead be refused with that text. */
export type RequestHandler = (caller: Caller, request: FixMessage, refusal?: string) => void;

/** An amendment keeps whatever it does not mention. An unreadable number becomes one that the market refuses. */
function amendedTerms(request: FixMessage, order: Order): Terms | string {
  const type = TYPES.get(request.get(Tag.OrdType))!;
  const priced = request.has(Tag.Price);
  const limited = type === 'limit' || type === 'stop-limit';
  if (priced && !limited) return 'Price is valid only for limit orders';
  const timeInForce = TIMES_IN_FORCE.get(request.get(Tag.TimeInForce)) ?? order.timeInForce;
  const keepsPrice = type === order.type || (limited && !order.peg);
  return {
    type,
    price: priced ? request.price(Tag.Price) : keepsPrice ? order.price : undefined,
    quantity: request.has(Tag.OrderQty) ? (request.int(Tag.OrderQty) ?? 0) : order.quantity,
    timeInForce,
    stopPx: !isStop(type) ? undefined : request.has(Tag.StopPx) ? request.price(Tag.StopPx) : order.stopPx,
    expireTime: timeInForce === 'gtd' ? (request.time(Tag.ExpireTime) ?? order.expireTime) : undefined,
  };
}

/** The field in which a request contradicts the order that it names. */
function mismatch(
  request: FixMessage,
  { side, capacity, peak, peg, listing: { instrument } }: Order,
): string | undefined {
  const differs = (tag: number, value: string): boolean => (request.get(tag) ?? value) !== value;
  if (differs(Tag.Symbol, instrument.symbol) && request.get(Tag.Symbol) !== NO_SYMBOL) return 'Symbol';
  if (differs(Tag.SecurityID, instrument.isin)) return 'SecurityID';
  if (differs(Tag.Currency, instrument.currency)) return 'Currency';
  if (differs(Tag.Side, SIDE_CODES[side])) return 'Side';
  if (request.msgType !== MsgType.OrderCancelReplaceRequest) return undefined;
  if (differs(Tag.OrderCapacity, capacity)) return 'OrderCapacity';
  if (request.has(Tag.MaxFloor) && request.int(Tag.MaxFloor) !== (peak ?? 0)) return 'MaxFloor';
  if (peg && differs(Tag.ExecInst, peg.side === 'far' ? 'P' : 'R')) return 'ExecInst';
  const offset = request.has(Tag.PegOffsetValue) && request.price(Tag.PegOffsetValue) !== (peg?.offset ?? 0n);
  return offset ? 'PegOffsetValue' : undefined;
}

function amend(market: Market, order: Order, request: FixMessage): string | undefined {
  const field = mismatch(request, order);
  if (field) return `${field} does not match the order`;
  if (request.msgType === MsgType.OrderCancelRequest) return cancelOrder(market, order, clOrdIdOf(request)!);
  if ((clOrdIdOf(request, Tag.OrigClOrdID) ?? order.clOrdId) !== order.clOrdId)
    return 'OrigClOrdID does not match the order';
  const terms = amendedTerms(request, order);
  return typeof terms === 'string' ? terms : replaceOrder(market, order, clOrdIdOf(request)!, terms);
}

function namedOrder({ market: { orders }, login }: Caller, request: FixMessage, tag: number): Order | undefined {
  const orderId = request.get(Tag.OrderID);
  if (orderId !== undefined) return orders.byOrderId(login.id, orderId);
  const clOrdId = clOrdIdOf(request, tag)!;
  const order = orders.byClOrdId(login.id, clOrdId);
  // A status request may use any ClOrdID of the chain; OrigClOrdID must be the last.
  return tag === Tag.ClOrdID || order?.clOrdId === clOrdId ? order : undefined;
}

export const newOrder: RequestHandler = ({ market, login, session }, request, refusal) => {
  const order = refusal ?? readNewOrder(market, login, request);
  const text = typeof order === 'string' ? order : enterOrder(market, order);
  if (text) refuseByReport(market, session, request, text);
};

export const cancelOrReplace: RequestHandler = (caller, request, refusal) => {
  const { market, session } = caller;
  const order = refusal === UNKNOWN_ORDER ? undefined : namedOrder(caller, request, Tag.OrigClOrdID);
  const text = refusal ?? (order ? amend(market, order, request) : UNKNOWN_ORDER);
  if (text) refuseAmendment(market, session, request, order, text);
};

export const orderStatus: RequestHandler = (caller, request) => {
  const { market, session } = caller;
  const order = namedOrder(caller, request, Tag.ClOrdID);
  if (!order || mismatch(request, order)) return refuseByReport(market, session, request, UNKNOWN_ORDER);
  session.send(MsgType.ExecutionReport, (writer) => {
    writeStatusReport(writer, order, market.clock.now());
    writer.text(Tag.OrdStatusReqID, request.get(Tag.OrdStatusReqID));
  });
};

export const massStatus: RequestHandler = ({ market, login, session }, request) => {
  const forOne = request.int(Tag.MassStatusReqType) === MassStatusReqType.Security;
  const instrument = forOne ? market.directory.find(instrumentNameOf(request)) : undefined;
  if (typeof instrument === 'string') return refuseByReport(market, session, request, instrument);
  const orders = market.orders.live(login.id).filter(({ listing }) => !forOne || listing.instrument === instrument);
  if (orders.length === 0) return refuseByReport(market, session, request, 'There are no live orders');
  for (const order of orders) {
    session.send(MsgType.ExecutionReport, (writer) => {
      writeStatusReport(writer, order, market.clock.now());
      writer
        .text(Tag.MassStatusReqID, request.get(Tag.MassStatusReqID))
        .text(Tag.LastRptRequested, order === orders.at(-1) ? 'Y' : undefined);
    });
  }
};
