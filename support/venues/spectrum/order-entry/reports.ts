import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FieldWriter } from '../../../protocols/fix/writer.js';
import type { Micros } from '../../../values/time.js';
import { SIDE_CODES, TIME_IN_FORCE_CODES, TYPE_CODES } from '../../common/fix/order-fields.js';
import { fixDate, MARKET_ID, Tag } from '../fix/fields.js';
import { instrumentFields, instrumentNameOf } from '../fix/instrument-fields.js';
import type { Fill, OrderEvent } from '../market/events.js';
import type { Order } from '../market/order.js';
import { ExecType, MsgType, OrdStatus, PARTIAL_DECLINE } from './dictionary.js';
import { partiesOf, partyFields } from './parties.js';

export const NO_ORDER = 'NONE';

const EXEC_TYPES: Readonly<Record<OrderEvent['what'], string>> = {
  accepted: ExecType.New,
  replaced: ExecType.Replaced,
  cancelled: ExecType.Cancelled,
  expired: ExecType.Expired,
  restated: ExecType.Restated,
  filled: ExecType.Trade,
  corrected: ExecType.TradeCorrect,
  busted: ExecType.TradeCancel,
  status: ExecType.OrderStatus,
};

export function ordStatusOf({ end, executed }: Order): string {
  if (!end) return executed.quantity > 0 ? OrdStatus.PartiallyFilled : OrdStatus.New;
  return { filled: OrdStatus.Filled, cancelled: OrdStatus.Cancelled, expired: OrdStatus.Expired }[end];
}

function writeFill(writer: FieldWriter, { trade, aggressor }: Fill): void {
  writer
    .text(Tag.TrdMatchID, trade.id)
    .int(Tag.LastQty, trade.quantity)
    .price(Tag.LastPx, trade.price)
    .text(Tag.LastMkt, MARKET_ID)
    .text(Tag.TradeDate, fixDate(trade.tradeDate))
    .text(Tag.SettlDate, fixDate(trade.settlDate))
    .price(Tag.StrikePrice, trade.strike)
    .text(Tag.AggressorIndicator, aggressor ? 'Y' : 'N')
    .int(Tag.LastLiquidityInd, aggressor ? 2 : 1);
}

export function writeExecutionReport(writer: FieldWriter, event: OrderEvent, now: Micros): void {
  const { what, order, fill } = event;
  const { executed, end } = order;
  const unfilled = order.quantity - executed.quantity;
  const cxlQty = end === 'cancelled' || end === 'filled' ? unfilled : 0;
  writer
    .text(Tag.OrderID, order.orderId)
    .text(Tag.SecondaryClOrdID, order.quoteId)
    .text(Tag.ClOrdID, order.clOrdId)
    .text(Tag.OrigClOrdID, event.origClOrdId)
    .body(partyFields(order.parties))
    .text(Tag.ExecID, event.execId)
    .text(Tag.ExecRefID, event.execRefId)
    .text(Tag.ExecType, EXEC_TYPES[what])
    .text(Tag.OrdStatus, ordStatusOf(order))
    .int(Tag.ExecRestatementReason, what === 'restated' ? PARTIAL_DECLINE : undefined)
    .body(instrumentFields(order.listing.instrument))
    .text(Tag.Side, SIDE_CODES[order.side])
    .int(Tag.OrderQty, order.quantity)
    .text(Tag.OrdType, order.price === undefined ? TYPE_CODES.market : TYPE_CODES.limit)
    .price(Tag.Price, order.price)
    .text(Tag.SolicitedFlag, order.byExchange ? 'N' : 'Y')
    .text(Tag.TimeInForce, TIME_IN_FORCE_CODES[order.timeInForce])
    .text(Tag.ExpireDate, fixDate(order.expireDate))
    .int(Tag.LeavesQty, end ? 0 : unfilled)
    .int(Tag.CumQty, executed.quantity)
    .price(Tag.AvgPx, executed.averagePrice)
    .int(Tag.CxlQty, cxlQty > 0 || end === 'cancelled' || what === 'busted' ? cxlQty : undefined)
    .time(Tag.TransactTime, now)
    .text(Tag.Text, event.text);
  if (fill) writeFill(writer, fill);
}

export interface Rejection {
  readonly execId: string;
  readonly reason: number;
  readonly text: string;
  readonly now: Micros;
}

/** Rejects a new order, or tells a status request that its order is unknown. The table's required terms are sent on both. */
export function writeRejection(writer: FieldWriter, request: FixMessage, rejection: Rejection): void {
  const isStatus = request.msgType === MsgType.OrderStatusRequest;
  writer
    .text(Tag.OrderID, NO_ORDER)
    .text(Tag.ClOrdID, request.get(Tag.ClOrdID))
    .body(partyFields(partiesOf(request)))
    .text(Tag.ExecID, rejection.execId)
    .text(Tag.ExecType, isStatus ? ExecType.OrderStatus : ExecType.Rejected)
    .text(Tag.OrdStatus, OrdStatus.Rejected)
    .int(Tag.OrdRejReason, rejection.reason)
    .body(instrumentFields(instrumentNameOf(request)))
    .text(Tag.Side, request.get(Tag.Side))
    .text(Tag.OrderQty, request.get(Tag.OrderQty) ?? '0')
    .text(Tag.OrdType, request.get(Tag.OrdType) ?? TYPE_CODES.market)
    .text(Tag.Price, request.get(Tag.Price))
    .text(Tag.TimeInForce, request.get(Tag.TimeInForce) ?? TIME_IN_FORCE_CODES.ioc)
    .text(Tag.ExpireDate, request.get(Tag.ExpireDate))
    .int(Tag.LeavesQty, 0)
    .int(Tag.CumQty, 0)
    .time(Tag.TransactTime, rejection.now)
    .text(Tag.Text, rejection.text);
}
