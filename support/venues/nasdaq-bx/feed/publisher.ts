import type { FixedLayout, Shape, Values } from '../../../protocols/layout/layout.js';
import type { SoupBinTcpServer } from '../../../protocols/soupbintcp/server.js';
import type { LocalDate } from '../../../values/calendar.js';
import { SECOND, type Micros } from '../../../values/time.js';
import type { MarketEvent, MarketListener } from '../market/events.js';
import type { Order } from '../market/listing.js';
import * as Message from './messages.js';

const flag = (value: boolean): string => (value ? 'Y' : 'N');
const displayOf = ({ flash }: Order): string => (flash ? 'S' : 'Y');

function fieldsOf(order: Order): { reference: bigint; side: string; shares: number; stock: string; price: bigint } {
  const { reference, side, remaining, listing, price = 0n } = order;
  return { reference, side: side === 'buy' ? 'B' : 'S', shares: remaining, stock: listing.stock.symbol, price };
}

/** TotalView-ITCH, as a view of the market's events. */
export class Publisher implements MarketListener {
  private second = -1;
  private nanoseconds = 0;

  constructor(private readonly server: SoupBinTcpServer) {}

  dayStarted(date: LocalDate): void {
    this.second = -1;
    this.server.startSession(`BX${date.slice(2).replaceAll('-', '')}`);
  }

  dayEnded(): void {
    this.server.endSession();
  }

  hear(event: MarketEvent, timeOfDay: Micros): void {
    const second = Math.floor(timeOfDay / SECOND);
    if (second !== this.second) this.server.publish(Message.Seconds, { second: (this.second = second) });
    this.nanoseconds = (timeOfDay % SECOND) * 1000;
    this.publish(event);
  }

  private send<S extends Shape>(layout: FixedLayout<S>, values: Omit<Values<S>, 'nanoseconds'>): void {
    this.server.publish(layout, { nanoseconds: this.nanoseconds, ...values } as unknown as Values<S>);
  }

  private publish(event: MarketEvent): void {
    switch (event.type) {
      case 'system':
        return this.send(Message.SystemEvent, { eventCode: event.code });
      case 'listed': {
        const { stock } = event.listing;
        return this.send(Message.StockDirectory, {
          ...stock,
          stock: stock.symbol,
          roundLotsOnly: flag(stock.roundLotsOnly),
        });
      }
      case 'state': {
        const { stock, state, reason } = event.listing;
        return this.send(Message.TradingAction, { stock: stock.symbol, tradingState: state, reserved: '', reason });
      }
      case 'position':
        return this.send(Message.ParticipantPosition, {
          mpid: event.mpid,
          stock: event.listing.stock.symbol,
          primaryMarketMaker: flag(event.position.primary),
          marketMakerMode: event.position.mode,
          participantState: event.position.state,
        });
      case 'added': {
        const { order } = event;
        return order.attribution
          ? this.send(Message.AddOrderAttributed, { ...fieldsOf(order), attribution: order.attribution })
          : this.send(Message.AddOrder, { ...fieldsOf(order), display: displayOf(order) });
      }
      case 'executed': {
        const { order, quantity: shares, price, matchNumber, inCross } = event;
        const execution = { reference: order.reference, shares, matchNumber };
        if (order.owner === 'hidden') return this.send(Message.Trade, { ...fieldsOf(order), ...execution, price });
        if (!inCross && price === order.price) return this.send(Message.OrderExecuted, execution);
        return this.send(Message.OrderExecutedWithPrice, { ...execution, printable: flag(!inCross), price });
      }
      case 'reduced':
        return this.send(Message.OrderCancel, { reference: event.order.reference, shares: event.quantity });
      case 'deleted':
        return this.send(Message.OrderDelete, { reference: event.order.reference });
      case 'replaced': {
        const { reference: newReference, shares, price } = fieldsOf(event.order);
        const { reference } = event.original;
        return this.send(Message.OrderReplace, {
          reference,
          newReference,
          shares,
          price,
          display: displayOf(event.order),
        });
      }
      case 'displayed':
        return this.send(Message.OrderDisplay, { reference: event.order.reference });
      case 'crossed': {
        const { listing, quantity, price, matchNumber, crossType = '' } = event.trade;
        const stock = listing.stock.symbol;
        return this.send(Message.CrossTrade, { shares: BigInt(quantity), stock, price, matchNumber, crossType });
      }
      case 'broken':
        return this.send(Message.BrokenTrade, { matchNumber: event.trade.matchNumber });
      case 'imbalance':
        return this.send(Message.Imbalance, {
          ...event.imbalance,
          paired: BigInt(event.imbalance.paired),
          imbalance: BigInt(event.imbalance.imbalance),
          stock: event.listing.stock.symbol,
        });
    }
  }
}
