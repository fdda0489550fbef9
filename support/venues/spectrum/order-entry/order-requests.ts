import type { FixMessage } from '../../../protocols/fix/message.js';
import { BusinessRejectReason } from '../../../protocols/fix/standard-fields.js';
import { present } from '../../../protocols/fix/writer.js';
import { SIDE_CODES, SIDES, TIME_IN_FORCE_CODES, TIMES_IN_FORCE, TYPE_CODES } from '../../common/fix/order-fields.js';
import { localDate, Tag } from '../fix/fields.js';
import type { Seat } from '../fix/gateway.js';
import { instrumentNameOf } from '../fix/instrument-fields.js';
import type { Order, Party, Terms } from '../market/order.js';
import { cancelOrder, enterOrder, replaceOrder } from '../market/orders.js';
import { refusal, UNKNOWN_INSTRUMENT, type Refusal } from '../market/refusal.js';
import type { Market } from '../market/state.js';
import { CxlRejResponseTo, MsgType, OrdStatus } from './dictionary.js';
import { REASONS } from './reasons.js';
import { NO_ORDER, ordStatusOf, writeRejection } from './reports.js';

/** A request that has passed the gateway's screening. With `refused`, it is rejected: whole, or for that symbol. */
export interface Screened extends Seat {
  readonly request: FixMessage;
  readonly parties: readonly Party[];
  readonly refused: (Refusal & { readonly symbol?: string }) | undefined;
}

export type Handler = (market: Market, screened: Screened) => void;

const UNKNOWN_ORDER = refusal('unknown-order', 'Unknown order');

/** What is wrong with the way that an order's terms combine, for a Business Message Reject. */
export function combinationFault(request: FixMessage): { field: number; reason: number; text: string } | undefined {
  const [type, timeInForce] = [request.get(Tag.OrdType), request.get(Tag.TimeInForce)];
  const reason = BusinessRejectReason.ConditionallyRequiredFieldMissing;
  const { ioc, fok, gtd } = TIME_IN_FORCE_CODES;
  if (type === TYPE_CODES.market && timeInForce !== ioc && timeInForce !== fok)
    return { field: Tag.TimeInForce, reason: BusinessRejectReason.Other, text: 'A market order must be IOC or FOK' };
  if (type === TYPE_CODES.limit && !request.has(Tag.Price))
    return { field: Tag.Price, reason, text: 'A limit order needs a Price (44)' };
  if (timeInForce === gtd && !request.has(Tag.ExpireDate))
    return { field: Tag.ExpireDate, reason, text: 'A GTD order needs an ExpireDate (432)' };
  return undefined;
}

/** A number that cannot be held exactly becomes 0, which the market refuses. */
function termsOf(request: FixMessage): Terms {
  const timeInForce = TIMES_IN_FORCE.get(request.get(Tag.TimeInForce))!;
  return {
    quantity: request.int(Tag.OrderQty) ?? 0,
    price: request.get(Tag.OrdType) === TYPE_CODES.limit ? (request.price(Tag.Price) ?? 0n) : undefined,
    timeInForce,
    expireDate: timeInForce === 'gtd' ? localDate(request.get(Tag.ExpireDate)) : undefined,
  };
}

function reject(market: Market, { session, request }: Screened, { cause, text }: Refusal): void {
  const rejection = { execId: market.nextId('E'), reason: REASONS[cause].order, text, now: market.clock.now() };
  session.send(MsgType.ExecutionReport, (writer) => writeRejection(writer, request, rejection));
}

function describes(market: Market, request: FixMessage, { listing, side }: Order): boolean {
  return market.find(instrumentNameOf(request)) === listing && request.get(Tag.Side) === SIDE_CODES[side];
}

function enter(market: Market, { login, request, parties }: Screened): Refusal | undefined {
  const listing = market.find(instrumentNameOf(request));
  const side = SIDES.get(request.get(Tag.Side));
  if (!listing) return UNKNOWN_INSTRUMENT;
  if (!side) return refusal('unsupported', 'An order buys or sells');
  const clOrdId = request.get(Tag.ClOrdID)!;
  return enterOrder(market, { owner: login.id, clOrdId, listing, side, parties }, termsOf(request));
}

function amend(market: Market, request: FixMessage, order: Order): Refusal | undefined {
  if (request.get(Tag.OrigClOrdID) !== order.clOrdId)
    return refusal('other', `OrigClOrdID must be the last accepted ClOrdID, ${order.clOrdId}`);
  if (!describes(market, request, order)) return refusal('other', 'The instrument or side does not match the order');
  const clOrdId = request.get(Tag.ClOrdID)!;
  return request.msgType === MsgType.OrderCancelRequest
    ? cancelOrder(market, order, clOrdId)
    : replaceOrder(market, order, clOrdId, termsOf(request));
}

export const newOrder: Handler = (market, screened) => {
  const refused = screened.refused ?? enter(market, screened);
  if (refused) reject(market, screened, refused);
};

export const cancelOrReplace: Handler = (market, screened) => {
  const { login, session, request } = screened;
  const forgotten = screened.refused?.cause === 'unknown-order';
  const order = forgotten ? undefined : market.orders.byClOrdId(login.id, request.get(Tag.OrigClOrdID)!);
  const refused = order ? (screened.refused ?? amend(market, request, order)) : UNKNOWN_ORDER;
  if (!refused) return;
  const isCancel = request.msgType === MsgType.OrderCancelRequest;
  session.send(
    MsgType.OrderCancelReject,
    present([
      [Tag.OrderID, order?.orderId ?? NO_ORDER],
      [Tag.ClOrdID, request.get(Tag.ClOrdID)],
      [Tag.OrigClOrdID, order?.clOrdId ?? request.get(Tag.OrigClOrdID)],
      [Tag.OrdStatus, order ? ordStatusOf(order) : OrdStatus.Rejected],
      [Tag.CxlRejResponseTo, isCancel ? CxlRejResponseTo.Cancel : CxlRejResponseTo.Replace],
      [Tag.CxlRejReason, REASONS[refused.cause].amendment],
      [Tag.Text, refused.text],
    ]),
  );
};

export const orderStatus: Handler = (market, screened) => {
  const { login, request } = screened;
  const order = market.orders.byClOrdId(login.id, request.get(Tag.ClOrdID)!);
  if (order && describes(market, request, order)) market.report('status', order);
  else reject(market, screened, UNKNOWN_ORDER);
};

export const massStatus: Handler = (market, { login }) => {
  for (const order of market.orders.all(login.id)) market.report('status', order);
};
