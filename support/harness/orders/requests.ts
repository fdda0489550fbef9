import type { Frame } from '../../net/frame.js';
import type { Fields } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { sameDecimal } from '../../values/price.js';
import { isoTime } from '../../values/time.js';
import { readStep } from '../../venues/common/clock-control.js';
import { describeTicket, type OrderChanges, type OrderTicket } from '../../venues/common/driver/order-asks.js';
import { definitionOf, type Ask } from '../../venues/common/driver/vocabulary.js';
import type { OrderDialect, RequestContext } from '../../venues/common/fix/order-dialect.js';
import type { Party } from '../parties/party.js';
import { PlayedFirm } from '../parties/played-firm.js';
import type { SeatedParty } from '../parties/seated-party.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import type { Row } from '../tables/cells.js';
import { NamedOrders, type NamedOrder } from './named-orders.js';

/** One request on an order: as a played firm writes it, and as the member is asked for it. */
interface Request {
  readonly msgType: string;
  readonly ask: Ask;
  /** The terms that the member's message must carry. */
  readonly terms: Partial<OrderTicket>;
  fields(context: RequestContext): Fields;
}

/** Makes any party act on orders. A row changes what a played firm sends. */
export class OrderRequests {
  private readonly orders: NamedOrders;
  private readonly dialect: OrderDialect;

  constructor(private readonly scene: Scene) {
    if (!scene.setup.orders) throw new Error('This venue takes no orders');
    this.dialect = scene.setup.orders;
    this.orders = scene.prop(NamedOrders);
  }

  /** What the member's driver calls an order. No two in a run have the same name. */
  driverName({ name }: NamedOrder): string {
    return `${name}-${this.scene.prefix}`;
  }

  async enter(party: Party, written: OrderTicket, name?: string, row?: Row): Promise<NamedOrder> {
    const ticket = await this.inMarketTime(written);
    const order = this.orders.add(party, ticket, name);
    const ask = {
      ask: 'new-order',
      order: this.driverName(order),
      ...ticket,
      ...this.dialect.namesOf(ticket.symbol),
    } as const;
    const fields = (context: RequestContext): Fields => this.dialect.newOrder(ticket, context);
    await this.make(party, order, { msgType: MsgType.NewOrderSingle, ask, terms: ticket, fields }, row);
    return order;
  }

  /** For a scenario's set-up: an order that the venue must accept. */
  async place(party: Party, ticket: OrderTicket, name?: string): Promise<NamedOrder> {
    const order = await this.enter(party, ticket, name);
    const [first] = order.reports;
    if (first && this.dialect.readReport(first).status !== 'rejected') return order;
    const actual = party.received.findLast(({ fix }) => fix!.has(Tag.Text))?.fix!.get(Tag.Text);
    throw new Mismatch({
      expected: `The venue accepts an order to ${describeTicket(ticket)}`,
      actual: actual ?? 'It sent no report',
    });
  }

  cancel(party: Party, order: NamedOrder, row?: Row): Promise<void> {
    const known = { ticket: order.ticket, clOrdId: order.lastAccepted };
    const ask = { ask: 'cancel-order', order: this.driverName(order) } as const;
    const fields = (context: RequestContext): Fields => this.dialect.cancel(known, context);
    return this.make(party, order, { msgType: MsgType.OrderCancelRequest, ask, terms: {}, fields }, row);
  }

  async replace(party: Party, order: NamedOrder, changes: OrderChanges, row?: Row): Promise<void> {
    const known = { ticket: { ...order.ticket, ...changes }, clOrdId: order.lastAccepted };
    const ask = { ask: 'replace-order', order: this.driverName(order), ...changes } as const;
    const fields = (context: RequestContext): Fields => this.dialect.replace(known, context);
    await this.make(party, order, { msgType: MsgType.OrderCancelReplaceRequest, ask, terms: changes, fields }, row);
    if (order.lastAccepted !== known.clOrdId) order.ticket = known.ticket;
  }

  status(party: Party, order: NamedOrder, row?: Row): Promise<void> {
    const known = { ticket: order.ticket, clOrdId: order.lastAccepted };
    const ask = { ask: 'request-status', order: this.driverName(order) } as const;
    const fields = (context: RequestContext): Fields => this.dialect.status(known, context);
    return this.make(party, order, { msgType: MsgType.OrderStatusRequest, ask, terms: {}, fields }, row);
  }

  /** The member in the seat asks for the status of all its orders. */
  async massStatus(party: SeatedParty): Promise<void> {
    const from = party.sent.length;
    await this.scene.member.ask({ ask: 'request-mass-status' }, this.scene.signal);
    await party.sends(MsgType.OrderMassStatusRequest, from, "The member's Order Mass Status Request");
  }

  /** Turns an expiry such as +5m into a whole second on the market clock. */
  private async inMarketTime(ticket: OrderTicket): Promise<OrderTicket> {
    const step = readStep(ticket.expireTime ?? '');
    if (step === undefined) return ticket;
    return { ...ticket, expireTime: `${isoTime((await this.scene.marketTime()) + step).slice(0, 19)}Z` };
  }

  private async make(party: Party, order: NamedOrder, request: Request, row: Row = []): Promise<void> {
    const { scene } = this;
    const chain = (clOrdId?: string): void => {
      if (clOrdId !== undefined && request.msgType !== MsgType.OrderStatusRequest) this.orders.chain(order, clOrdId);
    };
    if (party instanceof PlayedFirm) {
      const context = { firm: party.login.id, clOrdId: scene.prefix + order.nextRequest, now: scene.time.now() };
      const bytes = party.compose(request.msgType, request.fields(context), row);
      chain(/\x0111=([^\x01]*)/.exec(bytes.toString('latin1'))?.[1]);
      party.write(bytes);
      return party.sync();
    }
    if (row.length > 0) throw new Error('The member in the seat chooses its own fields');
    const seated = party as SeatedParty;
    const from = seated.sent.length;
    await scene.member.ask(request.ask, scene.signal);
    const instruction = definitionOf(request.ask.ask).say(request.ask);
    const frame = await seated.sends(request.msgType, from, `The member's message for: ${instruction}`);
    chain(frame.fix!.get(Tag.ClOrdID));
    this.checkTerms(frame, request.terms);
  }

  private checkTerms(frame: Frame, terms: Partial<OrderTicket>): void {
    const sent = this.dialect.readTicket(frame.fix!);
    for (const [term, value] of Object.entries(terms)) {
      const actual = sent[term as keyof OrderTicket];
      if (actual === value || (typeof value === 'string' && typeof actual === 'string' && sameDecimal(value, actual)))
        continue;
      throw new Mismatch({
        expected: `A request whose ${term} is ${value}`,
        actual: `${actual ?? 'It gives none'}`,
        frames: [frame],
      });
    }
  }
}
