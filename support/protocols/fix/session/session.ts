import { SECOND, type Micros } from '../../../values/time.js';
import type { Link } from '../../link.js';
import type { Fields, FixMessage } from '../message.js';
import type { Garbled } from '../reader.js';
import {
  BusinessRejectReason,
  isSessionMessage,
  MsgType,
  SessionRejectReason as Reason,
  Tag,
} from '../standard-fields.js';
import { validate, type Violation } from '../validate.js';
import { present, type Body } from '../writer.js';
import { fatalHeaderFault, missingOrigSendingTime, tooLow } from './header-faults.js';
import { Inbound } from './inbound.js';
import { Liveness } from './liveness.js';
import { logonFault, logonNumberFault } from './logon-faults.js';
import { Outbound } from './outbound.js';
import { Outbox } from './outbox.js';
import { businessRejectBody, rejectBody } from './rejects.js';
import type { Application, SessionSettings } from './settings.js';

const RESEND_PATIENCE: Micros = 15 * SECOND;

export type SessionState = 'disconnected' | 'awaiting-logon' | 'active' | 'logging-out';

/** One FIX session, on either side. It outlives its connections, and owns neither a socket nor a timer. */
export class FixSession {
  state: SessionState = 'disconnected';
  readonly inbound = new Inbound();
  readonly outbound: Outbound;
  readonly liveness: Liveness;
  /** Take the next Logon's number as the right one, whatever came before. */
  adoptsNextLogon = false;
  /** There is one while there is a connection. */
  private outbox: Outbox | undefined;
  private credentials: Fields = [];
  private ownLogon: { readonly seqNum: number; readonly reset: boolean } | undefined;
  /** When the wait for a Logon or a Logout ends. */
  private deadline: Micros = Infinity;

  constructor(
    readonly settings: SessionSettings,
    private readonly application: Application,
  ) {
    this.outbound = new Outbound(settings);
    this.liveness = new Liveness(settings.policy.testRequests);
  }

  attach(link: Link): void {
    this.outbox = new Outbox(link, this.settings.clock);
    this.state = 'awaiting-logon';
    this.ownLogon = undefined;
    this.deadline = this.now() + this.settings.policy.logonTimeout;
  }

  /** The peer is behind in reading. */
  get congested(): boolean {
    return this.outbox?.link.congested ?? false;
  }

  isOn(link: Link): boolean {
    return this.outbox?.link === link;
  }

  /** A peer that is working through a backlog is alive, though it cannot yet have seen a TestRequest behind it. */
  drained(): void {
    if (this.outbox?.pump()) this.liveness.heard(this.now());
  }

  /** As initiator: opens the conversation. */
  logon(heartBtInt: number, credentials: Fields, reset: boolean): void {
    if (reset) this.reset();
    this.liveness.interval = heartBtInt;
    this.ownLogon = { seqNum: this.outbound.next, reset };
    this.credentials = credentials;
    this.sendLogon(reset);
  }

  /** While the session is not logged on, the message takes its number and waits for the peer to ask for it. */
  send(msgType: string, body: Body): void {
    const now = this.now();
    const bytes = this.outbound.add(msgType, body, now);
    if (this.state === 'active' || (this.outbox && isSessionMessage(msgType))) {
      this.outbox!.write(bytes);
      this.liveness.sent(now);
    }
  }

  /** Sends Logout, and closes when it is answered or the wait runs out. */
  logout(text?: string): void {
    if (this.state !== 'active') return;
    this.send(MsgType.Logout, present([[Tag.Text, text]]));
    this.state = 'logging-out';
    this.deadline = this.now() + this.settings.policy.logoutTimeout;
  }

  /** Sends Logout and closes without waiting. */
  leave(text?: string, pastLimit?: string): void {
    if (this.outbox && this.state !== 'logging-out') this.send(MsgType.Logout, present([[Tag.Text, text]]));
    this.disconnect(pastLimit);
  }

  disconnect(pastLimit?: string): void {
    if (!this.outbox) return;
    const { outbox, state } = this;
    this.outbox = undefined;
    this.state = 'disconnected';
    this.inbound.forgetGap();
    outbox.close(pastLimit);
    if (this.settings.policy.resetOnDisconnect) this.reset();
    if (state !== 'awaiting-logon') this.application.disconnected?.();
  }

  /** Starts both directions again at 1. */
  reset(): void {
    this.inbound.forgetGap();
    this.inbound.next = 1;
    this.outbound.restart();
  }

