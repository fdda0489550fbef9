import type { Dictionary } from '../../../../protocols/fix/dictionary.js';
import { isDecimalType } from '../../../../protocols/fix/formats.js';
import type { Field, FixMessage } from '../../../../protocols/fix/message.js';
import { bodyOf } from '../../../../protocols/fix/routing.js';
import { isSessionMessage, MsgType, Tag } from '../../../../protocols/fix/standard-fields.js';
import { sameDecimal } from '../../../../values/price.js';
import { stateBy, type Check } from '../../check.js';
import type { FixEndpoint } from '../../profile.js';
import { SentMessages } from './sent-messages.js';

/** How a resent message differs from its original, if it does. An engine may write the fields in another order. */
export function alteration(dictionary: Dictionary, original: FixMessage, copy: FixMessage): string | undefined {
  if (copy.msgType !== original.msgType) return `Its MsgType is ${copy.msgType}, but was ${original.msgType}`;
  const sorted = (message: FixMessage): Field[] => bodyOf(dictionary, message).toSorted(([a], [b]) => a - b);
  const [before, after] = [sorted(original), sorted(copy)];
  for (let at = 0; at < Math.max(before.length, after.length); at++) {
    const [[tag, was] = [Infinity, ''], [other, is] = [Infinity, '']] = [before[at], after[at]];
    if (tag !== other) return `${dictionary.label(Math.min(tag, other))} was ${tag < other ? 'left out' : 'added'}`;
    if (was === is || (isDecimalType(dictionary.fields.get(tag)?.type ?? '') && sameDecimal(was, is))) continue;
    return `${dictionary.label(tag)} is ${is}, but was ${was}`;
  }
  const drift = Math.abs((copy.time(Tag.OrigSendingTime) ?? 0) - (original.time(Tag.SendingTime) ?? 0));
  if (drift < 1e6) return undefined;
  return `OrigSendingTime (122) is ${copy.get(Tag.OrigSendingTime) ?? 'absent'}, but it was sent at ${original.get(Tag.SendingTime)}`;
}

/** What the member sends again is marked as such, and is what it sent before. */
export function resendCheck({ dictionary }: FixEndpoint): Check {
  return {
    rules: ['FIX-SEQ-04', 'FIX-SEQ-06'],
    wants: (_endpoint, from) => from === 'member',
    watch(judge) {
      const keptBy = stateBy<string | undefined, SentMessages>(() => new SentMessages());
      return (frame) => {
        const { fix, channel } = frame;
        if (!fix || frame.kind !== 'message') return;
        const kept = keptBy(channel.login);
        const seqNum = fix.seqNum ?? 0;
        const isGapFill = fix.msgType === MsgType.SequenceReset;
        if (!fix.flag(Tag.PossDupFlag) && !isGapFill) {
          // Numbers that start again may be used while no connection shows it.
          if (fix.msgType === MsgType.Logon && (seqNum === 1 || kept.get(seqNum))) kept.clear();
          kept.add(seqNum, fix);
          return;
        }
        judge.tested('FIX-SEQ-04');
        judge.tested('FIX-SEQ-06');
        const first = fix.time(Tag.OrigSendingTime);
        if (first === undefined ? !isGapFill : first > (fix.time(Tag.SendingTime) ?? first)) {
          const expected = 'A possible duplicate has an OrigSendingTime (122) no later than its SendingTime (52)';
          const actual = fix.get(Tag.OrigSendingTime) ?? 'It has none';
          judge.broken('FIX-SEQ-04', { frame, field: Tag.OrigSendingTime, expected, actual });
        }
        if (isGapFill) return;
        if (isSessionMessage(fix.msgType) && fix.msgType !== MsgType.Reject) {
          const actual = `MsgType ${fix.msgType} was sent again`;
          return judge.broken('FIX-SEQ-06', { frame, expected: 'A gap fill in place of a session message', actual });
        }
        const original = kept.get(seqNum);
        const actual = original && alteration(dictionary, original, fix);
        if (actual) judge.broken('FIX-SEQ-06', { frame, expected: `Message ${seqNum} as it was first sent`, actual });
      };
    },
  };
}
