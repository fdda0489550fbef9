import type { Frame } from '../../net/frame.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import type { Difference } from '../problems.js';

export const LOGON_OPENS_SESSION = 'FIX-LOGON-01';
const MAX_FRAMES = 12;

/**
 * Notices a member that leaves as soon as the venue has answered its Logon. Between scenarios that answer often shows
 * a gap, so a member that cannot bear one would otherwise stop the run before its rule's scenario is reached.
 */
export class SpurnedLogon {
  private highestSent = 0;
  /** The member has shown that it follows the venue's numbers, and they have only risen since. */
  private follows = false;
  private opening: Frame[] | undefined;
  private spurned: Frame[] | undefined;

  /** The latest time since `forget`, unless the member may have found the Logon too low, and so was right to leave. */
  get difference(): Difference | undefined {
    if (!this.spurned || !this.follows) return undefined;
    return {
      expected: 'A Logon in reply opens the session, even when its number shows a gap',
      actual: 'The member left after it, and the session could not be restored',
      frames: this.spurned,
    };
  }

  forget(): void {
    this.opening = this.spurned = undefined;
  }

  see(frame: Frame): void {
    const { fix, from, kind } = frame;
    if (from === 'venue' && fix) {
      const sent = Math.max(fix.seqNum ?? 0, (fix.int(Tag.NewSeqNo) ?? 0) - 1);
      if (fix.msgType === MsgType.Logon) {
        this.opening = [];
        if (sent <= this.highestSent) [this.highestSent, this.follows] = [0, false];
      }
      this.highestSent = Math.max(this.highestSent, sent);
    }
    if (this.opening && this.opening.length < MAX_FRAMES) this.opening.push(frame);
    if (from === 'member' && fix?.msgType === MsgType.Heartbeat && fix.has(Tag.TestReqID)) {
      this.follows = true;
      this.forget();
    } else if (kind === 'close' || fix?.msgType === MsgType.Logout) {
      if (from === 'member') this.spurned = this.opening ?? this.spurned;
      this.opening = undefined;
    }
  }
}