  /** Does whatever the passing of time calls for. */
  poll(): void {
    if (!this.outbox) return;
    this.drained();
    const { pastLimit } = this.outbox;
    if (pastLimit) return this.leave(pastLimit, pastLimit);
    this.application.poll?.();
    const now = this.now();
    if (now >= this.deadline) return this.state === 'active' ? this.leave() : this.disconnect();
    const due = this.state === 'active' ? this.liveness.due(now) : undefined;
    if (due === 'give-up') return this.leave('No answer to TestRequest');
    if (due === 'test-request') this.send(MsgType.TestRequest, [[Tag.TestReqID, `TEST-${this.outbound.next}`]]);
    else if (due === 'heartbeat') this.send(MsgType.Heartbeat, []);
    if (this.state === 'active' && this.inbound.isStalled(now, RESEND_PATIENCE)) this.requestResend();
  }

  receiveGarbled({ cause, text, fields }: Garbled): void {
    if (cause === 'size') return this.leave(`Message refused. ${text}`, `Message refused. ${text}`);
    if (this.settings.policy.garbled === 'skip' || this.state !== 'active' || cause === 'framing') return;
    this.reject(fields, { reason: Reason.ValueIncorrect, tag: Tag[cause], text });
  }

  receive(message: FixMessage): void {
    const { dictionary, policy } = this.settings;
    const now = this.now();
    this.liveness.heard(now);
    if (policy.otherBeginString === 'leave' && !message.is(Tag.BeginString, dictionary.beginString)) {
      return this.leave(`BeginString must be ${dictionary.beginString}`);
    }
    if (message.msgType === MsgType.Logon && (this.state === 'awaiting-logon' || message.flag(Tag.ResetSeqNumFlag))) {
      return this.receiveLogon(message);
    }
    if (this.state === 'awaiting-logon') return this.disconnect();
    const { seqNum } = message;
    if (seqNum === undefined) return this.leave('MsgSeqNum (34) is missing or not a number');
    const fault = fatalHeaderFault(this.settings, message, now);
    if (fault) {
      this.reject(message, fault);
      if (seqNum === this.inbound.next) this.inbound.next++;
      return this.leave(fault.text);
    }
    if (message.msgType === MsgType.SequenceReset && !message.flag(Tag.GapFillFlag)) this.receiveReset(message);
    else if (seqNum < this.inbound.next) this.receiveOld(message, seqNum);
    else if (seqNum > this.inbound.next) this.receiveEarly(message, seqNum);
    else this.apply(message);
    this.catchUp();
  }

  reject(message: FixMessage, violation: Violation): void {
    this.send(MsgType.Reject, rejectBody(this.settings.dictionary, message, this.inbound.next, violation));
  }

  rejectBusiness(message: FixMessage, reason: number, text: string, refId?: string): void {
    const body = businessRejectBody(this.settings.dictionary, message, { reason, text, refId });
    this.send(MsgType.BusinessMessageReject, body);
  }

  private receiveLogon(logon: FixMessage): void {
    const { inbound, outbound, ownLogon } = this;
    const fault = logonFault(this.settings, logon) ?? this.application.refuseLogon?.(logon);
    if (fault) return this.refuseLogon(fault);
    const reset = logon.flag(Tag.ResetSeqNumFlag);
    if (this.adoptsNextLogon && !reset && logon.seqNum === 1) this.reset();
    if (this.adoptsNextLogon) inbound.next = Math.max(1, logon.seqNum ?? 1);
    const numberFault = logonNumberFault(this.settings, logon, { inbound: inbound.next, outbound: outbound.next });
    if (numberFault) return this.refuseLogon(numberFault);

    const answers = !ownLogon || (reset && !ownLogon.reset);
    const wasActive = this.state === 'active';
    if (reset && answers) this.reset();
    if (logon.seqNum === inbound.next) inbound.next++;
    else inbound.hold(logon.seqNum!, null);
    this.adoptsNextLogon = false;
    this.ownLogon = undefined;
    this.deadline = Infinity;
    this.state = 'active';
    const afterLogon = ownLogon && !answers ? ownLogon.seqNum + 1 : outbound.next;
    if (answers) {
      this.liveness.interval = logon.int(Tag.HeartBtInt)!;
      this.sendLogon(reset);
    }
    const wanted = this.settings.policy.nextExpected ? logon.int(Tag.NextExpectedMsgSeqNum) : undefined;
    if (wanted !== undefined) {
      // Each side replays unasked what the other says it lacks.
      inbound.requested();
      if (wanted < afterLogon) this.outbox!.resend(outbound.replay(wanted, 0));
    }
    this.catchUp();
    if (!wasActive) this.application.loggedOn?.();
  }

  /** The Logout of a refusal uses no number, so a stranger's attempts cannot put the real peer out of step. */
  private refuseLogon(text: string): void {
    if (this.ownLogon || this.state !== 'awaiting-logon') return this.leave(text);
    this.outbox!.write(this.outbound.unnumbered(MsgType.Logout, this.outbound.next, [[Tag.Text, text]]));
    this.disconnect();
  }

