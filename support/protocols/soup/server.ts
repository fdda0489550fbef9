import { SECOND, type Clock, type Micros } from '../../values/time.js';
import { MessageLog } from '../bytes/message-log.js';
import type { LayoutWriter, Shape, Values } from '../layout/layout.js';
import type { Link, Receiver } from '../link.js';
import { Debug, LoginRejected, LogoutRequest, RejectReason, ServerHeartbeat, type Framing } from './packets.js';

const HEARTBEAT_AFTER: Micros = SECOND;

export interface ServerRules {
  readonly framing: Framing;
  readonly dropAfter: Micros;
  /** How long a connection may wait before it logs in. */
  readonly loginWithin: Micros;
  readonly debugIsSignOfLife: boolean;
}

interface Subscriber {
  readonly link: Link;
  /** The number of the next message for it; 0 until it has logged in. */
  next: number;
  lastHeard: Micros;
  lastSent: Micros;
  /** It is on a session that has ended: what it has still to be sent, and the packet that follows. */
  ending?: { readonly log: MessageLog; readonly last: Buffer };
}

/** One port of a Soup protocol: the session's messages, and each client's place in them. */
export class SoupServer {
  /** Whole packets, so that a replay is a few large writes. */
  protected log = new MessageLog();
  private readonly subscribers = new Set<Subscriber>();
  private readonly heartbeat: Buffer;

  constructor(
    private readonly rules: ServerRules,
    public sessionId: string,
    private readonly clock: Clock,
    private readonly authenticate: (username: string, password: string) => boolean,
  ) {
    this.heartbeat = rules.framing.frame(ServerHeartbeat.encode({}));
  }

  get nextSequence(): number {
    return this.log.count + 1;
  }

  publish<S extends Shape>(layout: LayoutWriter<S>, values: Values<S>): void {
    const start = this.newPacket(layout.size);
    layout.write(this.log.chunk, start, values);
    this.published();
  }

  /** Publishes any bytes as the next message. */
  publishRaw(message: Buffer): void {
    const start = this.newPacket(message.length);
    message.copy(this.log.chunk, start);
    this.published();
  }

  /** Ends the session for good and disconnects its clients. */
  startSession(sessionId: string): void {
    for (const subscriber of this.subscribers) if (!subscriber.ending) this.drop(subscriber);
    this.sessionId = sessionId;
    this.log = new MessageLog();
  }

  /** As an outage would. The session goes on. */
  disconnectAll(): void {
    for (const subscriber of this.subscribers) this.drop(subscriber);
  }

  accept(link: Link): Receiver {
    const subscriber: Subscriber = { link, next: 0, lastHeard: this.clock.now(), lastSent: this.clock.now() };
    this.subscribers.add(subscriber);
    return {
      receive: this.rules.framing.reader(
        (packet) => this.subscribers.has(subscriber) && this.receive(subscriber, packet),
        (pastLimit) => this.drop(subscriber, pastLimit),
      ),
      closed: () => this.subscribers.delete(subscriber),
      drained: () => this.subscribers.has(subscriber) && this.pump(subscriber),
    };
  }

  poll(): void {
    const now = this.clock.now();
    const { loginWithin, dropAfter } = this.rules;
    for (const subscriber of this.subscribers) {
      const { next, link, lastHeard, lastSent } = subscriber;
      if (next === 0 && now - lastHeard > loginWithin)
        this.drop(subscriber, `No Login Request came within the limit of ${loginWithin / SECOND} seconds`);
      else if (next > 0 && now - lastHeard > dropAfter) this.drop(subscriber);
      else if (next > 0 && !link.congested && now - lastSent >= HEARTBEAT_AFTER) this.write(subscriber, this.heartbeat);
    }
  }

  /** Where the stream starts for a login that asks for this number. Undefined refuses it. */
  protected startFor(requested: number): number | undefined {
    return requested === 0 ? this.nextSequence : Math.min(requested, this.nextSequence);
  }

  protected published(): void {
    if (this.subscribers.size > 0) for (const subscriber of this.subscribers) this.pump(subscriber);
  }

  /** Each client is sent the rest of the session, however far behind it is, then this packet, and is let go. */
  protected finishWith(last: Buffer): void {
    for (const subscriber of this.subscribers) {
      if (subscriber.next === 0) continue;
      subscriber.ending ??= { log: this.log, last };
      this.pump(subscriber);
    }
  }

  /** Gives the place of its message in the log's latest chunk. */
  private newPacket(messageSize: number): number {
    const { framing } = this.rules;
    const size = messageSize + framing.overhead;
    const start = this.log.claim(size);
    return framing.surround(this.log.chunk, start, size);
  }

  private receive(subscriber: Subscriber, packet: Buffer): void {
    if (Debug.matches(packet) && !this.rules.debugIsSignOfLife) return;
    // Heartbeats do not stretch the time to log in.
    if (subscriber.next > 0) subscriber.lastHeard = this.clock.now();
    if (LogoutRequest.matches(packet)) this.drop(subscriber);
    else if (subscriber.next === 0 && this.rules.framing.LoginRequest.matches(packet)) this.login(subscriber, packet);
  }

  private login(subscriber: Subscriber, packet: Buffer): void {
    const { framing } = this.rules;
    const request = framing.LoginRequest.decode(packet);
    if (!request) return this.drop(subscriber);
    if (!this.authenticate(request.username, request.password))
      return this.refuse(subscriber, RejectReason.BadCredentials);
    const sequence = ['', this.sessionId].includes(request.sessionId) ? this.startFor(request.sequence) : undefined;
    if (sequence === undefined) return this.refuse(subscriber, RejectReason.BadSession);
    subscriber.next = sequence;
    subscriber.lastHeard = this.clock.now();
    this.write(subscriber, framing.frame(framing.LoginAccepted.encode({ sessionId: this.sessionId, sequence })));
    this.pump(subscriber);
  }

  private refuse(subscriber: Subscriber, reason: string): void {
    this.write(subscriber, this.rules.framing.frame(LoginRejected.encode({ reason })));
    this.drop(subscriber);
  }

  /** A slow reader only falls behind in the log: nothing is queued for it, and nobody waits for it. */
  private pump(subscriber: Subscriber): void {
    const { ending, link } = subscriber;
    const log = ending?.log ?? this.log;
    while (subscriber.next > 0 && subscriber.next <= log.count && !link.congested) {
      const { bytes, count } = log.run(subscriber.next);
      subscriber.next += count;
      this.write(subscriber, bytes);
    }
    if (!ending || subscriber.next <= log.count) return;
    this.write(subscriber, ending.last);
    this.drop(subscriber);
  }

  private write(subscriber: Subscriber, bytes: Buffer): void {
    subscriber.link.write(bytes);
    subscriber.lastSent = this.clock.now();
  }

  private drop(subscriber: Subscriber, pastLimit?: string): void {
    if (this.subscribers.delete(subscriber)) subscriber.link.close(pastLimit);
  }
}
