import type { FixSession } from '../../../protocols/fix/session/session.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import type { Micros } from '../../../values/time.js';
import { writeInstrument } from '../order-entry/reports.js';
import { Tag } from './dictionary.js';
import { differs, writeChanges, writeSnapshotEntries, type Change, type Entry } from './entries.js';
import type { Follower, Stream } from './stream.js';
import type { Streams } from './streams.js';

/** One request's hold on one stream. */
class Subscription implements Follower {
  /** While updates are being merged: each entry that has changed, as the subscriber last saw it. */
  private readonly seen = new Map<string, Entry | undefined>();
  private lastSeqNum: bigint;

  constructor(
    private readonly subscriber: Subscriber,
    private readonly requestId: string,
    readonly stream: Stream,
  ) {
    this.lastSeqNum = stream.seqNum;
  }

  update(changes: readonly Change[]): void {
    if (!this.subscriber.merges) return this.send(changes);
    for (const { id, before } of changes) if (!this.seen.has(id)) this.seen.set(id, before);
  }

  flush(): void {
    if (this.seen.size === 0) return;
    const changes = [...this.seen].map(([id, before]) => ({ id, before, now: this.stream.entries.get(id) }));
    this.seen.clear();
    if (changes.some(differs)) this.send(changes.filter(differs));
  }

  private send(changes: readonly Change[]): void {
    const { subscriber, stream } = this;
    const last = this.lastSeqNum || stream.seqNum;
    this.lastSeqNum = stream.seqNum;
    if (subscriber.losesNext) return void (subscriber.losesNext = false);
    subscriber.session.send(MsgType.MarketDataIncrementalRefresh, (writer) => {
      writer
        .text(Tag.ApplID, stream.applId)
        .text(Tag.ApplSeqNum, `${stream.seqNum}`)
        .text(Tag.ApplLastSeqNum, subscriber.interval > 0 ? undefined : `${last}`)
        .int(Tag.MDBookType, stream.bookType)
        .text(Tag.MDReqID, this.requestId);
      writeChanges(writer, changes, stream.listing.instrument);
    });
  }
}

/** What the gateway keeps of one login's connection. */
export class Subscriber {
  /** Each with its MsgType before it. */
  readonly usedIds = new Set<string>();
  /** Market control makes the next update go missing, as on multicast one could. */
  losesNext = false;
  /** Of conflation; 0 for none. */
  interval: Micros = 0;
  private readonly subscriptions = new Map<string, Subscription[]>();
  private behind = false;
  private due: Micros = 0;

  constructor(
    readonly session: FixSession,
    private readonly streams: Streams,
  ) {}

  /** A reader that has fallen behind is conflated until it catches up, so nothing piles up for it. */
  get merges(): boolean {
    return this.interval > 0 || this.behind;
  }

  /** Whether a request's ID is new on this connection. It is spent either way. */
  claim(msgType: string, id: string): boolean {
    return this.usedIds.size < this.usedIds.add(`${msgType} ${id}`).size;
  }

  conflate(interval: Micros): void {
    this.flush();
    this.interval = interval;
    this.wait();
  }

  /** Sends a snapshot of each stream and, if asked, updates from then on. */
  serve(requestId: string, streams: readonly Stream[], subscribes: boolean): void {
    // A merged update that came after the snapshot would be laid over a state that it was not made from.
    this.flush();
    for (const stream of streams) {
      stream.open();
      const entries = stream.snapshot();
      this.session.send(MsgType.MarketDataSnapshotFullRefresh, (writer) => {
        writer.text(Tag.ApplID, stream.applId).text(Tag.ApplSeqNum, `${stream.seqNum}`).text(Tag.MDReqID, requestId);
        writeInstrument(writer, stream.listing.instrument);
        writer
          .price(Tag.NetChgPrevDay, entries.find(([, { netChange }]) => netChange !== undefined)?.[1].netChange)
          .int(Tag.MDBookType, stream.bookType);
        writeSnapshotEntries(writer, entries);
      });
    }
    if (this.subscriptions.size === 0) this.wait();
    if (subscribes)
      this.subscriptions.set(
        requestId,
        streams.map((stream) => new Subscription(this, requestId, stream)),
      );
    for (const subscription of this.subscriptions.get(requestId) ?? []) subscription.stream.followers.add(subscription);
    for (const stream of streams) this.streams.review(stream);
  }

  /** Returns whether there was such a subscription. */
  unsubscribe(requestId: string): boolean {
    for (const subscription of this.subscriptions.get(requestId) ?? []) {
      subscription.stream.followers.delete(subscription);
      this.streams.review(subscription.stream);
    }
    return this.subscriptions.delete(requestId);
  }

  disconnected(): void {
    for (const requestId of this.subscriptions.keys()) this.unsubscribe(requestId);
    this.usedIds.clear();
    this.behind = false;
  }

  poll(now: Micros): void {
    const { session } = this;
    if (session.state !== 'active') return;
    // Nothing is ever resent here, so nothing need be kept.
    if (session.outbound.sent(session.outbound.next - 1000)) session.outbound.restart(session.outbound.next);
    this.behind = session.congested;
    if (this.behind || (this.interval > 0 && now < this.due)) return;
    this.wait();
    this.flush();
  }

  private wait(): void {
    this.due = this.session.settings.clock.now() + this.interval;
  }

  private flush(): void {
    for (const each of this.subscriptions.values()) for (const subscription of each) subscription.flush();
  }
}
