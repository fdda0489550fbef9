import type { Frame, Sender } from '../../net/frame.js';
import type { Fields, FixMessage } from '../../protocols/fix/message.js';
import { decode } from '../../protocols/fix/reader.js';
import type { FixSession } from '../../protocols/fix/session/session.js';
import { MsgType } from '../../protocols/fix/standard-fields.js';
import type { Party } from '../parties/party.js';
import type { PlayedFirm } from '../parties/played-firm.js';
import type { SeatedParty } from '../parties/seated-party.js';
import type { Scene } from '../scene.js';
import type { Line } from '../venue-host.js';

/** The side of a FIX session that the harness speaks for. The other side is the subject, which is under test. */
export interface Voice {
  readonly party: Party;
  readonly subject: Sender;
  /** All that the subject has sent in this scenario. */
  readonly heard: readonly Frame[];
  /** The latest connection, open or not. */
  readonly line: Line;
  /** Our next MsgSeqNum. */
  readonly next: number;
  /** HeartBtInt, in seconds. */
  readonly interval: number;
  /** Uses up the numbers before this one. */
  skipTo(seqNum: number): void;
  /** A right message under any number. It is not sent. */
  draft(msgType: string, seqNum: number, body: Fields): FixMessage;
  /** Called as time passes, to give the subject neither a reason nor a request to speak. */
  keepAlive(): void;
  /** While silent, we send nothing unless a step says so. */
  setSilent(silent: boolean): void;
}

/** A played firm, before a venue. */
export class FirmVoice implements Voice {
  readonly subject = 'venue';
  private lastBeat = 0;

  constructor(
    private readonly scene: Scene,
    readonly party: PlayedFirm,
  ) {}

  get heard(): readonly Frame[] {
    return this.party.received;
  }

  get line(): Line {
    return this.party.line!;
  }

  get next(): number {
    return this.party.nextOut;
  }

  get interval(): number {
    return this.party.fix.heartBtInt;
  }

  skipTo(seqNum: number): void {
    this.party.nextOut = Math.max(this.next, seqNum);
  }

  draft(msgType: string, seqNum: number, body: Fields): FixMessage {
    return decode(this.party.compose(msgType, body, [['MsgSeqNum', `${seqNum}`]]));
  }

  keepAlive(): void {
    const now = this.scene.time.now();
    if (now - this.lastBeat < (this.interval * 1e6) / 2) return;
    this.lastBeat = now;
    this.party.send(MsgType.Heartbeat, []);
  }

  setSilent(silent: boolean): void {
    this.party.responsive = !silent;
  }
}

/** The venue, before the member in the seat. Its real session goes on underneath, and serves any ResendRequest. */
export class VenueVoice implements Voice {
  readonly subject = 'member';
  readonly session: FixSession;
  line: Line;

  constructor(
    private readonly scene: Scene,
    readonly party: SeatedParty,
    line: Line,
  ) {
    this.session = scene.member.session(party.endpoint);
    this.line = line;
    scene.onFrame(({ channel, from, fix }) => {
      if (from !== 'member' || fix?.msgType !== MsgType.Logon || channel.login !== party.login.id) return;
      this.line = scene.host.lines(party.endpoint).find((each) => each.channel === channel) ?? this.line;
    });
  }

  get heard(): readonly Frame[] {
    return this.party.sent;
  }

  get next(): number {
    return this.session.outbound.next;
  }

  get interval(): number {
    return this.session.liveness.interval;
  }

  /** The session keeps a Heartbeat under each number, so a resend fills the gap. */
  skipTo(seqNum: number): void {
    while (this.next < seqNum) this.session.outbound.add(MsgType.Heartbeat, []);
    this.session.liveness.sent(this.scene.time.now());
  }

  draft(msgType: string, seqNum: number, body: Fields): FixMessage {
    return decode(this.session.outbound.unnumbered(msgType, seqNum, body));
  }

  keepAlive(): void {
    this.session.liveness.heard(this.scene.time.now());
  }

  setSilent(silent: boolean): void {
    const { connection } = this.line;
    if (silent) connection.hold();
    else for (const bytes of connection.release()) connection.deliver(bytes);
  }
}
