import type { Frame } from '../../../net/frame.js';
import { stateBy, type Check } from '../../common/check.js';
import { Tag } from '../fix/fields.js';
import { MsgType, ORDER_ENTRY_DICTIONARY } from '../order-entry/dictionary.js';

const DUPLICATE = 6;

/**
 * An ID must be new within the trading session. Only the venue knows where a session ends, so a repeat counts when the
 * venue calls it a duplicate.
 */
function uniqueIdCheck(rule: string, requests: readonly string[], field: number, reasons: readonly number[]): Check {
  return {
    rules: [rule],
    watch(judge) {
      const idsOf = stateBy(() => ({ used: new Set<string>(), repeats: new Map<string, Frame>() }));
      return (frame) => {
        const { fix } = frame;
        const id = fix?.get(field);
        if (!fix || id === undefined || fix.flag(Tag.PossDupFlag)) return;
        const { used, repeats } = idsOf(frame.channel.login);
        if (frame.from === 'member' && requests.includes(fix.msgType)) {
          judge.tested(rule);
          if (used.has(id)) repeats.set(id, frame);
          used.add(id);
        } else if (repeats.has(id) && reasons.some((reason) => fix.int(reason) === DUPLICATE)) {
          const expected = `A ${ORDER_ENTRY_DICTIONARY.label(field)} that this trading session has not seen`;
          judge.broken(rule, { frame: repeats.get(id)!, field, expected, actual: `${id} again` });
          repeats.delete(id);
        }
      };
    },
  };
}

export const UNIQUE_ID_CHECKS: readonly Check[] = [
  uniqueIdCheck(
    'SP-ORD-02',
    [MsgType.NewOrderSingle, MsgType.OrderCancelRequest, MsgType.OrderCancelReplaceRequest],
    Tag.ClOrdID,
    [Tag.OrdRejReason, Tag.CxlRejReason],
  ),
  uniqueIdCheck('SP-QUO-01', [MsgType.MassQuote], Tag.QuoteID, [Tag.QuoteRejectReason]),
];
