import type { Frame } from '../../../../net/frame.js';
import { isDecimalType } from '../../../../protocols/fix/formats.js';
import { MsgType, SessionRejectReason as Reason, Tag } from '../../../../protocols/fix/standard-fields.js';
import { validate } from '../../../../protocols/fix/validate.js';
import type { Check } from '../../check.js';
import type { FixEndpoint } from '../../profile.js';

const RULE_OF_REASON: Readonly<Record<number, string>> = {
  [Reason.InvalidMsgType]: 'FIX-HDR-04',
  [Reason.InvalidTagNumber]: 'FIX-VAL-01',
  [Reason.TagNotDefinedForMessageType]: 'FIX-VAL-01',
  [Reason.RequiredTagMissing]: 'FIX-VAL-02',
  [Reason.TagWithoutValue]: 'FIX-VAL-03',
  [Reason.ValueIncorrect]: 'FIX-VAL-03',
  [Reason.IncorrectDataFormat]: 'FIX-VAL-03',
  [Reason.TagAppearsMoreThanOnce]: 'FIX-VAL-04',
  [Reason.TagOutOfOrder]: 'FIX-VAL-04',
  [Reason.GroupFieldsOutOfOrder]: 'FIX-VAL-05',
  [Reason.IncorrectNumInGroup]: 'FIX-VAL-05',
};

const RULES = [
  'FIX-FRAME-01',
  'FIX-FRAME-07',
  'FIX-HDR-01',
  'FIX-HDR-02',
  'FIX-HDR-03',
  ...new Set(Object.values(RULE_OF_REASON)),
];

/** Each message that the member sends is well framed, rightly addressed, on time and valid. */
export function formCheck({ dictionary, policy, compId }: FixEndpoint): Check {
  return {
    rules: RULES,
    wants: (_endpoint, from) => from === 'member',
    watch(judge) {
      let tested = false;
      const expect = (frame: Frame, rule: string, field: number, value: string | undefined): void => {
        const actual = value !== undefined && frame.fix!.is(field, value) ? undefined : frame.fix!.get(field);
        if (actual === undefined) return;
        judge.broken(rule, { frame, field, expected: `${dictionary.label(field)} is ${value}`, actual });
      };
      return (frame) => {
        const { fix, channel } = frame;
        if (!fix) return;
        if (frame.kind === 'garbled') {
          return judge.broken('FIX-FRAME-01', { frame, expected: 'A well-formed FIX message', actual: frame.problem! });
        }
        if (!tested) RULES.forEach((rule) => judge.tested(rule));
        tested = true;

        if (policy.otherBeginString === 'leave') expect(frame, 'FIX-HDR-01', Tag.BeginString, dictionary.beginString);
        expect(frame, 'FIX-HDR-02', Tag.TargetCompID, compId);
        expect(frame, 'FIX-HDR-02', Tag.SenderCompID, channel.login);
        if (Math.abs((fix.sendingTime ?? frame.time) - frame.time) > policy.sendingTimeThreshold) {
          const expected = 'SendingTime (52) is the present time in UTC';
          judge.broken('FIX-HDR-03', { frame, field: Tag.SendingTime, expected, actual: fix.get(Tag.SendingTime)! });
        }
        const violation = validate(dictionary, fix, policy.unknownFields);
        if (!violation || (violation.reason === Reason.InvalidMsgType && policy.unknownMessages === 'ignore')) return;
        const expected = "A message that is valid by the venue's dictionary";
        // The QuickFIX family puts DefaultApplVerID on a Business Message Reject. It is wrong, but loses nothing.
        const harmless = fix.msgType === MsgType.BusinessMessageReject && violation.tag === Tag.DefaultApplVerID;
        const severity = harmless ? 'advisory' : 'failure';
        const breach = { frame, field: violation.tag, expected, actual: violation.text, severity } as const;
        judge.broken(RULE_OF_REASON[violation.reason]!, breach);
        const isDecimal = isDecimalType(dictionary.fields.get(violation.tag ?? 0)?.type ?? '');
        if (isDecimal && violation.reason === Reason.IncorrectDataFormat) judge.broken('FIX-FRAME-07', breach);
      };
    },
  };
}
