import type { Frame } from '../../../../net/frame.js';
import type { Dictionary } from '../../../../protocols/fix/dictionary.js';
import type { FixMessage } from '../../../../protocols/fix/message.js';
import { MsgType, Tag } from '../../../../protocols/fix/standard-fields.js';
import { TextSet } from '../../../../values/text-set.js';
import { stateBy, type Check, type Judge } from '../../check.js';
import { RecentMap } from '../../recent-map.js';
import { KnownOrders, type KnownOrder } from './known-orders.js';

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
  /** A PossResend under a used ClOrdID repeats that order, since the venue drops it unseen. */
  readonly resent?: string;
  /** An OrderID is the one that the venue gave the order. */
  readonly orderId?: string;
  /** A SecondaryOrderID is not given as the OrderID. */
  readonly secondaryOrderId?: string;
  /** A value that stands for no value. */
  readonly blank?: string;
  /** Where the venue cuts a ClOrdID short. */
  readonly maxLength?: number;
}

interface Firm {
  used: TextSet;
  readonly orders: KnownOrders;
  /** ClOrdIDs of cancels and replaces that have had no answer yet. A member may chain from those. */
  readonly unanswered: RecentMap<string, true>;
}

const UNANSWERED_KEPT = 10_000;

const { NewOrderSingle: NEW, OrderCancelRequest: CANCEL, OrderCancelReplaceRequest: REPLACE } = MsgType;

function learn({ unanswered, orders }: Firm, reply: FixMessage): void {
  if (reply.flag(Tag.PossDupFlag)) return;
  if (!unanswered.isEmpty) unanswered.delete(reply.get(Tag.ClOrdID) ?? reply.get(Tag.BusinessRejectRefID) ?? '');
  const execType = reply.get(Tag.ExecType);
  // A rejection and a status report accept nothing.
  if (execType && execType !== '8' && execType !== 'I' && reply.has(Tag.ClOrdID)) orders.note(reply);
}

/** Holds one venue's rules against a member's requests. */
class ChainJudge {
  /** The fields that some request must repeat. */
  readonly tags: readonly number[];

  constructor(
    private readonly rules: ChainRules,
    private readonly judge: Judge,
  ) {
    this.tags = [...new Set(Object.values(rules.matching ?? {}).flatMap(({ fields }) => fields))];
  }

  uniqueness(firm: Firm, frame: Frame, request: FixMessage): void {
    const { unique, chained, resent } = this.rules;
    const clOrdId = this.idIn(request, Tag.ClOrdID);
    if (clOrdId === undefined) return;
    if (chained && request.msgType !== NEW) firm.unanswered.set(clOrdId, true);
    if (!unique) return;
    this.judge.tested(unique);
    if (resent) this.judge.tested(resent);
    if (firm.used.add(clOrdId)) return;
    if (!request.flag(Tag.PossResend)) {
      const expected = 'A ClOrdID that has not been used';
      return this.judge.broken(unique, { frame, field: Tag.ClOrdID, expected, actual: `${clOrdId} again` });
    }
    const first = request.msgType === NEW && firm.orders.byClOrdId(clOrdId);
    if (resent && first) this.repetition(resent, this.tags, first, frame);
  }

  reference({ orders, unanswered }: Firm, frame: Frame, request: FixMessage): void {
    const { chained, matching } = this.rules;
    const isStatus = request.msgType === MsgType.OrderStatusRequest;
    const orderId = request.get(Tag.OrderID);
    const named = this.idIn(request, isStatus ? Tag.ClOrdID : Tag.OrigClOrdID);
    const byName = named === undefined ? undefined : orders.byClOrdId(named);
    const order = orderId === undefined ? byName : orders.byOrderId(orderId);
    if (order ?? byName) this.identity((order ?? byName)!, orderId, frame);
    if (!order) return;
    const { rule, fields } = matching![request.msgType]!;
    this.repetition(rule, fields, order, frame);
    if (isStatus || !chained) return;
    orders.tried(this.idIn(request, Tag.ClOrdID) ?? '', order);
    this.judge.tested(chained);
    // A cancel with an OrderID is looked up by that alone.
    const ignored = orderId !== undefined && request.msgType === CANCEL;
    if (named === undefined || ignored || named === order.clOrdId || unanswered.get(named)) return;
    const expected = `OrigClOrdID (41) is the last accepted ClOrdID, ${order.clOrdId}`;
    this.judge.broken(chained, { frame, field: Tag.OrigClOrdID, expected, actual: named });
  }

  private identity(order: KnownOrder, given: string | undefined, frame: Frame): void {
    const { orderId, secondaryOrderId } = this.rules;
    for (const rule of [orderId, secondaryOrderId]) if (rule) this.judge.tested(rule);
    const rule = given === order.secondaryOrderId ? secondaryOrderId : orderId;
    if (!rule || given === undefined || given === order.orderId) return;
    const expected = `OrderID (37) is the one that the venue gave, ${order.orderId}`;
    this.judge.broken(rule, { frame, field: Tag.OrderID, expected, actual: given });
  }

  private repetition(rule: string, fields: readonly number[], order: KnownOrder, frame: Frame): void {
    const { dictionary, blank } = this.rules;
    this.judge.tested(rule);
    for (const field of fields) {
      const [actual, value] = [frame.fix!.get(field), order.values[this.tags.indexOf(field)]];
      if (actual === undefined || actual === value || actual === blank) continue;
      this.judge.broken(rule, {
        frame,
        field,
        expected: `${dictionary.label(field)} is the order's, ${value}`,
        actual,
      });
    }
  }

  private idIn(request: FixMessage, tag: number): string | undefined {
    return request.get(tag)?.slice(0, this.rules.maxLength);
  }
}

/** ClOrdIDs are new, and each cancel, replace or status request fits the order that it names. */
export function orderChainCheck(rules: ChainRules): Check {
  const { unique, chained, resent, orderId, secondaryOrderId, matching, daily } = rules;
  const matched = Object.values(matching ?? {}).map(({ rule }) => rule);
  return {
    rules: [...new Set([unique, chained, resent, orderId, secondaryOrderId, ...matched])].filter(
      (rule) => rule !== undefined,
    ),
    watch(judge) {
      const chain = new ChainJudge(rules, judge);
      const firmOf = stateBy<string | undefined, Firm>(() => ({
        used: new TextSet(),
        orders: new KnownOrders(chain.tags),
        unanswered: new RecentMap(UNANSWERED_KEPT),
      }));
      return (frame) => {
        const { fix, from } = frame;
        if (!fix || frame.kind !== 'message') return;
        const { msgType } = fix;
        const firm = firmOf(frame.channel.login);
        if (daily && from === 'venue' && msgType === MsgType.Logon && fix.seqNum === 1) firm.used = new TextSet();
        if (from === 'venue') return matching && learn(firm, fix);
        if (fix.flag(Tag.PossDupFlag)) return;
        if (msgType !== NEW && matching?.[msgType]) chain.reference(firm, frame, fix);
        if (msgType === NEW || msgType === CANCEL || msgType === REPLACE) chain.uniqueness(firm, frame, fix);
      };
    },
  };
}
