import type { Channel, Frame } from '../../../net/frame.js';
import { stateBy, type Check, type Judge } from '../../common/check.js';
import { MsgType, Tag } from '../fix/dictionaries.js';

interface Session {
  /** The connection that is logged on. */
  active?: Channel;
  /** The member's Logon, until the venue has answered it. */
  logon?: Frame;
  /** The number of the member's Logout, while that is the last that it sent. */
  leftAt?: number;
}

/** Only the venue knows when its night was, so a Logon's number is judged by the answer to it. */
function judgeAnswer(judge: Judge, logon: Frame, { fix: answer }: Frame, leftAt: number | undefined): void {
  const seqNum = logon.fix!.seqNum ?? 0;
  const reset = logon.fix!.flag(Tag.ResetSeqNumFlag);
  const accepted = answer!.msgType === MsgType.Logon;
  const wanted = accepted ? 0 : Number(/expect\w*\D{0,20}(\d+)/i.exec(answer!.get(Tag.Text) ?? '')?.[1] ?? 0);
  const breach = { frame: logon, field: Tag.MsgSeqNum, actual: `It has ${seqNum}${reset ? ', with 141=Y' : ''}` };
  if (logon.channel.adopted || !(accepted || wanted)) return;
  judge.tested('IMC-SES-06');
  if (wanted > 1 || answer!.seqNum! > 1) judge.tested('IMC-SES-10');
  if (wanted > 1 && (reset || seqNum === 1))
    judge.broken('IMC-SES-10', { ...breach, expected: `The day's numbers go on, so the Logon has ${wanted}` });
  else if (wanted > 0) judge.broken('IMC-SES-06', { ...breach, expected: `The Logon has MsgSeqNum ${wanted}` });
  else if (leftAt !== undefined && seqNum > leftAt + 1 && answer!.seqNum! > 1) {
    const expected = `The Logon has MsgSeqNum ${leftAt + 1}, as IMC may refuse a higher one`;
    judge.broken('IMC-SES-06', { ...breach, expected, severity: 'advisory' });
  }
}

/** One connection at a time for each session, and each Logon takes up the numbers where they were left. */
export const logonCheck: Check = {
  rules: ['IMC-SES-06', 'IMC-SES-08', 'IMC-SES-10'],
  watch(judge) {
    const sessionOf = stateBy<string, Session>(() => ({}));
    return (frame) => {
      const { fix, from, channel } = frame;
      const session = sessionOf(`${channel.endpoint} ${channel.login}`);
      const ends = frame.kind === 'close' || fix?.msgType === MsgType.Logout;
      if (ends && session.active === channel) session.active = undefined;
      if (!fix || frame.kind !== 'message') return;
      if (from === 'venue') {
        if (session.logon?.channel !== channel) return;
        judgeAnswer(judge, session.logon, frame, session.leftAt);
        if (fix.msgType === MsgType.Logon) session.active = channel;
        session.logon = session.leftAt = undefined;
      } else if (fix.msgType !== MsgType.Logon) {
        session.leftAt = fix.msgType === MsgType.Logout ? fix.seqNum : undefined;
      } else if (session.active && session.active !== channel) {
        const expected = 'One connection at a time for a pair of CompIDs';
        judge.broken('IMC-SES-08', {
          frame,
          expected,
          actual: 'A Logon on a second one, while the first is logged on',
        });
      } else {
        judge.tested('IMC-SES-08');
        session.logon = frame;
      }
    };
  },
};
