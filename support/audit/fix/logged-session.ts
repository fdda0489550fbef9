import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { MINUTE, SECOND, type Micros } from '../../values/time.js';
import { Conversation, type FixSighting, type Side } from './conversation.js';
import { fixDoorsOf, knows, type FixDoor } from './identify.js';
import type { Members } from './members.js';
import { Tangle } from './tangle.js';
import { UnseenNumbers } from './unseen-numbers.js';

/** A connection as a log shows it. */
interface Thread {
  readonly conversation: Conversation;
  readonly opened: boolean;
  /** By side: the number that should come next, and the last message. */
  readonly next: (number | undefined)[];
  readonly last: (FixSighting | undefined)[];
  readonly unseen: readonly UnseenNumbers[];
}

function timeOf({ fix }: FixSighting): Micros {
  return fix.sendingTime ?? NaN;
}

function hasEnded({ last }: Thread): boolean {
  return last.some((sighting) => sighting?.fix.msgType === MsgType.Logout);
}

/** All that two CompIDs say to each other. A log does not show connections, so this works them out. */
export class LoggedSession {
  private thread: Thread | undefined;
  /** The one before, if it was not seen to end. */
  private rival: Thread | undefined;
  private tangle: Tangle | undefined;
  /** The venue's endpoints with this version and CompID. */
  private readonly doors: readonly FixDoor[];

  constructor(
    private readonly members: Members,
    version: string,
    ids: readonly string[],
  ) {
    this.doors = fixDoorsOf(members.subject.setup).filter(
      ({ fix }) => ids.includes(fix.compId) && fix.dictionary.beginString === version,
    );
  }

  expects(side: Side): number | undefined {
    return this.thread?.next[side];
  }

  take(sighting: FixSighting, side: Side): void {
    const { fix, file } = sighting;
    const { seqNum, msgType } = fix;
    const { findings } = this.members;
    if (this.tangle && this.tangle.file !== file) this.end();
    if (this.doors.length > 1 && this.isAnotherSessions(sighting, side)) {
      this.end();
      this.tangle = new Tangle(this.members, this.doors, file);
      findings.note('tangled', sighting);
    }
    if (this.tangle) return this.tangle.take(sighting, side);

    const { conversation, next, last, unseen } = this.threadFor(sighting, side);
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

  end(): void {
    this.thread?.conversation.close();
    this.tangle?.close();
    this.thread = this.rival = this.tangle = undefined;
  }

  private threadFor(sighting: FixSighting, side: Side): Thread {
    const { thread } = this;
    const isLogon = sighting.fix.msgType === MsgType.Logon && !sighting.fix.flag(Tag.PossDupFlag);
    if (thread && this.continues(thread, sighting, side, isLogon)) return thread;
    thread?.conversation.close();
    this.rival = thread && !hasEnded(thread) ? thread : undefined;
    const unseen = [new UnseenNumbers(), new UnseenNumbers()];
    return (this.thread = {
      conversation: new Conversation(this.members),
      opened: isLogon,
      next: [],
      last: [],
      unseen,
    });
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

  /** Is a second session, on another endpoint, going on in the same file? */
  private isAnotherSessions({ fix, file }: FixSighting, side: Side): boolean {
    const { thread, rival } = this;
    if (!thread || (thread.last[side] ?? thread.last[1 - side])?.file !== file || fix.flag(Tag.PossDupFlag))
      return false;
    const { doors } = thread.conversation;
    if (fix.msgType === MsgType.Logon) {
      const mustReset = doors.every((door) => door.fix.policy.reset === 'require') && fix.flag(Tag.ResetSeqNumFlag);
      return fix.seqNum === 1 && !!thread.last[side] && !hasEnded(thread) && !mustReset;
    }
    const follows = fix.seqNum === (thread.next[side] ?? fix.seqNum);
    const isStray = !doors.some((door) => knows(door, fix)) && this.doors.some((door) => knows(door, fix));
    if (follows) return isStray && (rival !== undefined || !thread.opened || thread.unseen.some(({ leapt }) => leapt));
    if (isStray || fix.seqNum === rival?.next[side]) return true;
    return thread.unseen[side]!.has(fix.seqNum!) || (!thread.opened && fix.seqNum! < thread.next[side]!);
  }
}
