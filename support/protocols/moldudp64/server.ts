import { SECOND, type Clock, type Micros } from '../../values/time.js';
import { MoldSession, type Messages } from './session.js';

const HEARTBEAT_AFTER: Micros = SECOND;

/** The packets for one destination. Its owner takes them as fast as it dares to send. */
export class Downlink {
  /** So many of the next packets that carry messages are never sent. */
  toLose = 0;
  private readonly sessions: MoldSession[];
  private lastTaken: Micros;
  private endSent = false;

  constructor(
    session: MoldSession,
    /** The number of the next message to go. */
    public next: number,
    private readonly clock: Clock,
  ) {
    this.sessions = [session];
    this.lastTaken = clock.now();
  }

  get session(): MoldSession {
    return this.sessions[0]!;
  }

  /** It follows once the present one has gone out. */
  queue(session: MoldSession): void {
    this.sessions.push(session);
  }

  /** The next packet, if one is due. */
  take(): Buffer | undefined {
    if (this.endSent && this.sessions.length > 1) {
      this.sessions.shift();
      [this.next, this.endSent] = [1, false];
    }
    const { session } = this;
    const now = this.clock.now();
    while (this.next < session.nextSequence) {
      const { bytes, count } = session.packet(this.next);
      [this.next, this.lastTaken] = [this.next + count, now];
      if (this.toLose === 0) return bytes;
      this.toLose--;
    }
    if (now - this.lastTaken < HEARTBEAT_AFTER && this.endSent === session.ended) return undefined;
    [this.endSent, this.lastTaken] = [session.ended, now];
    return session.idlePacket();
  }
}

/** The publisher and the re-request server. */
export class MoldServer {
  private session: MoldSession;
  private readonly downlinks = new Map<Downlink, () => void>();

  constructor(
    private readonly clock: Clock,
    private readonly packetSize: number,
  ) {
    this.session = new MoldSession('', { count: 0, at: () => Buffer.alloc(0) }, packetSize);
  }

  /** `wake` is called whenever there may be a packet to take. */
  open(from: 'start' | 'now', wake: () => void): Downlink {
    const downlink = new Downlink(this.session, from === 'start' ? 1 : this.session.nextSequence, this.clock);
    this.downlinks.set(downlink, wake);
    return downlink;
  }

  close(downlink: Downlink): void {
    this.downlinks.delete(downlink);
  }

  started(sessionId: string, messages: Messages): void {
    this.session.ended = true;
    this.session = new MoldSession(sessionId, messages, this.packetSize);
    for (const downlink of this.downlinks.keys()) downlink.queue(this.session);
    this.grew();
  }

  grew(): void {
    for (const wake of this.downlinks.values()) wake();
  }

  /** Called as the session clock moves, for heartbeats. */
  poll(): void {
    this.grew();
  }

  lose(packets: number): void {
    for (const downlink of this.downlinks.keys()) downlink.toLose = packets;
  }

  ended(): void {
    this.session.ended = true;
    this.grew();
  }

  answer(request: Buffer): Buffer | undefined {
    return this.session.answer(request);
  }
}
