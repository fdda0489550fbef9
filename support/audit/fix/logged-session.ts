import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { MINUTE, SECOND, type Micros } from '../../values/time.js';
import { Conversation, type FixSighting, type Side } from './conversation.js';
import { fixDoorsOf, knows, type FixDoor } from './identify.js';
import { LowNumber, mayBeLow } from './low-number.js';
import type { Members } from './members.js';
import { Tangle } from './tangle.js';
import { Thread } from './thread.js';

function timeOf({ fix }: FixSighting): Micros {
  return fix.sendingTime ?? NaN;
}

/** All that two CompIDs say to each other. A log does not show connections, so this works them out. */
export class LoggedSession {
  private thread: Thread | undefined;
  /** The one before, if it was not seen to end. */
  private rival: Thread | undefined;
  private tangle: Tangle | undefined;
  /** The venue's endpoints with this version and CompID. */
  private readonly doors: readonly FixDoor[];
  /** The venue may have several sessions under these CompIDs. */
  private readonly mayBeShared: boolean;
  private doubt: LowNumber | undefined;

  constructor(
    private readonly members: Members,
    version: string,
    ids: readonly string[],
  ) {
    const { setup } = members.subject;
    this.doors = fixDoorsOf(setup).filter(
      ({ fix }) => ids.includes(fix.compId) && fix.dictionary.beginString === version,
    );
    this.mayBeShared = this.doors.length > 1 || setup.forAudit !== undefined;
  }

  expects(side: Side): number | undefined {
    return this.doubt ? this.doubt.expects(side) : this.thread?.next[side];
  }

  take(sighting: FixSighting, side: Side): void {
    if (this.doubt?.endsBefore(sighting)) this.settle();
    if (this.mayBeShared && !this.doubt && this.isLow(sighting, side))
      this.doubt = new LowNumber([this.thread, this.rival].filter((each) => each !== undefined));
    if (!this.doubt) return this.judge(sighting, side);
    this.doubt.take(sighting, side);
    if (this.doubt.isSettled) this.settle();
  }

  /** Judges what was held back after a low number. */
  settle(): void {
    const { doubt } = this;
    if (!doubt) return;
    this.doubt = undefined;
    if (doubt.isAnotherSessions) this.entangle(doubt.held[0]![0]);
    for (const [sighting, side] of doubt.held) this.judge(sighting, side);
  }

  end(): void {
    this.settle();
    this.thread?.conversation.close();
    this.tangle?.close();
    this.thread = this.rival = this.tangle = undefined;
  }

  private judge(sighting: FixSighting, side: Side): void {
    if (this.tangle && this.tangle.file !== sighting.file) this.end();
    if (this.doors.length > 1 && this.isAnotherSessions(sighting, side)) this.entangle(sighting);
    if (this.tangle) this.tangle.take(sighting, side);
    else this.follow(sighting, side);
  }

  private entangle(at: FixSighting): void {
    this.end();
    this.tangle = new Tangle(this.members, this.doors, at.file);
    this.members.findings.note('tangled', at);
  }

  private follow(sighting: FixSighting, side: Side): void {
    const { fix } = sighting;
    const { seqNum, msgType } = fix;
    const { findings } = this.members;
    const thread = this.threadFor(sighting, side);
    const { conversation, next, last, unseen } = thread;
    if (!last[side] && msgType !== MsgType.Logon) thread.opened = false;
    if (seqNum !== undefined) unseen[side]!.saw(seqNum, next[side]);
    if (msgType === MsgType.ResendRequest) unseen[1 - side]!.asked(fix.int(Tag.BeginSeqNo) ?? 1);
    if (seqNum !== (next[side] ?? seqNum) && !fix.flag(Tag.PossDupFlag)) {
      if (last[side]?.bytes.equals(sighting.bytes)) return findings.note('repeated', sighting);
      if (seqNum! > next[side]! && msgType !== MsgType.SequenceReset) {
        findings.note('gap', sighting);
        conversation.skip();
      }
    }
    const newSeqNo = msgType === MsgType.SequenceReset ? fix.int(Tag.NewSeqNo) : undefined;
    if (seqNum !== undefined) next[side] = Math.max(next[side] ?? 0, newSeqNo ?? seqNum + 1);
    last[side] = sighting;
    conversation.take(sighting, side);
  }

  private threadFor(sighting: FixSighting, side: Side): Thread {
    const { thread } = this;
    const isLogon = sighting.fix.msgType === MsgType.Logon && !sighting.fix.flag(Tag.PossDupFlag);
    if (thread && this.continues(thread, sighting, side, isLogon)) return thread;
    thread?.conversation.close();
    this.rival = thread && !thread.hasEnded ? thread : undefined;
    return (this.thread = new Thread(new Conversation(this.members)));
  }

  private continues(
    { conversation, next, last }: Thread,
    sighting: FixSighting,
    side: Side,
    isLogon: boolean,
  ): boolean {
    const own = last[side];
    if (own && isLogon) return !last[1 - side] && own.bytes.equals(sighting.bytes);
    if (own)
      return (
        own.file === sighting.file || (sighting.fix.seqNum === next[side] && !(timeOf(sighting) < timeOf(own) - MINUTE))
      );
    // Some logs have all of one side's messages first, or each side in a file of its own.
    const other = last[1 - side]!;
    const isBehind = conversation.counts[1 - side]! > 2 && timeOf(sighting) <= timeOf(other) - SECOND;
    return other.file === sighting.file && !isBehind;
  }

  /** A number that this connection has passed, and that no Logon or resend explains. */
  private isLow({ fix, file, bytes }: FixSighting, side: Side): boolean {
    const { thread } = this;
    if (!thread || !(fix.seqNum! < thread.next[side]!)) return false;
    const last = thread.last[side]!;
    const isExplained = fix.msgType === MsgType.Logon || mayBeLow(fix) || thread.unseen[side]!.wasAsked(fix.seqNum!);
    return !isExplained && last.file === file && !last.bytes.equals(bytes);
  }

  /** Is a second session, on another endpoint, going on in the same file? */
  private isAnotherSessions({ fix, file }: FixSighting, side: Side): boolean {
    const { thread, rival } = this;
    if (!thread || (thread.last[side] ?? thread.last[1 - side])?.file !== file || fix.flag(Tag.PossDupFlag))
      return false;
    const { doors } = thread.conversation;
    if (fix.msgType === MsgType.Logon) {
      const mustReset = doors.every((door) => door.fix.policy.reset === 'require') && fix.flag(Tag.ResetSeqNumFlag);
      return fix.seqNum === 1 && !!thread.last[side] && !thread.hasEnded && !mustReset;
    }
    const follows = fix.seqNum === (thread.next[side] ?? fix.seqNum);
    const isStray = !doors.some((door) => knows(door, fix)) && this.doors.some((door) => knows(door, fix));
    const opened = thread.opened && thread.last[side] !== undefined;
    if (follows) return isStray && (rival !== undefined || !opened || thread.unseen.some(({ leapt }) => leapt));
    if (isStray || fix.seqNum === rival?.next[side]) return true;
    return thread.unseen[side]!.has(fix.seqNum!) || (!thread.opened && fix.seqNum! < thread.next[side]!);
  }
}
