import type { Channel } from '../../../../net/frame.js';
import { MsgType, Tag } from '../../../../protocols/fix/standard-fields.js';
import type { Check } from '../../check.js';

interface Recovery {
  /** The end of the closed range that the member asked for last. */
  readonly end: number;
  /** The number of the venue's message that showed the gap. */
  readonly shownAt: number;
}

/** A member that asks for a gap in pieces leaves no number out between one piece and the next. */
export const gapRequestCheck: Check = {
  rules: ['FIX-SEQ-01'],
  watch(judge) {
    const recoveries = new WeakMap<Channel, Recovery>();
    /** Of the venue's messages on each connection: the latest one sent live, and the one due next in a replay. */
    const [live, due] = [new WeakMap<Channel, number>(), new WeakMap<Channel, number>()];
    return (frame) => {
      const { fix, channel, from, kind } = frame;
      if (!fix || kind !== 'message') return;
      const recovery = recoveries.get(channel);
      if (from === 'venue') {
        const seqNum = fix.seqNum ?? 0;
        if (fix.flag(Tag.PossDupFlag)) due.set(channel, fix.int(Tag.NewSeqNo) ?? seqNum + 1);
        else live.set(channel, seqNum);
        return;
      }
      if (fix.msgType !== MsgType.ResendRequest) return;
      const [begin = 0, end = 0] = [fix.int(Tag.BeginSeqNo), fix.int(Tag.EndSeqNo)];
      const next = Math.max((recovery?.end ?? 0) + 1, due.get(channel) ?? 0);
      if (recovery && due.has(channel) && next < begin && begin < recovery.shownAt) {
        const expected = `The next piece of the gap starts at ${next}`;
        judge.broken('FIX-SEQ-01', { frame, field: Tag.BeginSeqNo, expected, actual: `It starts at ${begin}` });
      }
      const shownAt = recovery?.shownAt ?? live.get(channel) ?? 0;
      due.delete(channel);
      if (end > 0 && end + 1 < shownAt) recoveries.set(channel, { end, shownAt });
      else recoveries.delete(channel);
    };
  },
};
