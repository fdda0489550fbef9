import { namesOf } from '../../../protocols/fix/declare.js';
import type { FixMessage } from '../../../protocols/fix/message.js';
import { SessionRejectReason as Reason } from '../../../protocols/fix/standard-fields.js';
import type { Violation } from '../../../protocols/fix/validate.js';
import { SIDES, TIME_IN_FORCE_CODES } from '../../common/fix/order-fields.js';
import type { OrderRequest } from '../market/model.js';
import type { ImcLogin } from '../settings.js';
import { CAPACITY_CODES, MAX_ID_LENGTH, ORDER_DICTIONARY, Tag } from './dictionaries.js';

const CAPACITIES = namesOf(CAPACITY_CODES);

export function hasNanoseconds(timestamp: string): boolean {
  return /\.\d{9}$/.test(timestamp);
}

/** A value that the dictionary lets through and the document does not. */
export function invalidValueIn(order: FixMessage): Violation | undefined {
  const invalid = (tag: number, need: string, reason: number = Reason.ValueIncorrect): Violation => ({
    reason,
    tag,
    text: `${ORDER_DICTIONARY.label(tag)} must ${need}`,
  });
  if (order.get(Tag.ClOrdID)!.length > MAX_ID_LENGTH)
    return invalid(Tag.ClOrdID, `have at most ${MAX_ID_LENGTH} characters`);
  if (!hasNanoseconds(order.get(Tag.TransactTime)!))
    return invalid(Tag.TransactTime, 'have nine fraction digits', Reason.IncorrectDataFormat);
  if ((order.int(Tag.OrderQty) ?? 0) <= 0) return invalid(Tag.OrderQty, 'be a whole number above zero');
  if ((order.price(Tag.Price) ?? 0n) <= 0n) return invalid(Tag.Price, 'be above zero, with at most nine decimals');
  if (order.has(Tag.MinQty) && (order.int(Tag.MinQty) ?? -1) < 0) return invalid(Tag.MinQty, 'be a whole number');
  return undefined;
}

/** For an order that is valid. */
export function readOrder(order: FixMessage, login: ImcLogin): OrderRequest {
  return {
    login,
    clOrdId: order.get(Tag.ClOrdID)!,
    symbol: order.get(Tag.Symbol)!,
    currency: order.get(Tag.Currency)!,
    side: SIDES.get(order.get(Tag.Side))!,
    quantity: order.int(Tag.OrderQty)!,
    price: order.price(Tag.Price)!,
    timeInForce: order.get(Tag.TimeInForce) === TIME_IN_FORCE_CODES.fok ? 'fok' : 'ioc',
    handlInst: order.get(Tag.HandlInst)!,
    account: order.get(Tag.Account),
    capacity: CAPACITIES.get(order.get(Tag.OrderCapacity)),
    minQuantity: order.int(Tag.MinQty),
    room: order.get(Tag.QuoteRoomID),
  };
}
