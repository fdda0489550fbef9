import { LARGE_WRITE } from '../protocols/link.js';
import type { Clock, Micros } from '../values/time.js';
import type { Channel, Sender } from './frame.js';
import { Tap } from './tap.js';

/**
 * A tap for a sandbox, where nothing waits for a frame. It reads the same bytes in the same order, but after the
 * replies have gone out, so the member works on those meanwhile. Waiting longer, for a larger batch, is slower. It
 * passes over the bulk of a feed's replay, which no check reads.
 */
export class TrailingTap extends Tap {
  private readers: ((bytes: Buffer) => void)[] = [];
  private chunks: Buffer[] = [];
  /** Read once for all that is caught up with together. */
  private time: Micros = 0;

  constructor(
    clock: Clock,
    private readonly trouble: (error: unknown) => void,
  ) {
    super(clock);
  }

  override open(about: Omit<Channel, 'id'>, self: Sender): ReturnType<Tap['open']> {
    this.catchUp();
    const observer = super.open(about, self);
    const isFeed = about.wire.protocol !== 'fix';
    const [read, wrote] = [observer.read.bind(observer), observer.wrote.bind(observer)];
    return {
      channel: observer.channel,
      read: (bytes) => this.putOff(read, bytes),
      wrote: (bytes) => (isFeed && bytes.length >= LARGE_WRITE ? undefined : this.putOff(wrote, bytes)),
      closed: (byPeer) => this.putOff(() => observer.closed(byPeer), Buffer.alloc(0)),
    };
  }

  protected override now(): Micros {
    return this.time;
  }

  private putOff(reader: (bytes: Buffer) => void, bytes: Buffer): void {
    this.chunks.push(bytes);
    if (this.readers.push(reader) === 1) queueMicrotask(() => this.catchUp());
  }

  private catchUp(): void {
    const { readers, chunks } = this;
    this.readers = [];
    this.chunks = [];
    this.time = super.now();
    for (let at = 0; at < readers.length; at++) {
      try {
        readers[at]!(chunks[at]!);
      } catch (error) {
        this.trouble(error);
      }
    }
  }
}
