import type { Frame } from '../../../net/frame.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { onEndpoint, onlyWhen, stateByChannel, type Check } from '../../common/check.js';
import { messageCheck } from '../../common/fix/checks/message-check.js';
import { missingRequestField } from '../market-data/data-requests.js';
import { BookType, MARKET_DATA_DICTIONARY as DICTIONARY, RequestType, Tag } from '../market-data/dictionary.js';
import { MARKET_DATA } from '../market-data/endpoint.js';
import { listRequestFault } from '../market-data/security-list.js';

function onGateway(check: Check): Check {
  return onEndpoint(
    MARKET_DATA,
    onlyWhen(({ kind }) => kind === 'message', [check]),
  );
}

const logonCheck = messageCheck('EQ-MD-01', [MsgType.Logon], (logon) => {
  const expected = 'A Logon with MsgSeqNum (34) 1 and ResetSeqNumFlag (141) Y';
  if (logon.seqNum !== 1) return { field: Tag.MsgSeqNum, expected, actual: `MsgSeqNum is ${logon.seqNum}` };
  const actual = `ResetSeqNumFlag is ${logon.get(Tag.ResetSeqNumFlag) ?? 'absent'}`;
  return !logon.flag(Tag.ResetSeqNumFlag) && { field: Tag.ResetSeqNumFlag, expected, actual };
});

const resendCheck = messageCheck('EQ-MD-02', [MsgType.ResendRequest], () => ({
  expected: 'No ResendRequest on a market data connection: log on again and request snapshots',
  actual: 'A ResendRequest',
}));

const listCheck = messageCheck('EQ-MD-03', [MsgType.SecurityListRequest], (request) => {
  const actual = listRequestFault(request);
  return !!actual && { expected: 'A request for a snapshot of one named instrument, or of all', actual };
});

/** The document tells a member that has no use for a Trading Session Status to discard it. */
const statusCheck: Check = {
  rules: ['EQ-MD-05'],
  watch(judge) {
    const statuses = stateByChannel<Set<number | undefined>>(() => new Set());
    return (frame) => {
      const { fix, from, channel } = frame;
      if (from === 'venue' && fix?.msgType === MsgType.TradingSessionStatus) {
        statuses(channel).add(fix.seqNum);
        judge.tested('EQ-MD-05');
      } else if (from === 'member' && fix?.has(Tag.RefSeqNum) && statuses(channel).has(fix.int(Tag.RefSeqNum))) {
        const expected = 'A Trading Session Status is used or discarded';
        judge.broken('EQ-MD-05', { frame, expected, actual: 'The member rejected it' });
      }
    };
  },
};

function requestFault(
  { fix, channel }: Frame,
  used: ReadonlySet<string>,
): [field: number, expected: string] | undefined {
  const request = fix!;
  const type = request.get(Tag.SubscriptionRequestType);
  const known = used.has(request.get(Tag.MDReqID) ?? '');
  if (type === RequestType.Unsubscribe)
    return known || channel.partial ? undefined : [Tag.MDReqID, 'that of an earlier subscription'];
  if (known) return [Tag.MDReqID, 'new on this connection'];
  if (type !== RequestType.Snapshot && type !== RequestType.Subscribe)
    return [Tag.SubscriptionRequestType, '0, 1 or 2'];
  const missing = missingRequestField(request);
  if (missing) return [missing, 'present'];
  if (request.has(Tag.ApplID)) return undefined;
  if (!Object.values(BookType).some((each) => each === request.int(Tag.MDBookType)))
    return [Tag.MDBookType, '0, 1, 2 or 99'];
  return request.has(Tag.Symbol) ? undefined : [Tag.NoRelatedSym, 'present, with an instrument'];
}

const requestCheck: Check = {
  rules: ['EQ-MD-07'],
  watch(judge) {
    const used = stateByChannel<Set<string>>(() => new Set());
    return (frame) => {
      const { fix, from, channel } = frame;
      if (from !== 'member' || fix?.msgType !== MsgType.MarketDataRequest || fix.flag(Tag.PossDupFlag)) return;
      judge.tested('EQ-MD-07');
      const [field, expected] = requestFault(frame, used(channel)) ?? [];
      used(channel).add(fix.get(Tag.MDReqID) ?? '');
      if (field === undefined) return;
      const actual = fix.get(field) ?? 'It is absent';
      judge.broken('EQ-MD-07', { frame, field, expected: `${DICTIONARY.label(field)} is ${expected}`, actual });
    };
  },
};

export const MARKET_DATA_CHECKS: readonly Check[] = [logonCheck, resendCheck, listCheck, statusCheck, requestCheck].map(
  onGateway,
);
