import { SECOND, type Clock, type Micros } from '../../values/time.js';
import type { Link, Receiver } from '../link.js';
import {
  ClientHeartbeat,
  LoginAccepted,
  LoginRejected,
  LoginRequest,
  LogoutRequest,
  RejectReason,
  SequencedData,
  terminated,
} from './packets.js';
import { PacketReader } from './reader.js';

const HEARTBEAT_EVERY: Micros = 5 * SECOND;

export interface FeedListener {
  /** Another session has begun: what was built from the last one is void. */
  sessionStarted(): void;
  /** Each message of the session, once and in order. */
  message(message: Buffer): void;
}

/** A member's side of one ITCHMD port. It keeps its place across connections. */
export class ItchmdClient {
  private sessionId = '';
  private next = 1;
  private link: Link | undefined;
  private lastSent: Micros = 0;

  constructor(
    private readonly credentials: { readonly username: string; readonly password: string },
    private readonly clock: Clock,
    private readonly listener: FeedListener,
  ) {}

  attach(link: Link): Receiver {
    this.link = link;
    this.send(LoginRequest.encode({ ...this.credentials, sessionId: this.sessionId, sequence: this.next }));
    const reader = new PacketReader({
      packet: (packet) => this.receive(packet.subarray(0, -1)),
      overlong: () => link.close(),
    });
    return {
      receive: (bytes) => this.link === link && reader.push(bytes),
      closed: () => this.link === link && (this.link = undefined),
    };
  }

  poll(): void {
    if (this.clock.now() - this.lastSent >= HEARTBEAT_EVERY) this.send(ClientHeartbeat.encode({}));
  }

  logout(): void {
    this.send(LogoutRequest.encode({}));
  }

  /** The next login asks for the current session from its start. */
  forgetSession(): void {
    this.sessionId = '';
    this.next = 1;
  }

  private receive(packet: Buffer): void {
    if (SequencedData.matches(packet)) {
      this.next++;
      return this.listener.message(packet.subarray(1));
    }
    const accepted = LoginAccepted.decode(packet);
    if (accepted) {
      if (accepted.sessionId !== this.sessionId) this.listener.sessionStarted();
      this.sessionId = accepted.sessionId;
      this.next = accepted.sequence;
    } else if (LoginRejected.decode(packet)?.reason === RejectReason.BadSession) this.forgetSession();
  }

  private send(packet: Buffer): void {
    this.link?.write(terminated(packet));
    this.lastSent = this.clock.now();
  }
}
