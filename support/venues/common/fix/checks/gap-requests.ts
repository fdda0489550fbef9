import { MsgType, Tag } from '../../../../protocols/fix/standard-fields.js';
import { stateByChannel, type Check } from '../../check.js';

interface Recovery {
  /** The end of the closed range that the member asked for last. */
  readonly end: number;
  /** The number of the venue's message that showed the gap. */
  readonly shownAt: number;
}

interface Progress {
  recovery: Recovery | undefined;
  /** Of the venue's messages: the latest one sent live, and the one due next in a replay. */
  live: number;
  due: number | undefined;
}

/** A member that asks for a gap in pieces leaves no number out between one piece and the next. */
export const gapRequestCheck: Check = {
  rules: ['FIX-SEQ-01'],
  wants: (_endpoint, from, msgType) => from === 'venue' || msgType === MsgType.ResendRequest,
  watch(judge) {
    const progressOn = stateByChannel<Progress>(() => ({ recovery: undefined, live: 0, due: undefined }));
    return (frame) => {
      const { fix, channel, from, kind } = frame;
      if (!fix || kind !== 'message') return;
      const progress = progressOn(channel);
      const { recovery, live, due } = progress;
      if (from === 'venue') {
        const seqNum = fix.seqNum ?? 0;
        if (fix.flag(Tag.PossDupFlag)) progress.due = fix.int(Tag.NewSeqNo) ?? seqNum + 1;
        else progress.live = seqNum;
        return;
      }
      const [begin = 0, end = 0] = [fix.int(Tag.BeginSeqNo), fix.int(Tag.EndSeqNo)];
      const next = Math.max((recovery?.end ?? 0) + 1, due ?? 0);
      if (recovery && due !== undefined && next < begin && begin < recovery.shownAt) {
        const expected = `The next piece of the gap starts at ${next}`;
        judge.broken('FIX-SEQ-01', { frame, field: Tag.BeginSeqNo, expected, actual: `It starts at ${begin}` });
      }
      const shownAt = recovery?.shownAt ?? live;
      progress.due = undefined;
      progress.recovery = end > 0 && end + 1 < shownAt ? { end, shownAt } : undefined;
    };
  },
};
