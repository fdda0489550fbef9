import type { FixMessage } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import type { OrderTicket } from '../../venues/common/driver/order-asks.js';
import type { Party } from '../parties/party.js';
import type { Scene } from '../scene.js';

/** An order that a scenario has named. */
export class NamedOrder {
  /** Of the order and of each request on it. In tables they are `"A"`, `"A2"`, `"A3"` and so on. */
  readonly clOrdIds: string[] = [];

  constructor(
    readonly name: string,
    readonly party: Party,
    public ticket: OrderTicket,
  ) {}

  get nextRequest(): string {
    return this.clOrdIds.length === 0 ? this.name : `${this.name}${this.clOrdIds.length + 1}`;
  }

  /** The Execution Reports that its owner was sent on it. */
  get reports(): FixMessage[] {
    return this.party.received
      .map(({ fix }) => fix!)
      .filter((fix) => fix.msgType === MsgType.ExecutionReport && this.clOrdIds.includes(fix.get(Tag.ClOrdID) ?? ''));
  }

  get lastAccepted(): string {
    const accepted = this.reports.findLast((report) => report.get(Tag.OrdStatus) !== '8');
    return accepted?.get(Tag.ClOrdID) ?? this.clOrdIds[0]!;
  }
}

export class NamedOrders {
  private readonly orders = new Map<string, NamedOrder>();
  private unnamed = 0;

  constructor(private readonly scene: Scene) {}

  add(party: Party, ticket: OrderTicket, name = `X${++this.unnamed}X`): NamedOrder {
    if (this.orders.has(name)) throw new Error(`There is an order "${name}" already`);
    const order = new NamedOrder(name, party, ticket);
    this.orders.set(name, order);
    return order;
  }

  get(name: string): NamedOrder {
    const order = this.orders.get(name);
    if (!order) throw new Error(`No step has sent an order "${name}"`);
    return order;
  }

  /** Notes the ClOrdID of an order's next request. */
  chain(order: NamedOrder, clOrdId: string): void {
    this.scene.labels.set(`"${order.nextRequest}"`, clOrdId);
    order.clOrdIds.push(clOrdId);
  }

  about({ login }: Party, message: FixMessage): NamedOrder | undefined {
    const clOrdId = message.get(Tag.ClOrdID) ?? message.get(Tag.BusinessRejectRefID) ?? '';
    return [...this.orders.values()].findLast(
      ({ party, clOrdIds }) => party.login.id === login.id && clOrdIds.includes(clOrdId),
    );
  }
}
