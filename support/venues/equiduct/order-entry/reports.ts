import type { Words } from '../../../protocols/bytes/words.js';
import { prepare, type FieldWriter } from '../../../protocols/fix/writer.js';
import type { Micros } from '../../../values/time.js';
import { SIDE_CODES, TIME_IN_FORCE_CODES, TYPE_CODES } from '../../common/fix/order-fields.js';
import type { OrderEvent } from '../market/events.js';
import type { Instrument } from '../market/instrument.js';
import type { Order } from '../market/order.js';
import {
  ExecRestatementReason,
  ExecType,
  ISIN_SOURCE,
  OrdStatus,
  PartyIDSource,
  PartyRole,
  Tag,
} from './dictionary.js';

const EXEC_TYPES: Readonly<Record<OrderEvent['what'], string>> = {
  accepted: ExecType.New,
  replaced: ExecType.Replace,
  cancelled: ExecType.Cancelled,
  expired: ExecType.Expired,
  restated: ExecType.Restated,
  filled: ExecType.Trade,
  unfilled: ExecType.Trade,
  'trade-cancelled': ExecType.TradeCancel,
};

const REASONS = {
  'corporate-action': ExecRestatementReason.CorporateAction,
  'peg-refresh': ExecRestatementReason.PegRefresh,
  other: ExecRestatementReason.Other,
};

const ENDS = { filled: OrdStatus.Filled, cancelled: OrdStatus.Cancelled, expired: OrdStatus.Expired } as const;

export function ordStatusOf({ end, cumQty, untriggered }: Order): string {
  if (untriggered && !end) return OrdStatus.PendingNew;
  return end ? ENDS[end] : cumQty > 0 ? OrdStatus.PartiallyFilled : OrdStatus.New;
}

const BIC = /^[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?$/;

export function writeParty(writer: FieldWriter, id: string, role: number): void {
  const source = role === PartyRole.SettlementLocation && BIC.test(id) ? PartyIDSource.BIC : PartyIDSource.Mnemonic;
  writer.text(Tag.PartyID, id).text(Tag.PartyIDSource, source).int(Tag.PartyRole, role);
}

/** The owner and, on a trade, the clearing house or settlement location; on a PartnerEx trade, the contra firm too. */
export function writeParties(
  writer: FieldWriter,
  owner: string,
  clearingHouse?: string,
  contraFirm?: string,
  settlementLocation?: string,
): void {
  writer.int(Tag.NoPartyIDs, contraFirm ? 3 : clearingHouse ? 2 : 1);
  writeParty(writer, owner, PartyRole.ExecutingFirm);
  if (settlementLocation) writeParty(writer, settlementLocation, PartyRole.SettlementLocation);
  else if (clearingHouse) writeParty(writer, clearingHouse, PartyRole.ClearingOrganisation);
  if (contraFirm) writeParty(writer, contraFirm, PartyRole.ContraFirm);
}

const instrumentFields = new WeakMap<Instrument, Words>();

export function writeInstrument(writer: FieldWriter, instrument: Instrument): void {
  let fields = instrumentFields.get(instrument);
  if (!fields) {
    fields = prepare([
      [Tag.Symbol, instrument.symbol],
      [Tag.SecurityID, instrument.isin],
      [Tag.SecurityIDSource, ISIN_SOURCE],
      [Tag.Currency, instrument.currency],
    ]);
    instrumentFields.set(instrument, fields);
  }
  writer.prepared(fields);
}

function writeOrder(writer: FieldWriter, order: Order, leavesQty: number, now: Micros): void {
  const ofQuote = order.origin === 'quote' || order.origin === 'provider';
  writer
    .text(Tag.OrderID, order.orderId)
    .text(Tag.SecondaryOrderID, order.feedId)
    .text(Tag.SecondaryClOrdID, order.quoteId)
    .text(Tag.ClOrdID, order.clOrdId || undefined)
    .text(Tag.OrdStatus, ordStatusOf(order));
  writeInstrument(writer, order.listing.instrument);
  writer
    .text(Tag.Side, SIDE_CODES[order.side])
    .int(Tag.OrderQty, order.quantity)
    .text(Tag.OrdType, TYPE_CODES[order.type])
    .price(Tag.Price, order.price)
    .text(Tag.TimeInForce, TIME_IN_FORCE_CODES[order.timeInForce])
    .price(Tag.StopPx, order.stopPx)
    .time(Tag.ExpireTime, order.expireTime)
    .int(Tag.MaxFloor, order.peak)
    .text(Tag.OrderCapacity, order.capacity)
    .int(Tag.LeavesQty, leavesQty)
    .int(Tag.CumQty, ofQuote ? 0 : order.cumQty)
    .price(Tag.AvgPx, ofQuote ? 0n : order.avgPx)
    .time(Tag.TransactTime, now);
  const { clearing, peg } = order;
  if (peg && order.type === 'pegged')
    writer.text(Tag.ExecInst, peg.side === 'far' ? 'P' : 'R').price(Tag.PegOffsetValue, peg.offset);
  if (clearing)
    writer
      .text(Tag.Account, clearing.account)
      .text(Tag.AcctIDSource, clearing.acctIdSource)
      .text(Tag.ClearingHandlingType, clearing.handlingType);
}

export function writeExecutionReport(writer: FieldWriter, event: OrderEvent, now: Micros): void {
  const { what, order, trade, fill } = event;
  const { instrument } = order.listing;
  const contra = trade?.kind === 'vbbo' ? (fill === trade.resting ? trade.aggressor : trade.resting).order : undefined;
  writer
    // A header field, so it comes first.
    .text(Tag.TargetSubID, order.conditions.senderSubId ?? contra?.conditions.senderSubId)
    .text(Tag.ExecID, event.execId)
    .text(Tag.ExecType, order.origin === 'sweep' && what === 'filled' ? ExecType.Triggered : EXEC_TYPES[what])
    .text(Tag.OrigClOrdID, event.origClOrdId);
  // Section 5.1.1: the fill that ends an IOC still shows the cancelled rest in LeavesQty.
  writeOrder(writer, order, order.end && what !== 'filled' ? 0 : order.quantity - order.cumQty, now);
  writeParties(
    writer,
    order.owner,
    what === 'unfilled' || trade ? instrument.clearingHouse : undefined,
    contra?.owner,
    trade?.settlement?.location,
  );
  if (what === 'unfilled') writer.int(Tag.LastQty, 0).int(Tag.LastPx, 0);
  if (event.reason || what === 'restated') writer.int(Tag.ExecRestatementReason, REASONS[event.reason ?? 'other']);
  if (what === 'trade-cancelled') writer.text(Tag.ExecRefID, fill?.execId);
  if (trade) {
    writer
      .int(Tag.LastQty, trade.quantity)
      .price(Tag.LastPx, trade.price)
      .int(Tag.LastLiquidityInd, fill?.addedLiquidity === undefined ? undefined : fill.addedLiquidity ? 1 : 2)
      .text(Tag.MatchType, contra || trade.kind === 'alp' ? 'PEX' : 'HYB')
      .text(Tag.SettlType, trade.settlement?.settlType)
      .text(Tag.SecurityExchange, instrument.reportingMic);
  }
  writer.text(Tag.Text, event.text);
}

export function writeStatusReport(writer: FieldWriter, order: Order, now: Micros): void {
  writer
    .text(Tag.TargetSubID, order.conditions.senderSubId)
    .text(Tag.ExecID, '0')
    .text(Tag.ExecType, ExecType.OrderStatus);
  writeOrder(writer, order, order.end ? 0 : order.quantity - order.cumQty, now);
  writeParties(writer, order.owner);
}
