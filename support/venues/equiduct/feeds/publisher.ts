import type { ItchmdServer } from '../../../protocols/itchmd/server.js';
import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import { DAY, type Clock } from '../../../values/time.js';
import * as Message from './messages.js';

export interface Print {
  readonly orderId: string;
  readonly executionId: string;
  readonly tradeType: string;
  readonly sharesTraded: Quantity;
  readonly instrument: string;
  readonly price: Price;
  readonly tradeFlags: string;
}

/** Writes one port's messages, each in its short form if that can hold it. */
export class Publisher {
  constructor(
    readonly server: ItchmdServer,
    private readonly displayFlag: string,
    private readonly clock: Clock,
  ) {}

  startOfDay(): void {
    this.server.publish(Message.SystemEvent, { timestamp: this.timestamp(), eventCode: 'S' });
  }

  add(orderId: string, side: Side, quantity: Quantity, instrument: string, price: Price): void {
    const { displayFlag } = this;
    const values = {
      timestamp: this.timestamp(),
      orderId,
      side: side === 'buy' ? 'B' : 'S',
      quantity,
      instrument,
      price,
      displayFlag,
    };
    this.server.publish(Message.AddOrder.fits(values) ? Message.AddOrder : Message.AddOrderLong, values);
  }

  executed(orderId: string, sharesTraded: Quantity, executionId: string, tradeFlags: string): void {
    const values = { timestamp: this.timestamp(), orderId, sharesTraded, executionId, tradeFlags };
    this.server.publish(Message.OrderExecuted.fits(values) ? Message.OrderExecuted : Message.OrderExecutedLong, values);
  }

  cancel(orderId: string, quantityDecrement: Quantity): void {
    const values = { timestamp: this.timestamp(), orderId, quantityDecrement };
    this.server.publish(Message.OrderCancel.fits(values) ? Message.OrderCancel : Message.OrderCancelLong, values);
  }

  trade(print: Print): void {
    const values = { timestamp: this.timestamp(), ...print };
    if (Message.Trade.fits(values)) this.server.publish(Message.Trade, values);
    else this.server.publish(Message.TradeLong, values);
  }

  status(instrument: string, tradingStatus: string, reason: string): void {
    this.server.publish(Message.TradingStatus, { timestamp: this.timestamp(), instrument, tradingStatus, reason });
  }

  private timestamp(): number {
    return this.clock.now() % DAY;
  }
}
