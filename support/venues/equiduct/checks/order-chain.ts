import type { Frame } from '../../../net/frame.js';
import type { FixMessage } from '../../../protocols/fix/message.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { stateBy, type Check, type Judge } from '../../common/check.js';
import { NO_SYMBOL } from '../market/directory.js';
import { ExecType, ORDER_ENTRY_DICTIONARY, Tag } from '../order-entry/dictionary.js';
import { clOrdIdOf } from '../order-entry/request-fields.js';

/** An order as the venue last reported it. */
interface Chain {
  clOrdId: string;
  readonly orderId: string;
  readonly feedId?: string;
  readonly symbol?: string;
  readonly side?: string;
}

interface Firm {
  readonly used: Set<string>;
  readonly byOrderId: Map<string, Chain>;
  /** Under every ClOrdID that was tried on the order, accepted or not. */
  readonly byClOrdId: Map<string, Chain>;
  /** ClOrdIDs of requests that have had no answer yet. A member may chain from those. */
  readonly unanswered: Set<string>;
}

const RULE_OF_MATCH: Readonly<Record<string, string>> = {
  [MsgType.OrderCancelReplaceRequest]: 'EQ-AMD-04',
  [MsgType.OrderCancelRequest]: 'EQ-AMD-22',
  [MsgType.OrderStatusRequest]: 'EQ-AMD-22',
};

function learn(firm: Firm, reply: FixMessage): void {
  const clOrdId = reply.get(Tag.ClOrdID) ?? reply.get(Tag.BusinessRejectRefID);
  if (clOrdId === undefined || reply.flag(Tag.PossDupFlag)) return;
  firm.unanswered.delete(clOrdId);
  const execType = reply.get(Tag.ExecType);
  if (!execType || execType === ExecType.Rejected || execType === ExecType.OrderStatus) return;
  const orderId = reply.get(Tag.OrderID)!;
  const chain = firm.byOrderId.get(orderId) ?? {
    clOrdId,
    orderId,
    feedId: reply.get(Tag.SecondaryOrderID),
    symbol: reply.get(Tag.Symbol),
    side: reply.get(Tag.Side),
  };
  chain.clOrdId = clOrdId;
  firm.byOrderId.set(orderId, chain);
  firm.byClOrdId.set(clOrdId, chain);
}

function differingField(request: FixMessage, { symbol, side }: Chain): number | undefined {
  if (![undefined, symbol, NO_SYMBOL].includes(request.get(Tag.Symbol))) return Tag.Symbol;
  return [undefined, side].includes(request.get(Tag.Side)) ? undefined : Tag.Side;
}

function judgeOrderId(judge: Judge, frame: Frame, given: string | undefined, chain: Chain | undefined): void {
  if (!chain) return;
  judge.tested('EQ-ID-06');
  judge.tested('EQ-ID-07');
  if (given === undefined || given === chain.orderId) return;
  const isFeedId = given === chain.feedId;
  judge.broken(isFeedId ? 'EQ-ID-07' : 'EQ-ID-06', {
    frame,
    field: Tag.OrderID,
    expected: `OrderID (37) is the one that the venue gave, ${chain.orderId}`,
    actual: isFeedId ? `${given}, the order's SecondaryOrderID` : given,
  });
}

function judgeUniqueness(judge: Judge, firm: Firm, frame: Frame, request: FixMessage): void {
  const clOrdId = clOrdIdOf(request);
  if (clOrdId === undefined) return;
  judge.tested('EQ-ID-01');
  judge.tested('EQ-ID-02');
  const first =
    request.flag(Tag.PossResend) && request.msgType === MsgType.NewOrderSingle && firm.byClOrdId.get(clOrdId);
  if (first && differingField(request, first)) {
    const expected = 'A PossResend repeats the order that first had its ClOrdID';
    judge.broken('EQ-ID-02', { frame, field: Tag.ClOrdID, expected, actual: 'Another order, which the venue drops' });
  }
  if (firm.used.has(clOrdId) && !request.flag(Tag.PossResend)) {
    judge.broken('EQ-ID-01', {
      frame,
      field: Tag.ClOrdID,
      expected: 'A ClOrdID that has not been used',
      actual: `${clOrdId} again`,
    });
  }
  firm.used.add(clOrdId);
  firm.unanswered.add(clOrdId);
}

function judgeReference(judge: Judge, firm: Firm, frame: Frame, request: FixMessage, rule: string): void {
  const isStatus = request.msgType === MsgType.OrderStatusRequest;
  const orderId = request.get(Tag.OrderID);
  const named = clOrdIdOf(request, isStatus ? Tag.ClOrdID : Tag.OrigClOrdID);
  const chain = orderId === undefined ? firm.byClOrdId.get(named ?? '') : firm.byOrderId.get(orderId);
  judgeOrderId(judge, frame, orderId, firm.byClOrdId.get(named ?? '') ?? chain);
  if (!chain) return;
  judge.tested(rule);
  const field = differingField(request, chain);
  if (field) {
    const expected = `${ORDER_ENTRY_DICTIONARY.label(field)} is the order's, ${field === Tag.Side ? chain.side : chain.symbol}`;
    judge.broken(rule, { frame, field, expected, actual: request.get(field)! });
  }
  if (isStatus) return;
  firm.byClOrdId.set(clOrdIdOf(request) ?? '', chain);
  judge.tested('EQ-AMD-02');
  // A cancel with an OrderID is looked up by that alone.
  const ignored = orderId !== undefined && request.msgType === MsgType.OrderCancelRequest;
  if (named === undefined || ignored || named === chain.clOrdId || firm.unanswered.has(named)) return;
  const expected = `OrigClOrdID (41) is the last accepted ClOrdID, ${chain.clOrdId}`;
  judge.broken('EQ-AMD-02', { frame, field: Tag.OrigClOrdID, expected, actual: named });
}

/** ClOrdIDs are new, and each cancel, replace or status request fits the order that it names. */
export const orderChainCheck: Check = {
  rules: ['EQ-ID-01', 'EQ-ID-02', 'EQ-ID-06', 'EQ-ID-07', 'EQ-AMD-02', 'EQ-AMD-04', 'EQ-AMD-22'],
  watch(judge) {
    const firmOf = stateBy<string | undefined, Firm>(() => ({
      used: new Set(),
      byOrderId: new Map(),
      byClOrdId: new Map(),
      unanswered: new Set(),
    }));
    return (frame) => {
      const { fix } = frame;
      if (!fix || frame.kind !== 'message') return;
      const firm = firmOf(frame.channel.login);
      if (frame.from === 'venue') return learn(firm, fix);
      if (fix.flag(Tag.PossDupFlag)) return;
      const rule = RULE_OF_MATCH[fix.msgType];
      if (rule) judgeReference(judge, firm, frame, fix, rule);
      if (fix.msgType === MsgType.NewOrderSingle || (rule && fix.msgType !== MsgType.OrderStatusRequest))
        judgeUniqueness(judge, firm, frame, fix);
    };
  },
};
