import type { Clock, Micros } from '../../values/time.js';
import type { FeedListener } from '../feed-listener.js';
import type { Link, Receiver } from '../link.js';
import { ClientHeartbeat, LoginRejected, LogoutRequest, RejectReason, SequencedData, type Framing } from './packets.js';

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

/** A member's side of one port of a Soup protocol. It keeps its place across connections. */
export class SoupClient {
  private sessionId = '';
  private next = 1;
  private link: Link | undefined;
  private lastSent: Micros = 0;

  constructor(
    private readonly framing: Framing,
    private readonly heartbeatEvery: Micros,
    private readonly credentials: Credentials,
    private readonly clock: Clock,
    private readonly listener: FeedListener,
  ) {}

  attach(link: Link): Receiver {
    const { framing, credentials, sessionId } = this;
    this.link = link;
    this.send(framing.LoginRequest.encode({ ...credentials, sessionId, sequence: this.next }));
    const read = framing.reader(
      (packet) => this.receive(packet),
      () => link.close(),
    );
    return {
      receive: (bytes) => this.link === link && read(bytes),
      closed: () => this.link === link && (this.link = undefined),
    };
  }

  poll(): void {
    if (this.clock.now() - this.lastSent >= this.heartbeatEvery) this.send(ClientHeartbeat.encode({}));
  }

  logout(): void {
    this.send(LogoutRequest.encode({}));
  }

  /** The next login asks for the current session from its start. */
  forgetSession(): void {
    this.sessionId = '';
    this.next = 1;
  }

  protected receive(packet: Buffer): void {
    if (SequencedData.matches(packet)) {
      this.next++;
      return this.listener.message(packet.subarray(1));
    }
    const accepted = this.framing.LoginAccepted.decode(packet);
    if (accepted) {
      if (accepted.sessionId !== this.sessionId) this.listener.sessionStarted();
      this.sessionId = accepted.sessionId;
      this.next = accepted.sequence;
    } else if (LoginRejected.decode(packet)?.reason === RejectReason.BadSession) this.forgetSession();
  }

  private send(packet: Buffer): void {
    this.link?.write(this.framing.frame(packet));
    this.lastSent = this.clock.now();
  }
}
