import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { stateBy, type Check } from '../../common/check.js';
import { ORDER_ENTRY_DICTIONARY, Tag } from '../order-entry/dictionary.js';
import { ORDER_ENTRY } from '../order-entry/endpoint.js';

/** A field that must be new on each message of a type, all day. */
export function dailyIdCheck(rule: string, msgType: string, field: number): Check {
  const expected = `A ${ORDER_ENTRY_DICTIONARY.label(field)} that is new today`;
  return {
    rules: [rule],
    wants: (endpoint, from, type) =>
      endpoint === ORDER_ENTRY && from === 'member' && (type === msgType || type === MsgType.Logon),
    watch(judge) {
      const used = stateBy<string | undefined, Set<string>>(() => new Set());
      return (frame) => {
        const { fix, channel } = frame;
        if (!fix) return;
        // Numbers start again with the day, and so may IDs.
        if (fix.msgType === MsgType.Logon && fix.seqNum === 1) used(channel.login).clear();
        const id = fix.msgType === msgType ? fix.get(field) : undefined;
        if (id === undefined || fix.flag(Tag.PossDupFlag) || fix.flag(Tag.PossResend)) return;
        judge.tested(rule);
        if (used(channel.login).has(id)) judge.broken(rule, { frame, field, expected, actual: id });
        used(channel.login).add(id);
      };
    },
  };
}
