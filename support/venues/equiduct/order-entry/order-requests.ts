import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { SIDE_CODES, SIDES, TIMES_IN_FORCE, TYPES } from '../../common/fix/order-fields.js';
import { UNKNOWN_ORDER } from '../../common/fix/planted-rejections.js';
import { cancelOrder, replaceOrder } from '../market/amendment.js';
import { NO_SYMBOL } from '../market/directory.js';
import type { Capacity, Clearing, Order, Route, Terms } from '../market/order.js';
import { enterOrder } from '../market/order-entry.js';
import type { Market } from '../market/state.js';
import { PartyRole, Tag } from './dictionary.js';
import { refuseAmendment, refuseByReport } from './refusals.js';
import { writeStatusReport } from './reports.js';
import { clOrdIdOf, instrumentNameOf, partyOf } from './request-fields.js';

/** Turns a request into a command. With `refusal`, it must instead be refused with that text. */
export type RequestHandler = (market: Market, session: FixSession, request: FixMessage, refusal?: string) => void;

const ROUTES: ReadonlyMap<string, Route> = new Map([
  ['HYBRID', 'hybrid'],
  ['PARTNEREX', 'partnerex'],
  ['ZENITH', 'zenith'],
  ['ALP', 'alp'],
]);

/** An amendment keeps whatever it does not mention. An unreadable number becomes one that the market refuses. */
function termsOf(request: FixMessage, present?: Order): Terms | string {
  const type = TYPES.get(request.get(Tag.OrdType));
  if (!type) return 'This OrdType is not supported';
  const priced = request.has(Tag.Price);
  if (present && priced && type === 'market') return 'Price is valid only for limit orders';
  return {
    type,
    price: type === 'market' ? undefined : priced ? request.price(Tag.Price) : present?.price,
    quantity: (request.has(Tag.OrderQty) ? request.int(Tag.OrderQty) : present?.quantity) ?? 0,
    timeInForce: TIMES_IN_FORCE.get(request.get(Tag.TimeInForce)) ?? present?.timeInForce ?? 'day',
  };
}

function clearingOf(request: FixMessage): Clearing | undefined {
  const account = request.get(Tag.Account);
  const acctIdSource = request.get(Tag.AcctIDSource);
  const handlingType = request.get(Tag.ClearingHandlingType);
  return (account ?? acctIdSource ?? handlingType) ? { account, acctIdSource, handlingType } : undefined;
}

function enter(market: Market, owner: string, request: FixMessage): string | undefined {
  const instrument = market.directory.find(instrumentNameOf(request));
  if (typeof instrument === 'string') return instrument;
  const terms = termsOf(request);
  if (typeof terms === 'string') return terms;
  if (request.has(Tag.MaxFloor)) return 'MaxFloor is not supported';
  const route = ROUTES.get(request.get(Tag.TargetSubID) ?? 'HYBRID');
  if (!route) return 'TargetSubID must be HYBRID or PARTNEREX';
  const routed = route === 'partnerex' || route === 'zenith';
  return enterOrder(market, {
    ...terms,
    timeInForce: routed && !request.has(Tag.TimeInForce) ? 'ioc' : terms.timeInForce,
    route,
    conditions: routed
      ? { provider: partyOf(request, PartyRole.ContraFirm), senderSubId: request.get(Tag.SenderSubID) }
      : undefined,
    owner,
    clOrdId: clOrdIdOf(request)!,
    listing: market.listings.get(instrument)!,
    side: SIDES.get(request.get(Tag.Side))!,
    capacity: request.get(Tag.OrderCapacity) as Capacity,
    clearing: clearingOf(request),
  });
}

/** The field in which a request contradicts the order that it names. */
function mismatch(request: FixMessage, { side, capacity, listing: { instrument } }: Order): string | undefined {
  const differs = (tag: number, value: string): boolean => (request.get(tag) ?? value) !== value;
  if (differs(Tag.Symbol, instrument.symbol) && request.get(Tag.Symbol) !== NO_SYMBOL) return 'Symbol';
  if (differs(Tag.SecurityID, instrument.isin)) return 'SecurityID';
  if (differs(Tag.Currency, instrument.currency)) return 'Currency';
  if (differs(Tag.Side, SIDE_CODES[side])) return 'Side';
  return request.msgType === MsgType.OrderCancelReplaceRequest && differs(Tag.OrderCapacity, capacity)
    ? 'OrderCapacity'
    : undefined;
}

function amend(market: Market, order: Order, request: FixMessage): string | undefined {
  const field = mismatch(request, order);
  if (field) return `${field} does not match the order`;
  if (request.msgType === MsgType.OrderCancelRequest) return cancelOrder(market, order, clOrdIdOf(request)!);
  if ((clOrdIdOf(request, Tag.OrigClOrdID) ?? order.clOrdId) !== order.clOrdId)
    return 'OrigClOrdID does not match the order';
  const terms = termsOf(request, order);
  return typeof terms === 'string' ? terms : replaceOrder(market, order, clOrdIdOf(request)!, terms);
}

function namedOrder({ orders }: Market, session: FixSession, request: FixMessage, tag: number): Order | undefined {
  const owner = session.settings.targetCompId;
  const orderId = request.get(Tag.OrderID);
  if (orderId !== undefined) return orders.byOrderId(owner, orderId);
  const clOrdId = clOrdIdOf(request, tag)!;
  const order = orders.byClOrdId(owner, clOrdId);
  // A status request may use any ClOrdID of the chain; OrigClOrdID must be the last.
  return tag === Tag.ClOrdID || order?.clOrdId === clOrdId ? order : undefined;
}

export const newOrder: RequestHandler = (market, session, request, refusal) => {
  const text = refusal ?? enter(market, session.settings.targetCompId, request);
  if (text) refuseByReport(market, session, request, text);
};

export const cancelOrReplace: RequestHandler = (market, session, request, refusal) => {
  const order = refusal === UNKNOWN_ORDER ? undefined : namedOrder(market, session, request, Tag.OrigClOrdID);
  const text = refusal ?? (order ? amend(market, order, request) : UNKNOWN_ORDER);
  if (text) refuseAmendment(market, session, request, order, text);
};

export const orderStatus: RequestHandler = (market, session, request) => {
  const order = namedOrder(market, session, request, Tag.ClOrdID);
  if (!order || mismatch(request, order)) return refuseByReport(market, session, request, UNKNOWN_ORDER);
  session.send(MsgType.ExecutionReport, (writer) => {
    writeStatusReport(writer, order, market.clock.now());
    writer.text(Tag.OrdStatusReqID, request.get(Tag.OrdStatusReqID));
  });
};
