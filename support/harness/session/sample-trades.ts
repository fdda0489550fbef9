import type { Fields, FixMessage } from '../../protocols/fix/message.js';
import { decode } from '../../protocols/fix/reader.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { opposite } from '../../values/quantity.js';
import type { Levels } from '../../venues/common/driver/market-data-asks.js';
import type { OrderTicket } from '../../venues/common/driver/order-asks.js';
import type { SampleOrder } from '../../venues/common/fix/order-dialect.js';
import { expectFills, expectOrderState } from '../orders/beliefs.js';
import { NamedOrders, type NamedOrder } from '../orders/named-orders.js';
import { OrderRequests } from '../orders/requests.js';
import { Parties, THE_MEMBER } from '../parties/parties.js';
import { NotApplicable } from '../problems.js';
import type { Scene } from '../scene.js';
import { Dialogue } from './dialogue.js';

/** The business that the shared session scenarios carry: the venue's own sample order, and its fills. */
export class SampleTrades {
  private readonly sample: SampleOrder;
  private readonly named = new Map<string, NamedOrder>();
  /** What the member must come to believe, by ExecID. */
  private readonly fills = new Map<string, Levels[number]>();
  private prepared = false;

  constructor(private readonly scene: Scene) {
    const sample = scene.setup.orders?.sample;
    if (!sample) throw new NotApplicable('This venue has no sample order');
    this.sample = sample;
  }

  async prepare(): Promise<OrderTicket> {
    if (!this.prepared) {
      this.prepared = true;
      for (const { command, ...parameters } of this.sample.controls ?? [])
        await this.scene.control(command, parameters);
    }
    return this.sample.ticket;
  }

  /** A played firm's order. One name always gives the same ClOrdID. */
  fieldsOf(name: string): Fields {
    const { scene, sample } = this;
    const { party } = scene.prop(Dialogue).voice;
    const clOrdId = scene.prefix + name;
    if (!this.named.has(name)) {
      this.named.set(name, scene.prop(NamedOrders).add(party, sample.ticket, name));
      scene.prop(NamedOrders).chain(this.named.get(name)!, clOrdId);
    }
    return scene.setup.orders!.newOrder(sample.ticket, { firm: party.login.id, clOrdId, now: scene.time.now() });
  }

  async enter(name: string): Promise<void> {
    const { party } = await this.scene.prop(Dialogue).speak();
    await this.scene.prop(OrderRequests).enter(party, await this.prepare(), name);
  }

  /** Brings about a fill of the member's order, which rests or is about to come. */
  async takeOtherSide(quantity = this.sample.ticket.quantity): Promise<void> {
    const { scene } = this;
    const { ticket, filledBy } = this.sample;
    const parties = scene.prop(Parties);
    if (filledBy === 'control') await scene.control('fill', { member: parties.loginOf(THE_MEMBER.who).id, quantity });
    if (filledBy !== 'another-firm') return;
    const other = await parties.ready({ who: 'another firm' });
    await scene.prop(OrderRequests).place(other, { ...ticket, side: opposite(ticket.side), quantity });
  }

  /** Has the seated member trade a random size, and returns all that the venue wrote about it, unsent. */
  async tradeUnheard(name: string, parts: number): Promise<FixMessage[]> {
    const { scene } = this;
    const { filledBy } = this.sample;
    const { party, line } = await scene.prop(Dialogue).asVenue();
    const ticket = await this.prepare();
    const sizes = Array.from(
      { length: filledBy === 'venue' ? 1 : parts },
      () => ticket.quantity * scene.random.between(1, 4),
    );
    if (filledBy === 'another-firm') for (const size of sizes) await this.takeOtherSide(size);
    // A person may take minutes over the order, so the line stays open until it comes.
    const stop = scene.host.tap.onFrame(({ channel, from, fix }) => {
      if (channel === line.channel && from === 'member' && fix?.msgType === MsgType.NewOrderSingle)
        line.connection.hold();
    });
    const quantity = sizes.reduce((sum, size) => sum + size);
    await scene
      .prop(OrderRequests)
      .enter(party, { ...ticket, quantity }, name)
      .finally(stop);
    if (filledBy === 'control') for (const size of sizes) await this.takeOtherSide(size);
    const written = line.connection.release().map((bytes) => decode(bytes, party.fix.dictionary.dataFields));
    const fills = written.filter((message) => this.isFill(message));
    if (fills.length > 0) {
      for (const fill of fills) this.noteFill(new Map(fill.fields()));
      return written;
    }
    for (const { bytes } of written) line.connection.deliver(bytes);
    throw new Error(`the venue did not fill the order: ${written.at(-1)?.get(Tag.Text) ?? 'it gave no reason'}`);
  }

  isFill(message: FixMessage): boolean {
    return message.msgType === MsgType.ExecutionReport && this.scene.setup.orders!.readReport(message).kind === 'fill';
  }

  noteFill(fields: ReadonlyMap<number, string>): void {
    this.fills.set(fields.get(Tag.ExecID)!, {
      quantity: Number(fields.get(Tag.LastQty)),
      price: fields.get(Tag.LastPx)!,
    });
  }

  async expectBooked(name: string): Promise<void> {
    const order = this.scene.prop(NamedOrders).get(name);
    await expectFills(this.scene, order, [...this.fills.values()]);
    await expectOrderState(this.scene, order, { status: 'filled', filled: order.ticket.quantity });
  }
}
