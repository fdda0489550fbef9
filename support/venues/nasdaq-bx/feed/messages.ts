import { text } from '../../../protocols/layout/ascii.js';
import { binaryPrice, unsigned, unsigned64 } from '../../../protocols/layout/binary.js';
import { FixedLayout, type AnyLayout } from '../../../protocols/layout/layout.js';

// TotalView-ITCH 4.0f, section 4.

const nanoseconds = unsigned(4);
const shares = unsigned(4);
const code = text(1);
const stock = text(6);
const price = binaryPrice(4);
const reference = unsigned64;
const matchNumber = unsigned64;

const order = { nanoseconds, reference, side: code, shares, stock, price };
const execution = { nanoseconds, reference, shares, matchNumber };

export const Seconds = new FixedLayout('Seconds', { type: 'T', second: unsigned(4) });
export const SystemEvent = new FixedLayout('System Event', { type: 'S', nanoseconds, eventCode: code });
export const StockDirectory = new FixedLayout('Stock Directory', {
  type: 'R',
  nanoseconds,
  stock,
  marketCategory: code,
  financialStatus: code,
  roundLotSize: shares,
  roundLotsOnly: code,
});
export const TradingAction = new FixedLayout('Trading Action', {
  type: 'H',
  nanoseconds,
  stock,
  tradingState: code,
  reserved: code,
  reason: text(4),
});
export const ParticipantPosition = new FixedLayout('Participant Position', {
  type: 'L',
  nanoseconds,
  mpid: text(4),
  stock,
  primaryMarketMaker: code,
  marketMakerMode: code,
  participantState: code,
});
export const AddOrder = new FixedLayout('Add Order', { type: 'A', ...order, display: code });
export const AddOrderAttributed = new FixedLayout('Add Order With MPID', { type: 'F', ...order, attribution: text(4) });
export const OrderExecuted = new FixedLayout('Order Executed', { type: 'E', ...execution });
export const OrderExecutedWithPrice = new FixedLayout('Order Executed With Price', {
  type: 'C',
  ...execution,
  printable: code,
  price,
});
export const OrderCancel = new FixedLayout('Order Cancel', { type: 'X', nanoseconds, reference, shares });
export const OrderDelete = new FixedLayout('Order Delete', { type: 'D', nanoseconds, reference });
export const OrderReplace = new FixedLayout('Order Replace', {
  type: 'U',
  nanoseconds,
  reference,
  newReference: reference,
  shares,
  price,
  display: code,
});
export const OrderDisplay = new FixedLayout('Order Display', { type: 'V', nanoseconds, reference });
export const Trade = new FixedLayout('Trade', { type: 'P', ...order, matchNumber });
export const CrossTrade = new FixedLayout('Cross Trade', {
  type: 'Q',
  nanoseconds,
  shares: unsigned64,
  stock,
  price,
  matchNumber,
  crossType: code,
});
export const BrokenTrade = new FixedLayout('Broken Trade', { type: 'B', nanoseconds, matchNumber });
export const Imbalance = new FixedLayout('Imbalance', {
  type: 'I',
  nanoseconds,
  paired: unsigned64,
  imbalance: unsigned64,
  direction: code,
  stock,
  farPrice: price,
  nearPrice: price,
  referencePrice: price,
  crossType: code,
  priceVariation: code,
});

export const ITCH_MESSAGES: readonly AnyLayout[] = [
  Seconds,
  SystemEvent,
  StockDirectory,
  TradingAction,
  ParticipantPosition,
  AddOrder,
  AddOrderAttributed,
  OrderExecuted,
  OrderExecutedWithPrice,
  OrderCancel,
  OrderDelete,
  OrderReplace,
  OrderDisplay,
  Trade,
  CrossTrade,
  BrokenTrade,
  Imbalance,
];
