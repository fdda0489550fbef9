import type { FieldWriter } from '../../../protocols/fix/writer.js';
import { SIDE_CODES, TIME_IN_FORCE_CODES, TYPE_CODES } from '../../common/fix/order-fields.js';
import type { Order, OrderEvent, OrderState, Trade } from '../market/model.js';
import { CAPACITY_CODES, Status, Tag, TrdRegPublicationReasons } from './dictionaries.js';

const STATUS_OF: Readonly<Record<OrderState, string>> = {
  new: Status.New,
  'part-filled': Status.PartiallyFilled,
  filled: Status.Filled,
  cancelled: Status.Cancelled,
  rejected: Status.Rejected,
};

/** What an Execution Report and a Trade Capture Report both say of an order, and of its trade if they report one. */
export function writeOrderAndTrade(writer: FieldWriter, order: Order, trade: Trade | undefined): FieldWriter {
  const reasons = trade?.reasons.map((reason) => TrdRegPublicationReasons[reason]).join(' ');
  return writer
    .text(Tag.OrderID, order.orderId)
    .text(Tag.Symbol, order.symbol)
    .int(Tag.OrderQty, order.quantity)
    .text(Tag.OrderCapacity, order.capacity && CAPACITY_CODES[order.capacity])
    .text(Tag.QuoteRoomID, order.room)
    .int(Tag.LastShares, trade?.quantity ?? 0)
    .price(Tag.LastPx, trade?.price ?? 0n)
    .price(Tag.AvgPx, order.trade?.price ?? 0n)
    .text(Tag.TrdRegPublicationReasons, reasons || undefined);
}

export function writeExecutionReport(writer: FieldWriter, { order, state, execId, text, time }: OrderEvent): void {
  const filled = order.trade?.quantity ?? 0;
  const works = state === 'new' || state === 'part-filled';
  writeOrderAndTrade(writer, order, order.trade?.execId === execId ? order.trade : undefined)
    .text(Tag.ClOrdID, order.clOrdId)
    .text(Tag.ExecID, execId)
    .text(Tag.ExecTransType, '0')
    .text(Tag.ExecType, STATUS_OF[state])
    .text(Tag.OrdStatus, STATUS_OF[state])
    .text(Tag.Account, order.account)
    .text(Tag.Currency, order.currency)
    .text(Tag.HandlInst, order.handlInst)
    .text(Tag.Side, SIDE_CODES[order.side])
    .text(Tag.OrdType, TYPE_CODES.limit)
    .price(Tag.Price, order.price)
    .text(Tag.TimeInForce, TIME_IN_FORCE_CODES[order.timeInForce])
    .int(Tag.MinQty, order.minQuantity)
    .int(Tag.CumQty, filled)
    .int(Tag.LeavesQty, works ? order.quantity - filled : 0)
    .time(Tag.TransactTime, time, 9)
    .text(Tag.Text, text);
}
