import { SECOND, type Clock, type Micros } from '../../values/time.js';
import { MessageLog } from '../bytes/message-log.js';
import type { FixedLayout, Shape, Values } from '../layout/layout.js';
import type { Link, Receiver } from '../link.js';
import {
  Debug,
  LoginAccepted,
  LoginRejected,
  LoginRequest,
  LogoutRequest,
  RejectReason,
  ServerHeartbeat,
  terminated,
  TERMINATOR,
} from './packets.js';
import { PacketReader } from './reader.js';

const HEARTBEAT_AFTER: Micros = SECOND;
const DROP_AFTER: Micros = 15 * SECOND;
const HEARTBEAT = terminated(ServerHeartbeat.encode({}));
const SEQUENCED = 0x53;

interface Subscriber {
  readonly link: Link;
  /** The number of the next message for it; 0 until it has logged in. */
  next: number;
  lastHeard: Micros;
  lastSent: Micros;
}

/** One ITCHMD port: the session's messages, and each client's place in them. */
export class ItchmdServer {
  private log = new MessageLog();
  private readonly subscribers = new Set<Subscriber>();

  constructor(
    public sessionId: string,
    private readonly clock: Clock,
    private readonly authenticate: (username: string, password: string) => boolean,
  ) {}

  get nextSequence(): number {
    return this.log.count + 1;
  }

  publish<S extends Shape>(layout: FixedLayout<S>, values: Values<S>): void {
    layout.write(this.allocate(layout.size), 1, values);
    this.pumpAll();
  }

  /** Publishes any bytes as the next message. */
  publishRaw(message: Buffer): void {
    message.copy(this.allocate(message.length), 1);
    this.pumpAll();
  }

  /** Ends the session for good and disconnects its clients. */
  startSession(sessionId: string): void {
    for (const subscriber of this.subscribers) this.drop(subscriber);
    this.sessionId = sessionId;
    this.log = new MessageLog();
  }

  accept(link: Link): Receiver {
    const subscriber: Subscriber = { link, next: 0, lastHeard: this.clock.now(), lastSent: this.clock.now() };
    this.subscribers.add(subscriber);
    const reader = new PacketReader({
      packet: (packet) => this.subscribers.has(subscriber) && this.receive(subscriber, packet),
      overlong: () => this.drop(subscriber),
    });
    return {
      receive: (bytes) => reader.push(bytes),
      closed: () => this.subscribers.delete(subscriber),
      drained: () => this.subscribers.has(subscriber) && this.pump(subscriber),
    };
  }

  poll(): void {
    const now = this.clock.now();
    for (const subscriber of this.subscribers) {
      if (now - subscriber.lastHeard > DROP_AFTER) this.drop(subscriber);
      else if (subscriber.next > 0 && !subscriber.link.congested && now - subscriber.lastSent >= HEARTBEAT_AFTER) {
        this.write(subscriber, HEARTBEAT);
      }
    }
  }

  private allocate(size: number): Buffer {
    const packet = this.log.allocate(size + 2);
    packet[0] = SEQUENCED;
    packet[size + 1] = TERMINATOR;
    return packet;
  }

  private receive(subscriber: Subscriber, packet: Buffer): void {
    if (Debug.matches(packet)) return;
    subscriber.lastHeard = this.clock.now();
    if (LogoutRequest.matches(packet)) this.drop(subscriber);
    else if (LoginRequest.matches(packet) && subscriber.next === 0) this.login(subscriber, packet.subarray(0, -1));
  }

  private login(subscriber: Subscriber, packet: Buffer): void {
    const request = LoginRequest.decode(packet);
    if (!request) return this.drop(subscriber);
    if (!this.authenticate(request.username, request.password))
      return this.refuse(subscriber, RejectReason.BadCredentials);
    if (request.sessionId !== '' && request.sessionId !== this.sessionId)
      return this.refuse(subscriber, RejectReason.BadSession);
    subscriber.next = request.sequence === 0 ? this.nextSequence : Math.min(request.sequence, this.nextSequence);
    this.write(subscriber, terminated(LoginAccepted.encode({ sessionId: this.sessionId, sequence: subscriber.next })));
    this.pump(subscriber);
  }

  private refuse(subscriber: Subscriber, reason: string): void {
    this.write(subscriber, terminated(LoginRejected.encode({ reason })));
    this.drop(subscriber);
  }

  private pumpAll(): void {
    for (const subscriber of this.subscribers) this.pump(subscriber);
  }

  /** A slow reader only falls behind in the log: nothing is queued for it, and nobody waits for it. */
  private pump(subscriber: Subscriber): void {
    while (subscriber.next > 0 && subscriber.next <= this.log.count && !subscriber.link.congested) {
      const { bytes, count } = this.log.run(subscriber.next);
      subscriber.next += count;
      this.write(subscriber, bytes);
    }
  }

  private write(subscriber: Subscriber, bytes: Buffer): void {
    subscriber.link.write(bytes);
    subscriber.lastSent = this.clock.now();
  }

  private drop(subscriber: Subscriber): void {
    if (this.subscribers.delete(subscriber)) subscriber.link.close();
  }
}
