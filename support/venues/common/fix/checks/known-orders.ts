import { ByteWriter } from '../../../../protocols/bytes/byte-writer.js';
import { SOH, type FixMessage } from '../../../../protocols/fix/message.js';
import { Tag } from '../../../../protocols/fix/standard-fields.js';
import { RecentMap } from '../../recent-map.js';

/** An order that has been quiet for longer than this many reports on others may be forgotten. */
const KEPT = 10_000;

/** An order as the venue has reported it. */
export interface KnownOrder {
  /** The last accepted one. */
  clOrdId: string;
  readonly orderId: string;
  readonly secondaryOrderId: string;
  /** What its first report gave the tags that were asked for. */
  readonly values: readonly string[];
}

/**
 * A firm's orders, from the reports that accepted something. A report's values are only copied aside as bytes, and
 * become strings and map entries when an order is next looked up.
 */
export class KnownOrders {
  private readonly orderIds = new RecentMap<string, KnownOrder>(KEPT);
  /** Under every ClOrdID that was tried on the order, accepted or not. */
  private readonly clOrdIds = new RecentMap<string, KnownOrder>(KEPT);
  private readonly tags: readonly number[];
  private older = new ByteWriter();
  private newer = new ByteWriter();
  private newerCount = 0;

  constructor(tags: readonly number[]) {
    this.tags = [Tag.ClOrdID, Tag.OrderID, Tag.SecondaryOrderID, ...tags];
  }

  note(report: FixMessage): void {
    if (++this.newerCount > KEPT) this.dropOlder();
    const { newer } = this;
    const { bytes, index } = report;
    newer.reserve(bytes.length);
    const target = newer.bytes;
    let { length } = newer;
    for (const tag of this.tags) {
      const at = report.find(tag);
      if (at >= 0)
        for (let from = index[at + 1]!, end = index[at + 2]!; from < end; from++) target[length++] = bytes[from]!;
      target[length++] = SOH;
    }
    newer.length = length;
  }

  byOrderId(orderId: string): KnownOrder | undefined {
    this.catchUp();
    return this.orderIds.get(orderId);
  }

  byClOrdId(clOrdId: string): KnownOrder | undefined {
    this.catchUp();
    return this.clOrdIds.get(clOrdId);
  }

  tried(clOrdId: string, order: KnownOrder): void {
    this.clOrdIds.set(clOrdId, order);
  }

  /** What is known could be outdated by the reports that are dropped, so it goes too. */
  private dropOlder(): void {
    if (this.older.length > 0) for (const known of [this.orderIds, this.clOrdIds]) known.clear();
    [this.older, this.newer] = [this.newer, this.older];
    this.newer.length = 0;
    this.newerCount = 1;
  }

  private catchUp(): void {
    const width = this.tags.length;
    for (const notes of [this.older, this.newer]) {
      const texts = notes.length === 0 ? [] : notes.bytes.toString('latin1', 0, notes.length - 1).split('\x01');
      for (let at = 0; at < texts.length; at += width) {
        const [clOrdId = '', orderId = '', secondaryOrderId = '', ...values] = texts.slice(at, at + width);
        const order = this.orderIds.get(orderId) ?? { clOrdId, orderId, secondaryOrderId, values };
        order.clOrdId = clOrdId;
        this.orderIds.set(orderId, order);
        this.clOrdIds.set(clOrdId, order);
      }
      notes.length = 0;
    }
    this.newerCount = 0;
  }
}