  private sendLogon(reset: boolean): void {
    const { dictionary, policy } = this.settings;
    this.send(
      MsgType.Logon,
      present([
        [Tag.EncryptMethod, 0],
        [Tag.HeartBtInt, this.liveness.interval],
        [Tag.ResetSeqNumFlag, reset ? 'Y' : undefined],
        [Tag.NextExpectedMsgSeqNum, policy.nextExpected ? this.inbound.next : undefined],
        ...this.credentials,
        [Tag.DefaultApplVerID, dictionary.applVerId],
      ]),
    );
  }

  private receiveOld(message: FixMessage, seqNum: number): void {
    if (!message.flag(Tag.PossDupFlag)) return this.leave(tooLow(this.inbound.next, seqNum));
    const violation = missingOrigSendingTime(message);
    if (violation) this.reject(message, violation);
  }

  private receiveEarly(message: FixMessage, seqNum: number): void {
    // Served at once: if both sides waited for their own gap first, neither would ever close.
    const serves = message.msgType === MsgType.ResendRequest && !this.violationIn(message);
    this.inbound.hold(seqNum, serves ? null : message);
    if (serves) this.serveResend(message);
    if (serves && this.outbox) this.requestResend();
    // A Logout is answered once the gap before it has closed, or when that has taken too long.
    if (message.msgType === MsgType.Logout) this.deadline = this.now() + this.settings.policy.logoutTimeout;
  }

  private catchUp(): void {
    for (let message = this.inbound.takeDue(); message; message = this.inbound.takeDue()) this.apply(message);
    if (this.outbox && this.inbound.needsRequest) this.requestResend();
  }

  private requestResend(): void {
    this.inbound.requested();
    this.send(
      MsgType.ResendRequest,
      present([
        [Tag.BeginSeqNo, this.inbound.next],
        [Tag.EndSeqNo, 0],
      ]),
    );
  }

  private violationIn(message: FixMessage): Violation | undefined {
    const { dictionary, policy } = this.settings;
    return validate(dictionary, message, policy.unknownFields) ?? missingOrigSendingTime(message);
  }

  /** Takes the message whose turn it is. */
  private apply(message: FixMessage): void {
    this.inbound.next++;
    const violation = this.violationIn(message);
    if (!violation) return this.dispatch(message);
    const { unknownMessages, unsupportedMessages } = this.settings.policy;
    const unknown = violation.reason === Reason.InvalidMsgType;
    if (unknown && unsupportedMessages?.test(message.msgType)) {
      this.rejectBusiness(message, BusinessRejectReason.UnsupportedMessageType, 'Unsupported Message Type');
    } else if (!unknown || unknownMessages === 'reject') this.reject(message, violation);
  }

  private dispatch(message: FixMessage): void {
    switch (message.msgType) {
      case MsgType.Heartbeat:
        return;
      case MsgType.TestRequest:
        return this.send(MsgType.Heartbeat, present([[Tag.TestReqID, message.get(Tag.TestReqID)]]));
      case MsgType.ResendRequest:
        return this.serveResend(message);
      case MsgType.Reject:
        return this.application.rejected?.(message);
      case MsgType.SequenceReset:
        return this.moveTo(message);
      case MsgType.Logout:
        return this.leave();
      case MsgType.Logon:
        return this.reject(message, { reason: Reason.Other, text: 'The session is already logged on' });
      default:
        return this.application.message(message);
    }
  }

  private serveResend(request: FixMessage): void {
    const { dictionary, policy } = this.settings;
    if (policy.resendRequest === 'disconnect') return this.leave('ResendRequest is not supported on this session');
    const end = request.int(Tag.EndSeqNo) ?? 0;
    const endless = end === 999_999 && dictionary.beginString === 'FIX.4.2';
    this.outbox!.resend(this.outbound.replay(request.int(Tag.BeginSeqNo) ?? Infinity, endless ? 0 : end));
  }

  private receiveReset(message: FixMessage): void {
    if (this.settings.policy.sequenceReset === 'disconnect') return this.disconnect();
    const violation = this.violationIn(message);
    if (violation) this.reject(message, violation);
    else this.moveTo(message);
  }

  private moveTo(message: FixMessage): void {
    const newSeqNo = message.int(Tag.NewSeqNo) ?? 0;
    if (newSeqNo < this.inbound.next) {
      const text = `NewSeqNo ${newSeqNo} would lower the sequence number, which is ${this.inbound.next}`;
      return this.reject(message, { reason: Reason.ValueIncorrect, tag: Tag.NewSeqNo, text });
    }
    // A gap fill also covers session messages that arrived early; these two still want their answer.
    for (const passed of this.inbound.skipTo(newSeqNo)) {
      if (this.outbox && (passed.msgType === MsgType.TestRequest || passed.msgType === MsgType.Logout))
        this.dispatch(passed);
    }
  }

  private now(): Micros {
    return this.settings.clock.now();
  }
}
