import type { Frame } from '../../net/frame.js';
import type { FixSession } from '../../protocols/fix/session/session.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';

/** Between scenarios, takes a member's sequence numbers as they come, so that one failure does not cause the next. */
export class Adoption {
  private highestSent = 0;

  constructor(private readonly session: FixSession) {
    this.prepare();
  }

  /** For a session that is disconnected. What it has missed is forgotten. */
  prepare(): void {
    this.session.adoptsNextLogon = true;
    this.session.outbound.restart(this.session.outbound.next === 1 ? 1 : this.highestSent + 1);
  }

  /** Sees each frame of the session before the venue acts on it. */
  see({ fix, from, channel }: Frame): void {
    if (!fix) return;
    const resets = fix.msgType === MsgType.Logon && fix.flag(Tag.ResetSeqNumFlag);
    // A reset counts once the member has agreed to it. One that refuses still expects the old numbers.
    if (resets && from === 'member') this.highestSent = 1;
    if (from === 'venue') {
      const sent = Math.max(fix.seqNum ?? 0, (fix.int(Tag.NewSeqNo) ?? 0) - 1);
      this.highestSent = fix.msgType === MsgType.Logon && !resets ? sent : Math.max(this.highestSent, sent);
    } else if (fix.msgType === MsgType.Logon && this.session.adoptsNextLogon) channel.adopted = true;
    else if (fix.msgType === MsgType.Logout && channel.adopted) this.heed(fix.get(Tag.Text) ?? '');
  }

  /** A gateway that remembers an earlier run leaves at once, and by custom says which number it wanted. */
  private heed(text: string): void {
    const wanted = Number(/expect(?:ing|ed)\D{0,3}(\d{1,9})\b/i.exec(text)?.[1]);
    if (!(wanted > this.session.outbound.next)) return;
    queueMicrotask(() => {
      this.session.disconnect();
      this.session.outbound.restart(wanted);
      this.session.adoptsNextLogon = true;
    });
  }
}
