import { InputError } from '../../input/input-error.js';
import type { Fields, FixMessage } from '../../protocols/fix/message.js';
import type { FixSession } from '../../protocols/fix/session/session.js';
import { BusinessRejectReason, MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { present } from '../../protocols/fix/writer.js';
import { formatPrice, type Price } from '../../values/price.js';
import { isLive, leavesOf, reply, report, State, type Event, type Order } from './reports.js';

/** The prices that each OrdType needs. */
const PRICES_OF_TYPE: Readonly<Record<string, readonly number[]>> = {
  2: [Tag.Price],
  3: [Tag.StopPx],
  4: [Tag.Price, Tag.StopPx],
};
const CxlRejReason = { TooLate: 0, UnknownOrder: 1, VenueOption: 2 } as const;

/** One member's orders. Nothing matches: an order works until it is cancelled, or is filled from outside. */
export class Orders {
  /** By each ClOrdID that was accepted for it. */
  private readonly orders = new Map<string, Order>();
  private readonly usedIds = new Set<string>();
  /** Those that have ended are dropped when it is next looked at. */
  private accepted: Order[] = [];

  constructor(
    private readonly session: FixSession,
    private readonly newId: (prefix: string) => string,
  ) {}

  /** With a `refusal`, the request is rejected whatever it says. */
  receive(request: FixMessage, refusal?: string): void {
    const clOrdId = request.get(Tag.ClOrdID) ?? '';
    if (request.msgType === MsgType.OrderStatusRequest) return this.status(request, clOrdId);
    const repeated = this.usedIds.has(clOrdId);
    if (repeated && request.flag(Tag.PossResend)) return;
    this.usedIds.add(clOrdId);
    const missing = PRICES_OF_TYPE[request.get(Tag.OrdType) ?? '']?.find((tag) => !request.has(tag));
    if (missing && request.msgType !== MsgType.OrderCancelRequest) {
      const text = `${this.session.settings.dictionary.label(missing)} is required with this OrdType`;
      return this.session.rejectBusiness(
        request,
        BusinessRejectReason.ConditionallyRequiredFieldMissing,
        text,
        clOrdId,
      );
    }
    const text = repeated ? 'Duplicate ClOrdID' : refusal;
    if (request.msgType === MsgType.NewOrderSingle) this.enter(request, clOrdId, text);
    else this.change(request, clOrdId, text);
  }

  /** By default the latest order that works, whole, at its limit. */
  fill(wanted: { readonly order?: string; readonly quantity?: Price; readonly price?: Price }): void {
    const order =
      wanted.order === undefined ? [...this.orders.values()].findLast(isLive) : this.orders.get(wanted.order);
    if (!order || !isLive(order)) throw new InputError('fill: the member has no such order that still works');
    const leaves = leavesOf(order);
    const { quantity = leaves, price = order.terms.price(Tag.Price) } = wanted;
    if (price === undefined) throw new InputError('fill: the order has no limit, so give a price');
    if (quantity > leaves || quantity <= 0n) throw new InputError(`fill: the order has ${formatPrice(leaves)} left`);
    order.filled += quantity;
    order.turnover += quantity * price;
    order.status = quantity === leaves ? State.Filled : State.PartiallyFilled;
    this.report(order, 'fill', [
      [Tag.LastQty, formatPrice(quantity)],
      [Tag.LastPx, formatPrice(price)],
    ]);
  }

  cancelAll(): void {
    for (const order of this.working()) this.cancel(order, 'Cancelled by market control');
  }

  /** Unasked. */
  cancel(order: Order, text: string): void {
    order.status = State.Cancelled;
    this.report(order, 'cancelled', [[Tag.Text, text]]);
  }

  /** Oldest first. */
  working(): readonly Order[] {
    return (this.accepted = this.accepted.filter(isLive));
  }

  forget(): void {
    this.orders.clear();
    this.usedIds.clear();
    this.accepted = [];
  }

  private enter(terms: FixMessage, clOrdId: string, refusal?: string): void {
    const text = refusal ?? ((terms.price(Tag.OrderQty) ?? 1n) > 0n ? undefined : 'OrderQty must be above zero');
    if (text) return this.report(rejected(terms, clOrdId), 'rejected', [[Tag.Text, text]]);
    const order: Order = { ...rejected(terms, clOrdId), orderId: this.newId('O'), status: State.New };
    this.orders.set(clOrdId, order);
    this.accepted.push(order);
    this.report(order, 'new');
  }

  private change(request: FixMessage, clOrdId: string, refusal?: string): void {
    const previous = request.get(Tag.OrigClOrdID) ?? '';
    const order = this.orders.get(previous);
    if (!order) return this.refuseChange(request, order, CxlRejReason.UnknownOrder, 'Unknown order');
    if (!isLive(order)) return this.refuseChange(request, order, CxlRejReason.TooLate, 'The order has ended');
    const cancels = request.msgType === MsgType.OrderCancelRequest;
    const tooSmall = !cancels && (request.price(Tag.OrderQty) ?? 0n) <= order.filled;
    const text = refusal ?? (tooSmall && 'OrderQty must be above what has traded');
    if (text) return this.refuseChange(request, order, CxlRejReason.VenueOption, text);
    if (cancels) order.status = State.Cancelled;
    else order.terms = request;
    order.clOrdId = clOrdId;
    this.orders.set(clOrdId, order);
    this.report(order, cancels ? 'cancelled' : 'replaced', [[Tag.OrigClOrdID, previous]]);
  }

  private refuseChange(request: FixMessage, order: Order | undefined, reason: number, text: string): void {
    if (!this.session.settings.dictionary.messages.has(MsgType.OrderCancelReject)) {
      return this.session.rejectBusiness(request, BusinessRejectReason.Other, text, request.get(Tag.ClOrdID));
    }
    const fields = present([
      [Tag.OrderID, order?.orderId ?? 'NONE'],
      [Tag.ClOrdID, request.get(Tag.ClOrdID)],
      [Tag.OrigClOrdID, request.get(Tag.OrigClOrdID)],
      [Tag.OrdStatus, order?.status ?? State.Rejected],
      [Tag.CxlRejResponseTo, request.msgType === MsgType.OrderCancelRequest ? 1 : 2],
      [Tag.CxlRejReason, reason],
      [Tag.Text, text],
    ]);
    reply(this.session, request, MsgType.OrderCancelReject, fields);
  }

  private status(request: FixMessage, clOrdId: string): void {
    const order = this.orders.get(clOrdId);
    this.report(order ?? rejected(request, clOrdId), 'status', order ? [] : [[Tag.Text, 'Unknown order']]);
  }

  private report(order: Order, event: Event, extra?: Fields): void {
    report(this.session, order, event, this.newId('E'), extra);
  }
}

function rejected(terms: FixMessage, clOrdId: string): Order {
  return { orderId: 'NONE', terms, clOrdId, status: State.Rejected, filled: 0n, turnover: 0n };
}
