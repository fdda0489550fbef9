import type { FixMessage } from '../../protocols/fix/message.js';
import { isSessionMessage, MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import type { FixSighting, Side } from './conversation.js';
import type { Thread } from './thread.js';

/** How many messages are held back to see what a low number was. */
const MAX_HELD = 200;

/** A run of consecutive numbers from one side. */
interface Series {
  next: number;
  /** It has gone on as a session does, or ended in a Logout. */
  wentOn: boolean;
}

/** A resent message has an old number, and a Sequence Reset may have any. */
export function mayBeLow(fix: FixMessage): boolean {
  return fix.flag(Tag.PossDupFlag) || fix.msgType === MsgType.SequenceReset;
}

/**
 * A number that is too low is a fault, or belongs to a second session under the same CompIDs. The messages after it
 * tell which: two sessions' numbers run on side by side, and both parties have them.
 */
export class LowNumber {
  readonly held: [FixSighting, Side][] = [];
  /** By side, the one that was used last first. */
  private readonly series: Series[][];
  private readonly wentBack = [false, false];

  constructor(known: readonly Thread[]) {
    this.series = ([0, 1] as const).map((side) =>
      known.map((thread) => ({ next: thread.next[side] ?? 0, wentOn: thread.hasLeft(side) })),
    );
  }

  get isAnotherSessions(): boolean {
    return !this.wentBack.includes(false) || this.series.some((all) => all.filter(({ wentOn }) => wentOn).length > 1);
  }

  get isSettled(): boolean {
    return this.isAnotherSessions || this.held.length >= MAX_HELD;
  }

  /** After a Logon, or in another file, numbers may go back for other reasons. */
  endsBefore({ fix, file }: FixSighting): boolean {
    return fix.msgType === MsgType.Logon || file !== this.held[0]?.[0].file;
  }

  expects(side: Side): number | undefined {
    return this.series[side]![0]?.next;
  }

  take(sighting: FixSighting, side: Side): void {
    const isRepeat = this.held.findLast(([, each]) => each === side)?.[0].bytes.equals(sighting.bytes);
    this.held.push([sighting, side]);
    const { seqNum, msgType } = sighting.fix;
    if (seqNum === undefined || isRepeat || mayBeLow(sighting.fix)) return;
    const all = this.series[side]!;
    if (seqNum < (all[0]?.next ?? 0)) this.wentBack[side] = true;
    const own = all.find(({ next }) => next === seqNum);
    // An unbroken run of application messages proves nothing: it may be a resend that lacks its flag.
    const isAlive = own !== undefined && (own.wentOn || own !== all[0] || isSessionMessage(msgType));
    const wentOn = isAlive || msgType === MsgType.Logout;
    this.series[side] = [{ next: seqNum + 1, wentOn }, ...all.filter((each) => each !== own)];
  }
}
