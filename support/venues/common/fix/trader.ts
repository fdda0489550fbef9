import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import type { Application } from '../../../protocols/fix/session/settings.js';
import { BusinessRejectReason, MsgType, Tag } from '../../../protocols/fix/standard-fields.js';
import { orderChanges, orderTicket, type OrderStatus, type OrderTicket } from '../driver/order-asks.js';
import type { AskHandlers } from '../simulator.js';
import type { OrderDialect, RequestContext } from './order-dialect.js';
import { bookFill } from './order-fields.js';

interface OwnOrder {
  ticket: OrderTicket;
  clOrdId: string;
  status: OrderStatus;
  /** By ExecID. */
  readonly fills: Map<string, { quantity: number; price: string }>;
  /** A report came after the status was asked for, so the reply may be older than what is known. */
  statusOvertaken: boolean;
}

/** The simulator's order keeping: sends what it is asked to, and believes what the reports say. */
export class Trader implements Application {
  private readonly byName = new Map<string, OwnOrder>();
  private readonly byClOrdId = new Map<string, OwnOrder>();
  private readonly seenExecIds = new Set<string>();
  private requests = 0;
  private prefix: string | undefined;

  constructor(
    private readonly dialect: OrderDialect,
    private readonly session: () => FixSession,
  ) {}

  readonly handlers: AskHandlers = {
    'new-order': (ask) => {
      const context = this.context();
      const ticket = orderTicket.parse(ask);
      const order: OwnOrder = {
        ticket,
        clOrdId: context.clOrdId,
        status: 'pending',
        fills: new Map(),
        statusOvertaken: false,
      };
      this.byName.set(ask.order, order);
      this.request(order, MsgType.NewOrderSingle, this.dialect.newOrder(ticket, context));
    },
    'cancel-order': (ask) => {
      const order = this.named(ask.order);
      this.request(order, MsgType.OrderCancelRequest, this.dialect.cancel(order, this.context()));
    },
    'replace-order': (ask) => {
      const order = this.named(ask.order);
      const amended = { clOrdId: order.clOrdId, ticket: { ...order.ticket, ...orderChanges.parse(ask) } };
      this.request(order, MsgType.OrderCancelReplaceRequest, this.dialect.replace(amended, this.context()));
    },
    'request-status': (ask) => {
      const order = this.named(ask.order);
      order.statusOvertaken = false;
      this.request(order, MsgType.OrderStatusRequest, this.dialect.status(order, this.context()));
    },
    'request-mass-status': () => {
      for (const order of this.byName.values()) order.statusOvertaken = false;
      this.session().send(MsgType.OrderMassStatusRequest, this.dialect.massStatus!(this.context()));
    },
    'order-state': (ask) => {
      const { status, ticket, fills } = this.named(ask.order);
      const filled = [...fills.values()].reduce((sum, fill) => sum + fill.quantity, 0);
      return { status, filled, quantity: ticket.quantity, price: ticket.price };
    },
    fills: (ask) => ({ fills: [...this.named(ask.order).fills.values()] }),
  };

  message(message: FixMessage): void {
    if (message.msgType === MsgType.ExecutionReport) this.report(message);
    else if (message.msgType === MsgType.BusinessMessageReject) this.rejected(message);
    else if (message.msgType === MsgType.NewOrderSingle) {
      this.session().rejectBusiness(message, BusinessRejectReason.UnsupportedMessageType, 'A member takes no orders');
    }
  }

  /** A session Reject or a Business Message Reject. Of a new order, it is the last word. */
  rejected(reject: FixMessage): void {
    const request = this.session().outbound.sent(reject.int(Tag.RefSeqNum) ?? 0);
    const order = request?.msgType === MsgType.NewOrderSingle && this.byClOrdId.get(request.get(Tag.ClOrdID) ?? '');
    if (order && order.status === 'pending') order.status = 'rejected';
  }

  private report(report: FixMessage): void {
    const clOrdId = report.get(Tag.ClOrdID) ?? '';
    const order = this.byClOrdId.get(clOrdId);
    if (!order) return;
    const { kind, status } = this.dialect.readReport(report);
    const execId = report.get(Tag.ExecID) ?? '';
    if (kind === 'status' ? order.statusOvertaken : report.flag(Tag.PossResend) && this.seenExecIds.has(execId)) return;
    this.seenExecIds.add(execId);
    order.statusOvertaken ||= kind !== 'status';
    order.status = status;
    order.clOrdId = clOrdId;
    const { quantity = order.ticket.quantity, price = order.ticket.price } = this.dialect.readTicket(report);
    order.ticket = { ...order.ticket, quantity, price };
    bookFill(order.fills, kind, report);
  }

  private request(order: OwnOrder, msgType: string, fields: Fields): void {
    const clOrdId = fields.find(([tag]) => tag === Tag.ClOrdID)?.[1];
    if (clOrdId) this.byClOrdId.set(clOrdId, order);
    this.session().send(msgType, fields);
  }

  private context(): RequestContext {
    const { clock, senderCompId } = this.session().settings;
    this.prefix ??= clock.now().toString(36).toUpperCase();
    return { firm: senderCompId, clOrdId: `${this.prefix}-${++this.requests}`, now: clock.now() };
  }

  private named(name: string): OwnOrder {
    const order = this.byName.get(name);
    if (!order) throw new Error(`There is no order ${name}`);
    return order;
  }
}
