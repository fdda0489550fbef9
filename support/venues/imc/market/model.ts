import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { ImcLogin } from '../settings.js';
import type { Instrument, PublicationReason } from './instrument.js';

/** Where an indication stands. A room has at most one for each side of an instrument. */
export interface Slot {
  readonly room: string;
  readonly instrument: Instrument;
  /** IMC's. */
  readonly side: Side;
}

export interface Indication extends Slot {
  readonly quantity: Quantity;
  readonly price: Price;
  /** It comes back at full size after a trade. */
  readonly standing: boolean;
}

export function slotKey({ room, instrument, side }: Slot): string {
  return `${side} ${instrument.symbol} ${room}`;
}

/** A New Order as it was written. What it left out stays out, because the reports echo it. */
export interface OrderRequest {
  readonly login: ImcLogin;
  readonly clOrdId: string;
  readonly symbol: string;
  readonly currency: string;
  readonly side: Side;
  readonly quantity: Quantity;
  readonly price: Price;
  readonly timeInForce: 'ioc' | 'fok';
  readonly handlInst: string;
  readonly account?: string;
  readonly capacity?: 'agency' | 'principal';
  readonly minQuantity?: Quantity;
  readonly room?: string;
}

export interface Order extends OrderRequest {
  readonly orderId: string;
  /** An order trades at most once. */
  trade?: Trade;
}

export interface Trade {
  readonly order: Order;
  readonly instrument: Instrument;
  readonly execId: string;
  readonly quantity: Quantity;
  readonly price: Price;
  readonly time: Micros;
  readonly reasons: readonly PublicationReason[];
}

export type OrderState = 'new' | 'part-filled' | 'filled' | 'cancelled' | 'rejected';

export interface OrderEvent {
  readonly type: 'order';
  readonly order: Order;
  readonly state: OrderState;
  readonly execId: string;
  readonly text: string;
  readonly time: Micros;
}

export type MarketEvent =
  | OrderEvent
  | { readonly type: 'trade'; readonly trade: Trade }
  /** Without an indication, the slot is now empty. */
  | { readonly type: 'indication'; readonly slot: Slot; readonly indication?: Indication }
  | { readonly type: 'day-ended' };
