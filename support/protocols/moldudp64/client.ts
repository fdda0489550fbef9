import { SECOND, type Clock, type Micros } from '../../values/time.js';
import type { FeedListener } from '../feed-listener.js';
import type { Link, Receiver } from '../link.js';
import { Header, MAX_COUNT, readDownstream } from './packets.js';

const ASK_AGAIN_AFTER: Micros = SECOND;

/**
 * A member's side of MoldUDP64. Its link reads packets and writes to the re-request server. It keeps no packet that
 * comes early, and asks for it again with the gap.
 */
export class MoldClient {
  private session: string | undefined;
  private next = 1n;
  /** One past the highest number known to exist. */
  private horizon = 1n;
  private endSeen = false;
  private askedAt: Micros | undefined;
  private link: Link | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly listener: FeedListener,
  ) {}

  get state(): 'waiting' | 'recovering' | 'current' | 'ended' {
    if (this.session === undefined) return 'waiting';
    return this.next < this.horizon ? 'recovering' : this.endSeen ? 'ended' : 'current';
  }

  attach(link: Link): Receiver {
    this.link = link;
    return {
      receive: (bytes) => this.link === link && this.receive(bytes),
      closed: () => this.link === link && (this.link = undefined),
    };
  }

  poll(): void {
    if (this.askedAt !== undefined && this.clock.now() - this.askedAt >= ASK_AGAIN_AFTER) this.request();
  }

  logout(): void {
    this.link?.close();
  }

  /** It will follow the session of the next packet, from its start. */
  forgetSession(): void {
    [this.session, this.next, this.horizon, this.endSeen, this.askedAt] = [undefined, 1n, 1n, false, undefined];
  }

  private receive(bytes: Buffer): void {
    const packet = readDownstream(bytes);
    if (typeof packet === 'string') return;
    const { session, sequence, messages, endOfSession } = packet;
    if (session !== this.session) {
      // The tail of a session that has ended is no reason to leave the present one, or to join.
      if (endOfSession || (this.session !== undefined && !this.endSeen)) return;
      this.forgetSession();
      this.session = session;
      this.listener.sessionStarted();
    }
    const end = sequence + BigInt(messages.length);
    if (end > this.horizon) this.horizon = end;
    this.endSeen ||= endOfSession;
    if (sequence <= this.next && this.next < end) {
      for (const message of messages.slice(Number(this.next - sequence))) this.listener.message(message);
      [this.next, this.askedAt] = [end, undefined];
    }
    if (this.next < this.horizon && this.askedAt === undefined) this.request();
  }

  private request(): void {
    const count = Math.min(Number(this.horizon - this.next), MAX_COUNT);
    this.link?.write(Header.encode({ session: this.session!, sequence: this.next, count }));
    this.askedAt = this.clock.now();
  }
}
