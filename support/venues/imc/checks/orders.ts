import type { Frame } from '../../../net/frame.js';
import type { FixMessage } from '../../../protocols/fix/message.js';
import { onEndpoint, type Check } from '../../common/check.js';
import { messageCheck, type Fault } from '../../common/fix/checks/message-check.js';
import { orderChainCheck } from '../../common/fix/checks/order-chain.js';
import { absentRequired, staleTransactTime } from '../../common/fix/checks/request-faults.js';
import { MAX_ID_LENGTH, MsgType, ORDER_DICTIONARY as DICTIONARY, Tag } from '../fix/dictionaries.js';
import { ORDER_ENTRY } from '../fix/endpoints.js';
import { hasNanoseconds } from '../fix/new-order.js';
import { refusalsOf, type Refusal } from '../market/order-checks.js';
import type { ImcSettings } from '../settings.js';

const NEW = [MsgType.NewOrderSingle];
const TAG_OF_TERM = { symbol: Tag.Symbol, currency: Tag.Currency, quantity: Tag.OrderQty, room: Tag.QuoteRoomID };

function unlistedCode(order: FixMessage, field: number): Fault | undefined {
  const [actual, codes] = [order.get(field), DICTIONARY.fields.get(field)!.values!];
  if (actual === undefined || codes.has(actual)) return undefined;
  const allowed = [...codes].map(([code, name]) => `${code} (${name})`).join(' or ');
  return { field, expected: `${DICTIONARY.label(field)} is ${allowed}`, actual };
}

function coarseTime(order: FixMessage): Fault | undefined {
  const actual = order.get(Tag.TransactTime);
  if (actual === undefined || hasNanoseconds(actual)) return undefined;
  return { field: Tag.TransactTime, expected: 'TransactTime (60) has nine fraction digits', actual };
}

function longClOrdId(order: FixMessage): Fault | false {
  const actual = order.get(Tag.ClOrdID) ?? '';
  const expected = `A ClOrdID of at most ${MAX_ID_LENGTH} characters`;
  return actual.length > MAX_ID_LENGTH && { field: Tag.ClOrdID, expected, actual };
}

/** What a New Order must get right. */
export function orderChecks({ logins, instruments }: ImcSettings): Check[] {
  const refused =
    (...terms: Refusal['term'][]) =>
    (order: FixMessage, { channel }: Frame): Fault | undefined => {
      const given = {
        login: logins.find(({ id }) => id === channel.login),
        symbol: order.get(Tag.Symbol),
        currency: order.get(Tag.Currency),
        quantity: order.int(Tag.OrderQty),
        room: order.get(Tag.QuoteRoomID),
      };
      const refusal = refusalsOf(given, instruments).find(({ term }) => terms.includes(term));
      if (!refusal || given.symbol === undefined) return undefined;
      const field = TAG_OF_TERM[refusal.term];
      return { field, expected: refusal.text, actual: `${DICTIONARY.label(field)} is ${order.get(field)}` };
    };
  return [
    messageCheck('IMC-ORD-01', NEW, (order) => absentRequired(DICTIONARY, order) ?? unlistedCode(order, Tag.OrdType)),
    messageCheck('IMC-ORD-02', NEW, longClOrdId),
    onEndpoint(ORDER_ENTRY, orderChainCheck({ dictionary: DICTIONARY, unique: 'IMC-ORD-02', daily: true })),
    messageCheck('IMC-ORD-03', NEW, (order, frame) => coarseTime(order) ?? staleTransactTime(order, frame)),
    messageCheck('IMC-ORD-04', NEW, refused('currency')),
    messageCheck('IMC-ORD-05', NEW, (order) => unlistedCode(order, Tag.TimeInForce)),
    messageCheck('IMC-ORD-08', NEW, refused('room')),
    messageCheck('IMC-ORD-09', NEW, refused('symbol', 'quantity')),
  ];
}
