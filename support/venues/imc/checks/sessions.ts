import { isSessionMessage } from '../../../protocols/fix/standard-fields.js';
import type { Check } from '../../common/check.js';
import { messageCheck } from '../../common/fix/checks/message-check.js';
import { fixSessionChecks } from '../../common/fix/checks/session-checks.js';
import { MsgType, Tag } from '../fix/dictionaries.js';
import { DROP_COPY, ORDER_ENTRY, type ImcEndpoint, type ImcEndpoints } from '../fix/endpoints.js';
import type { ImcSettings } from '../settings.js';
import { logonCheck } from './logons.js';

/** The session layer's rules that IMC's own document repeats. */
const RESTATEMENTS = {
  'FIX-HDR-02': 'IMC-SES-07',
  'FIX-SEQ-02': 'IMC-SES-05',
  'FIX-VAL-02': 'IMC-SES-11',
  'FIX-VAL-03': 'IMC-SES-11',
};
const TRADE_CAPTURE_REPORT_ACK = 'AR';

/** Each message has the version and one of the types that its kind of session takes. */
function repertoireCheck({ name, fix: { dictionary } }: ImcEndpoint): Check {
  const rules = ['IMC-SES-01', 'IMC-SES-11', ...(name === DROP_COPY ? ['IMC-DC-06'] : [])];
  const taken: string[] = [MsgType.BusinessMessageReject, ...(name === ORDER_ENTRY ? [MsgType.NewOrderSingle] : [])];
  return {
    rules,
    watch: (judge) => (frame) => {
      const { fix, from, channel, kind } = frame;
      if (!fix || kind !== 'message' || from !== 'member' || channel.endpoint !== name) return;
      for (const rule of rules) judge.tested(rule);
      const [version, wanted] = [fix.get(Tag.BeginString), dictionary.beginString];
      if (version !== wanted && fix.msgType === MsgType.Logon) {
        const expected = `BeginString (8) is ${wanted} on ${name}, although IMC does not check it`;
        judge.broken('IMC-SES-01', {
          frame,
          field: Tag.BeginString,
          expected,
          actual: `${version}`,
          severity: 'advisory',
        });
      }
      if (isSessionMessage(fix.msgType) || taken.includes(fix.msgType)) return;
      const acknowledges = name === DROP_COPY && fix.msgType === TRADE_CAPTURE_REPORT_ACK;
      judge.broken(acknowledges ? 'IMC-DC-06' : 'IMC-SES-11', {
        frame,
        field: Tag.MsgType,
        expected: `Only session messages${name === ORDER_ENTRY ? ' and New Orders' : ''} on ${name}`,
        actual: `MsgType ${fix.msgType}`,
      });
    },
  };
}

export function sessionChecks({ logins }: ImcSettings, endpoints: ImcEndpoints): Check[] {
  return [
    ...Object.values(endpoints).flatMap((endpoint) => [
      ...fixSessionChecks(endpoint.name, endpoint.fix, RESTATEMENTS),
      repertoireCheck(endpoint),
    ]),
    logonCheck,
    messageCheck('IMC-SES-07', [MsgType.Logon], (logon, { channel: { login } }) => {
      if (!logins.some(({ id }) => id === login))
        return { field: Tag.SenderCompID, expected: 'A SenderCompID that IMC has assigned', actual: `${login}` };
      const actual = logon.get(Tag.EncryptMethod) ?? 'It is absent';
      return (
        logon.int(Tag.EncryptMethod) !== 0 && { field: Tag.EncryptMethod, expected: 'EncryptMethod (98) is 0', actual }
      );
    }),
    messageCheck(
      'IMC-SES-09',
      [MsgType.SequenceReset],
      (reset) =>
        !reset.flag(Tag.GapFillFlag) && {
          field: Tag.GapFillFlag,
          expected: 'Every Sequence Reset has GapFillFlag (123) Y',
          actual: reset.get(Tag.GapFillFlag) ?? 'It is absent',
        },
    ),
  ];
}
