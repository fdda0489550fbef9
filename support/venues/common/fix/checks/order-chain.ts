import type { Frame } from '../../../../net/frame.js';
import type { Dictionary } from '../../../../protocols/fix/dictionary.js';
import type { FixMessage } from '../../../../protocols/fix/message.js';
import { MsgType, Tag } from '../../../../protocols/fix/standard-fields.js';
import { TextSet } from '../../../../values/text-set.js';
import { stateBy, type Check, type Judge } from '../../check.js';
import { RecentMap } from '../../recent-map.js';

/** A venue's rules on how requests name orders. One that is left out is not watched. */
export interface ChainRules {
  readonly dictionary: Dictionary;
  /** Each ClOrdID is new. */
  readonly unique?: string;
  /** A ClOrdID is free again once the venue's sequence numbers start again at 1. */
  readonly daily?: boolean;
  /** OrigClOrdID is the last accepted ClOrdID. */
  readonly chained?: string;
  /** By MsgType: the rule that a request repeats these fields of its order. */
  readonly matching?: Readonly<Record<string, { readonly rule: string; readonly fields: readonly number[] }>>;
  /** A value that stands for no value. */
  readonly blank?: string;
  /** Where the venue cuts a ClOrdID short. */
  readonly maxLength?: number;
}

/** An order as the venue last reported it. */
interface Chain {
  clOrdId: string;
  /** The values that its first report gave the fields that requests must repeat. */
  readonly values: readonly (string | undefined)[];
}

interface Firm {
  used: TextSet;
  readonly byOrderId: RecentMap<string, Chain>;
  /** Under every ClOrdID that was tried on the order, accepted or not. */
  readonly byClOrdId: RecentMap<string, Chain>;
  /** ClOrdIDs of requests that have had no answer yet. A member may chain from those. */
  readonly unanswered: RecentMap<string, true>;
}

/** A request on an order that has been quiet for longer than this many others is not held against it. */
const ORDERS_KEPT = 10_000;

const { NewOrderSingle: NEW, OrderCancelRequest: CANCEL, OrderCancelReplaceRequest: REPLACE } = MsgType;

function learn(firm: Firm, reply: FixMessage, tags: readonly number[]): void {
  const clOrdId = reply.get(Tag.ClOrdID) ?? reply.get(Tag.BusinessRejectRefID);
  if (clOrdId === undefined || reply.flag(Tag.PossDupFlag)) return;
  firm.unanswered.delete(clOrdId);
  const execType = reply.get(Tag.ExecType);
  // A rejection and a status report accept nothing.
  if (!execType || execType === '8' || execType === 'I') return;
  const orderId = reply.get(Tag.OrderID)!;
  const chain = firm.byOrderId.get(orderId) ?? { clOrdId, values: tags.map((tag) => reply.get(tag)) };
  chain.clOrdId = clOrdId;
  firm.byOrderId.set(orderId, chain);
  firm.byClOrdId.set(clOrdId, chain);
}

function judgeUniqueness({ unique, chained, maxLength }: ChainRules, judge: Judge, firm: Firm, frame: Frame): void {
  const request = frame.fix!;
  const clOrdId = request.get(Tag.ClOrdID)?.slice(0, maxLength);
  if (clOrdId === undefined) return;
  if (chained) firm.unanswered.set(clOrdId, true);
  if (!unique) return;
  judge.tested(unique);
  if (!firm.used.add(clOrdId) && !request.flag(Tag.PossResend)) {
    const expected = 'A ClOrdID that has not been used';
    judge.broken(unique, { frame, field: Tag.ClOrdID, expected, actual: `${clOrdId} again` });
  }
}

function judgeReference(rules: ChainRules, tags: readonly number[], judge: Judge, firm: Firm, frame: Frame): void {
  const request = frame.fix!;
  const { dictionary, chained, maxLength } = rules;
  const match = rules.matching?.[request.msgType];
  const isStatus = request.msgType === MsgType.OrderStatusRequest;
  const orderId = request.get(Tag.OrderID);
  const named = request.get(isStatus ? Tag.ClOrdID : Tag.OrigClOrdID)?.slice(0, maxLength);
  const chain = orderId === undefined ? firm.byClOrdId.get(named ?? '') : firm.byOrderId.get(orderId);
  if (!chain || !match) return;
  judge.tested(match.rule);
  for (const field of match.fields) {
    const [actual, value] = [request.get(field), chain.values[tags.indexOf(field)]];
    if (actual === undefined || actual === value || actual === rules.blank) continue;
    judge.broken(match.rule, { frame, field, expected: `${dictionary.label(field)} is the order's, ${value}`, actual });
  }
  if (isStatus || !chained) return;
  firm.byClOrdId.set(request.get(Tag.ClOrdID)?.slice(0, maxLength) ?? '', chain);
  judge.tested(chained);
  // A cancel with an OrderID is looked up by that alone.
  const ignored = orderId !== undefined && request.msgType === CANCEL;
  if (named === undefined || ignored || named === chain.clOrdId || firm.unanswered.get(named)) return;
  const expected = `OrigClOrdID (41) is the last accepted ClOrdID, ${chain.clOrdId}`;
  judge.broken(chained, { frame, field: Tag.OrigClOrdID, expected, actual: named });
}

/** ClOrdIDs are new, and each cancel, replace or status request fits the order that it names. */
export function orderChainCheck(rules: ChainRules): Check {
  const matched = Object.values(rules.matching ?? {}).map(({ rule }) => rule);
  const tags = [...new Set(Object.values(rules.matching ?? {}).flatMap(({ fields }) => fields))];
  return {
    rules: [...new Set([rules.unique ?? [], rules.chained ?? [], matched].flat())],
    watch(judge) {
      const firmOf = stateBy<string | undefined, Firm>(() => ({
        used: new TextSet(),
        byOrderId: new RecentMap(ORDERS_KEPT),
        byClOrdId: new RecentMap(ORDERS_KEPT),
        unanswered: new RecentMap(ORDERS_KEPT),
      }));
      return (frame) => {
        const { fix } = frame;
        if (!fix || frame.kind !== 'message') return;
        const firm = firmOf(frame.channel.login);
        if (rules.daily && frame.from === 'venue' && fix.msgType === MsgType.Logon && fix.seqNum === 1)
          firm.used = new TextSet();
        if (frame.from === 'venue') return rules.matching && learn(firm, fix, tags);
        if (fix.flag(Tag.PossDupFlag)) return;
        if (rules.matching?.[fix.msgType]) judgeReference(rules, tags, judge, firm, frame);
        if (fix.msgType === NEW || fix.msgType === CANCEL || fix.msgType === REPLACE)
          judgeUniqueness(rules, judge, firm, frame);
      };
    },
  };
}
