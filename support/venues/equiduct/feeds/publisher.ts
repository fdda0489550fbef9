import type { ItchmdServer } from '../../../protocols/itchmd/server.js';
import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import { DAY, isoTime, SECOND, type Clock } from '../../../values/time.js';
import type { Listing } from '../market/listing.js';
import type { ReportedTrade } from '../reporting/events.js';
import * as Message from './messages.js';
import { extendedFlags } from './trade-flags.js';

export interface Print {
  readonly orderId: string;
  readonly executionId: string;
  readonly tradeType: string;
  readonly sharesTraded: Quantity;
  readonly instrument: string;
  readonly price: Price;
  readonly tradeFlags: string;
}

/** One feed's port for an instrument. */
export type Ports = (listing: Listing) => Publisher;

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
    this.server.publish(Message.fitsShortForm(quantity, price) ? Message.QuickAddOrder : Message.AddOrderLong, {
      timestamp: this.timestamp(),
      orderId,
      side: side === 'buy' ? 'B' : 'S',
      quantity,
      instrument,
      price,
      displayFlag: this.displayFlag,
    });
  }

  executed(orderId: string, sharesTraded: Quantity, executionId: string, tradeFlags: string): void {
    const layout = Message.fitsShortForm(sharesTraded) ? Message.OrderExecuted : Message.OrderExecutedLong;
    this.server.publish(layout, { timestamp: this.timestamp(), orderId, sharesTraded, executionId, tradeFlags });
  }

  cancel(orderId: string, quantityDecrement: Quantity): void {
    const layout = Message.fitsShortForm(quantityDecrement) ? Message.OrderCancel : Message.OrderCancelLong;
    this.server.publish(layout, { timestamp: this.timestamp(), orderId, quantityDecrement });
  }

  trade(print: Print): void {
    const values = { timestamp: this.timestamp(), ...print };
    if (Message.fitsShortForm(print.sharesTraded, print.price)) this.server.publish(Message.Trade, values);
    else this.server.publish(Message.TradeLong, values);
  }

  reported(report: ReportedTrade, cancels: boolean): void {
    this.server.publish(Message.TradeExtended, {
      timestamp: this.timestamp(),
      executionId: report.id,
      sharesTraded: report.quantity,
      instrument: report.listing.instrument.symbol,
      price: report.price,
      tradeDate: isoTime(report.time).slice(0, 10).replaceAll('-', ''),
      tradeTime: Math.floor((((report.time % DAY) + DAY) % DAY) / SECOND),
      extendedTradeFlags: extendedFlags(report, cancels),
    });
  }

  status(instrument: string, tradingStatus: string, reason: string): void {
    this.server.publish(Message.TradingStatus, { timestamp: this.timestamp(), instrument, tradingStatus, reason });
  }

  private timestamp(): number {
    const now = this.clock.now();
    // `%` on numbers this large is a call into the C library.
    return now - Math.floor(now / DAY) * DAY;
  }
}
