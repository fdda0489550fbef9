import type { FixMessage } from '../../../protocols/fix/message.js';
import { isSessionMessage, MsgType } from '../../../protocols/fix/standard-fields.js';
import { onEndpoint, type Check } from '../../common/check.js';
import { messageCheck, type Fault } from '../../common/fix/checks/message-check.js';
import { credentialsCheck } from '../../common/fix/credentials.js';
import type { Login, Role } from '../../common/settings.js';
import { MARKET_DATA, MIN_HEARTBEAT, ORDER_ENTRY } from '../fix/endpoints.js';
import { Tag, TRANSPORT } from '../fix/fields.js';
import { MARKET_DATA_SENDERS } from '../market-data/gateway.js';
import { ORDER_ENTRY_DICTIONARY } from '../order-entry/dictionary.js';
import { ORDER_ENTRY_SENDERS } from '../order-entry/gateway.js';

const SENDERS: Readonly<Record<string, Readonly<Record<string, Role>>>> = {
  [ORDER_ENTRY]: ORDER_ENTRY_SENDERS,
  [MARKET_DATA]: MARKET_DATA_SENDERS,
};
const REQUESTS = Object.values(SENDERS).flatMap((senders) => Object.keys(senders));

function differs(message: FixMessage, field: number, value: string): Fault | undefined {
  const actual = message.get(field) ?? 'It is absent';
  return actual === value
    ? undefined
    : { field, expected: `${ORDER_ENTRY_DICTIONARY.label(field)} is ${value}`, actual };
}

function rolesCheck(logins: readonly Login[]): Check {
  const rule = 'SP-SES-10';
  return {
    rules: [rule],
    watch: (judge) => (frame) => {
      const { fix, channel } = frame;
      if (frame.from !== 'member' || frame.kind !== 'message' || !fix) return;
      if (isSessionMessage(fix.msgType) || fix.msgType === MsgType.BusinessMessageReject) return;
      judge.tested(rule);
      const roles = logins.find(({ id }) => id === channel.login)?.roles;
      const senders = Object.entries(SENDERS[channel.endpoint] ?? {});
      const allowed = senders.flatMap(([type, role]) => (!roles || roles.includes(role) ? type : []));
      if (allowed.includes(fix.msgType)) return;
      const expected = `On ${channel.endpoint}, one of the MsgTypes of its roles: ${allowed.join(', ') || 'none'}`;
      judge.broken(rule, { frame, field: Tag.MsgType, expected, actual: fix.msgType });
    },
  };
}

export function sessionChecks(logins: readonly Login[]): Check[] {
  const { applVerId } = TRANSPORT;
  return [
    messageCheck('SP-SES-01', [MsgType.Logon], (logon) => differs(logon, Tag.DefaultApplVerID, applVerId)),
    messageCheck(
      'SP-SES-01',
      REQUESTS,
      (request) => request.has(Tag.ApplVerID) && differs(request, Tag.ApplVerID, applVerId),
    ),
    credentialsCheck('SP-SES-02', logins),
    messageCheck(
      'SP-SES-03',
      [MsgType.Logon],
      (logon) =>
        (logon.int(Tag.HeartBtInt) ?? 0) < MIN_HEARTBEAT && {
          field: Tag.HeartBtInt,
          expected: 'HeartBtInt (108) is greater than 5',
          actual: logon.get(Tag.HeartBtInt) ?? 'It is absent',
        },
    ),
    onEndpoint(
      MARKET_DATA,
      messageCheck(
        'SP-SES-06',
        [MsgType.Logon],
        (logon) =>
          differs(logon, Tag.ResetSeqNumFlag, 'Y') ?? (logon.seqNum !== 1 && differs(logon, Tag.MsgSeqNum, '1')),
      ),
    ),
    rolesCheck(logins),
  ];
}
