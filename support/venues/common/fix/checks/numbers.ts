import type { Channel, Frame } from '../../../../net/frame.js';
import { MsgType, Tag } from '../../../../protocols/fix/standard-fields.js';
import { stateBy, type Check } from '../../check.js';

interface Numbers {
  channel?: Channel;
  /** The lowest number that the member has not used. */
  next: number;
  /** A Logon under a used number. It is a fault only if the venue minds: a new day may have begun. */
  doubtful?: { readonly logon: Frame; readonly next: number };
}

/** The member never uses a number twice, and never moves its numbers back. */
export const numberCheck: Check = {
  rules: ['FIX-SEQ-02', 'FIX-SEQ-07', 'FIX-SEQ-08'],
  watch(judge) {
    const numbersOf = stateBy<string | undefined, Numbers>(() => ({ next: 1 }));
    const reused = (frame: Frame, next: number): void =>
      judge.broken('FIX-SEQ-02', {
        frame,
        field: Tag.MsgSeqNum,
        expected: `MsgSeqNum (34) ${next}, or PossDupFlag (43) on a number that was used before`,
        actual: `${frame.fix!.seqNum} without PossDupFlag`,
      });
    return (frame) => {
      const { fix, channel } = frame;
      const seqNum = fix?.seqNum;
      if (!fix || seqNum === undefined || frame.kind !== 'message') return;
      const numbers = numbersOf(channel.login);
      const { next, doubtful } = numbers;
      if (frame.from === 'venue') {
        if (doubtful?.logon.channel !== channel) return;
        numbers.doubtful = undefined;
        if (fix.msgType !== MsgType.Logout || !/too low|expect/i.test(fix.get(Tag.Text) ?? '')) return;
        numbers.next = doubtful.next;
        return reused(doubtful.logon, doubtful.next);
      }
      judge.tested('FIX-SEQ-02');
      const resets = fix.msgType === MsgType.Logon && fix.flag(Tag.ResetSeqNumFlag);
      if (fix.msgType === MsgType.Logon || numbers.channel !== channel) {
        const doubted = seqNum < next && !resets && !channel.adopted;
        Object.assign(numbers, { channel, next: seqNum + 1, doubtful: doubted ? { logon: frame, next } : undefined });
        return;
      }
      const newSeqNo = fix.msgType === MsgType.SequenceReset ? fix.int(Tag.NewSeqNo) : undefined;
      if (newSeqNo === undefined) {
        if (seqNum < next && !fix.flag(Tag.PossDupFlag)) reused(frame, next);
        numbers.next = Math.max(next, seqNum + 1);
        return;
      }
      const [rule, least] = fix.flag(Tag.GapFillFlag) ? ['FIX-SEQ-07', seqNum + 1] : ['FIX-SEQ-08', next];
      judge.tested(rule);
      numbers.next = Math.max(next, newSeqNo);
      if (newSeqNo >= least) return;
      judge.broken(rule, {
        frame,
        field: Tag.NewSeqNo,
        expected: `NewSeqNo (36) of ${least} or more`,
        actual: `${newSeqNo}`,
      });
    };
  },
};
