import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { NO_SYMBOL } from '../market/directory.js';
import type { Order } from '../market/order.js';
import type { Market } from '../market/state.js';
import { CxlRejReason, CxlRejResponseTo, ExecType, OrdRejReason, OrdStatus, Tag } from './dictionary.js';
import { ordStatusOf, writeInstrument, writeParties } from './reports.js';
import { clOrdIdOf, instrumentNameOf } from './request-fields.js';

const NO_ORDER = 'NONE';
const ECHOED = [
  Tag.Side,
  Tag.OrdType,
  Tag.Price,
  Tag.StopPx,
  Tag.TimeInForce,
  Tag.ExpireTime,
  Tag.OrderCapacity,
  Tag.Account,
];

/** An Execution Report that rejects a new order, or tells a status request that there is no such order. */
export function refuseByReport(market: Market, session: FixSession, request: FixMessage, text: string): void {
  const isMass = request.msgType === MsgType.OrderMassStatusRequest;
  const isStatus = isMass || request.msgType === MsgType.OrderStatusRequest;
  const instrument = market.directory.find(instrumentNameOf(request));
  session.send(MsgType.ExecutionReport, (writer) => {
    writer
      .text(Tag.TargetSubID, request.get(Tag.TargetSubID) === 'PARTNEREX' ? request.get(Tag.SenderSubID) : undefined)
      .text(Tag.ExecID, isStatus ? '0' : market.ids.execId())
      .text(Tag.ExecType, isStatus ? ExecType.OrderStatus : ExecType.Rejected)
      .text(Tag.OrderID, NO_ORDER)
      .text(Tag.ClOrdID, clOrdIdOf(request))
      .text(Tag.OrdStatus, OrdStatus.Rejected)
      .int(Tag.OrdRejReason, isStatus ? OrdRejReason.UnknownOrder : OrdRejReason.Other);
    if (typeof instrument === 'string') writer.text(Tag.Symbol, request.get(Tag.Symbol) ?? NO_SYMBOL);
    else writeInstrument(writer, instrument);
    // Every report must have a Side, though this one is about no order.
    if (isMass)
      writer
        .text(Tag.MassStatusReqID, request.get(Tag.MassStatusReqID))
        .text(Tag.LastRptRequested, 'Y')
        .text(Tag.Side, '1');
    else for (const tag of isStatus ? [Tag.Side, Tag.OrdStatusReqID] : ECHOED) writer.text(tag, request.get(tag));
    writer
      .text(Tag.OrderQty, (!isStatus && request.get(Tag.OrderQty)) || '0')
      .int(Tag.LeavesQty, 0)
      .int(Tag.CumQty, 0)
      .int(Tag.AvgPx, 0)
      .time(Tag.TransactTime, market.clock.now());
    writeParties(writer, session.settings.targetCompId);
    writer.text(Tag.Text, text);
  });
}

/** An Order Cancel Reject, for a cancel or a replace. */
export function refuseAmendment(
  market: Market,
  session: FixSession,
  request: FixMessage,
  order: Order | undefined,
  text: string,
): void {
  const isCancel = request.msgType === MsgType.OrderCancelRequest;
  session.send(MsgType.OrderCancelReject, (writer) => {
    writer
      .text(Tag.OrderID, order?.orderId ?? NO_ORDER)
      .text(Tag.ClOrdID, clOrdIdOf(request))
      .text(Tag.OrigClOrdID, order?.clOrdId)
      .text(Tag.OrdStatus, order ? ordStatusOf(order) : OrdStatus.Rejected)
      .time(Tag.TransactTime, market.clock.now())
      .text(Tag.CxlRejResponseTo, isCancel ? CxlRejResponseTo.Cancel : CxlRejResponseTo.Replace)
      .int(Tag.CxlRejReason, order ? CxlRejReason.Other : CxlRejReason.UnknownOrder)
      .text(Tag.Text, text);
    writeParties(writer, session.settings.targetCompId);
  });
}
