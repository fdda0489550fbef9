import { impliedPrice, integer, text } from '../../../protocols/layout/ascii.js';
import { FixedLayout, type AnyLayout } from '../../../protocols/layout/layout.js';
import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';

// ITCHMD Specification 1.19, section 5.

const timestamp = integer(11);
const id = text(12);
const code = text(1);
const instrument = text(6);
const tradeFlags = text(2);
const SHORT = { shares: integer(6), price: impliedPrice(10, 4) };
const LONG = { shares: integer(10), price: impliedPrice(19, 7) };

export function fitsShortForm(shares: Quantity, price?: Price): boolean {
  return SHORT.shares.fits(shares) && (price === undefined || SHORT.price.fits(price));
}

export function fitsFeed(shares: Quantity, price: Price): boolean {
  return LONG.shares.fits(shares) && LONG.price.fits(price);
}

export const AnyMessage = new FixedLayout('Message', { timestamp });
export const SystemEvent = new FixedLayout('System Event', { timestamp, type: 'S', eventCode: code });
export const AddOrder = new FixedLayout('Add Order', {
  timestamp,
  type: 'A',
  orderId: id,
  side: code,
  quantity: SHORT.shares,
  instrument,
  price: SHORT.price,
  displayFlag: code,
});
const ADD = Object.fromEntries(AddOrder.slots.map(({ name, offset }) => [name, offset]));

/** Add Order with its fields spelt out, for values that fit. Each order makes two, and the general loop is slow. */
export const QuickAddOrder: Pick<typeof AddOrder, 'size' | 'write'> = {
  size: AddOrder.size,
  write(bytes, start, values) {
    timestamp.write(bytes, start, values.timestamp);
    bytes[start + timestamp.size] = 0x41;
    id.write(bytes, start + ADD.orderId!, values.orderId);
    bytes[start + ADD.side!] = values.side.charCodeAt(0);
    SHORT.shares.write(bytes, start + ADD.quantity!, values.quantity);
    instrument.write(bytes, start + ADD.instrument!, values.instrument);
    SHORT.price.write(bytes, start + ADD.price!, values.price);
    bytes[start + ADD.displayFlag!] = values.displayFlag.charCodeAt(0);
  },
};
export const AddOrderLong = new FixedLayout('Add Order (Long)', {
  timestamp,
  type: 'a',
  orderId: id,
  side: code,
  quantity: LONG.shares,
  instrument,
  price: LONG.price,
  displayFlag: code,
});
export const OrderExecuted = new FixedLayout('Order Executed', {
  timestamp,
  type: 'E',
  orderId: id,
  sharesTraded: SHORT.shares,
  executionId: id,
  tradeFlags,
});
export const OrderExecutedLong = new FixedLayout('Order Executed (Long)', {
  timestamp,
  type: 'e',
  orderId: id,
  sharesTraded: LONG.shares,
  executionId: id,
  tradeFlags,
});
export const OrderCancel = new FixedLayout('Order Cancel', {
  timestamp,
  type: 'X',
  orderId: id,
  quantityDecrement: SHORT.shares,
});
export const OrderCancelLong = new FixedLayout('Order Cancel (Long)', {
  timestamp,
  type: 'x',
  orderId: id,
  quantityDecrement: LONG.shares,
});
export const Trade = new FixedLayout('Trade', {
  timestamp,
  type: 'P',
  orderId: id,
  tradeType: code,
  sharesTraded: SHORT.shares,
  instrument,
  price: SHORT.price,
  executionId: id,
  tradeFlags,
});
export const TradeLong = new FixedLayout('Trade (Long)', {
  timestamp,
  type: 'p',
  executionId: id,
  tradeType: code,
  sharesTraded: LONG.shares,
  instrument,
  price: LONG.price,
  tradeFlags,
});
export const TradeExtended = new FixedLayout('Trade (Extended)', {
  timestamp,
  type: 'v',
  executionId: id,
  sharesTraded: LONG.shares,
  instrument,
  price: LONG.price,
  tradeDate: text(8),
  tradeTime: integer(5),
  extendedTradeFlags: text(7),
});
export const TradingStatus = new FixedLayout('Trading Status', {
  timestamp,
  type: 'H',
  instrument,
  tradingStatus: code,
  reason: text(4),
});

export const FEED_MESSAGES: readonly AnyLayout[] = [
  SystemEvent,
  AddOrder,
  AddOrderLong,
  OrderExecuted,
  OrderExecutedLong,
  OrderCancel,
  OrderCancelLong,
  Trade,
  TradeLong,
  TradeExtended,
  TradingStatus,
];
