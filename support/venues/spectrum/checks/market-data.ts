import { stateByChannel, type Check } from '../../common/check.js';
import { messageCheck } from '../../common/fix/checks/message-check.js';
import { Tag } from '../fix/fields.js';
import { formFault } from '../market-data/book-requests.js';
import { ALL_SECURITIES, MsgType, Subscription } from '../market-data/dictionary.js';

function requestCheck(rule: string, field?: number): Check {
  return messageCheck(rule, [MsgType.MarketDataRequest], (request) => {
    const fault = formFault(request);
    if (!fault || (field ?? fault.field) !== fault.field) return undefined;
    return { field: fault.field, expected: fault.text, actual: request.all(fault.field).join(', ') || 'It is absent' };
  });
}

/** What one connection has subscribed to: a description by request ID. */
const SUBSCRIPTIONS = {
  [MsgType.MarketDataRequest]: { id: Tag.MDReqID, once: 'SP-MD-06', ending: 'SP-MD-07' },
  [MsgType.SecurityListRequest]: { id: Tag.SecurityReqID, once: 'SP-REF-06', ending: 'SP-REF-06' },
} as Readonly<Record<string, { id: number; once: string; ending: string } | undefined>>;

const subscriptionCheck: Check = {
  rules: ['SP-MD-06', 'SP-MD-07', 'SP-REF-06'],
  watch(judge) {
    const activeOn = stateByChannel<Map<string, string>>(() => new Map());
    return (frame) => {
      const { fix, channel } = frame;
      if (!fix || frame.kind !== 'message' || fix.flag(Tag.PossDupFlag) || channel.partial) return;
      if (frame.from === 'venue') {
        if (fix.msgType === MsgType.MarketDataRequestReject && fix.get(Tag.MDReqRejReason) !== '1')
          activeOn(channel).delete(`${MsgType.MarketDataRequest} ${fix.get(Tag.MDReqID)}`);
        if (fix.has(Tag.BusinessRejectRefID))
          activeOn(channel).delete(`${fix.get(Tag.RefMsgType)} ${fix.get(Tag.BusinessRejectRefID)}`);
        return;
      }
      const rules = SUBSCRIPTIONS[fix.msgType];
      if (!rules) return;
      const [active, id, kind] = [activeOn(channel), fix.get(rules.id), fix.get(Tag.SubscriptionRequestType)];
      const key = `${fix.msgType} ${id}`;
      const isBook = fix.msgType === MsgType.MarketDataRequest;
      const subject = isBook ? `${fix.get(Tag.SecurityID)} at depth ${fix.int(Tag.MarketDepth)}` : 'the Security List';
      const broken = (rule: string, expected: string, actual: string): void =>
        judge.broken(rule, { frame, field: rules.id, expected, actual });
      judge.tested(kind === Subscription.Unsubscribe ? rules.ending : rules.once);
      if (kind === Subscription.Unsubscribe) {
        if (!active.delete(key))
          broken(rules.ending, 'The ID under which it subscribed', `${id}, which has no subscription`);
      } else if (active.has(key)) broken(rules.once, 'An ID that no subscription is using', `${id} again`);
      else if (kind === Subscription.Subscribe && [...active.values()].includes(subject))
        broken(rules.once, `One subscription to ${subject}`, 'A second one');
      else if (kind === Subscription.Subscribe) active.set(key, subject);
    };
  },
};

export const MARKET_DATA_CHECKS: readonly Check[] = [
  requestCheck('SP-MD-01', Tag.NoRelatedSym),
  requestCheck('SP-MD-02', Tag.MDEntryType),
  requestCheck('SP-MD-08'),
  subscriptionCheck,
  messageCheck(
    'SP-REF-06',
    [MsgType.SecurityListRequest],
    (request) =>
      request.int(Tag.SecurityListRequestType) !== ALL_SECURITIES && {
        field: Tag.SecurityListRequestType,
        expected: 'SecurityListRequestType (559) is 4',
        actual: request.get(Tag.SecurityListRequestType) ?? 'It is absent',
      },
  ),
];
