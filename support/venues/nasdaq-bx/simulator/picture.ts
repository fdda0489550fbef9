import type { FeedListener } from '../../../protocols/feed-listener.js';
import type { FixedLayout, Shape, Values } from '../../../protocols/layout/layout.js';
import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Shown } from '../../common/market-view.js';
import * as Message from '../feed/messages.js';

export interface BookOrder extends Shown {
  readonly symbol: string;
  readonly attribution: string;
  readonly flash: boolean;
}

export interface Print {
  readonly symbol: string;
  readonly quantity: Quantity;
  readonly price: Price;
}

type Fields<Layout> = Layout extends FixedLayout<infer S> ? Values<S> : never;

/** The market as one transport has told it. */
export class Picture implements FeedListener {
  /** In time priority. */
  readonly orders = new Map<bigint, BookOrder>();
  /** By match number, oldest first. */
  readonly prints = new Map<bigint, Print>();
  readonly directory = new Map<string, Fields<typeof Message.StockDirectory>>();
  readonly actions = new Map<string, Fields<typeof Message.TradingAction>>();
  /** By MPID and symbol. */
  readonly positions = new Map<string, Fields<typeof Message.ParticipantPosition>>();
  readonly crosses = new Map<string, Fields<typeof Message.CrossTrade>>();
  readonly imbalances = new Map<string, Fields<typeof Message.Imbalance>>();
  eventCode: string | undefined;
  second = 0;
  nanoseconds = 0;
  private readonly readers = new Map<number, (bytes: Buffer) => void>();

  constructor() {
    this.on(Message.Seconds, ({ second }) => (this.second = second));
    this.on(Message.SystemEvent, ({ eventCode }) => (this.eventCode = eventCode));
    this.on(Message.StockDirectory, (entry) => this.directory.set(entry.stock, entry));
    this.on(Message.TradingAction, (action) => this.actions.set(action.stock, action));
    this.on(Message.ParticipantPosition, (each) => this.positions.set(`${each.mpid} ${each.stock}`, each));
    this.on(Message.AddOrder, (order) => this.add(order, '', order.display === 'S'));
    this.on(Message.AddOrderAttributed, (order) => this.add(order, order.attribution, false));
    this.on(Message.OrderExecuted, (execution) => this.execute(execution, true));
    this.on(Message.OrderExecutedWithPrice, (each) => this.execute(each, each.printable === 'Y', each.price));
    this.on(Message.OrderCancel, ({ reference, shares }) => this.reduce(reference, shares));
    this.on(Message.OrderDelete, ({ reference }) => this.orders.delete(reference));
    this.on(Message.OrderReplace, ({ reference, newReference, shares: quantity, price, display }) => {
      const order = this.reduce(reference, Infinity);
      if (order) this.orders.set(newReference, { ...order, quantity, price, flash: display === 'S' });
    });
    this.on(Message.OrderDisplay, ({ reference }) => {
      const order = this.orders.get(reference);
      if (order) this.orders.set(reference, { ...order, flash: false });
    });
    this.on(Message.Trade, ({ matchNumber, stock, shares, price }) => this.print(matchNumber, stock, shares, price));
    this.on(Message.CrossTrade, (cross) => {
      this.crosses.set(cross.stock, cross);
      this.print(cross.matchNumber, cross.stock, Number(cross.shares), cross.price);
    });
    this.on(Message.BrokenTrade, ({ matchNumber }) => this.prints.delete(matchNumber));
    this.on(Message.Imbalance, (imbalance) => this.imbalances.set(imbalance.stock, imbalance));
  }

  sessionStarted(): void {
    const { orders, prints, directory, actions, positions, crosses, imbalances } = this;
    for (const each of [orders, prints, directory, actions, positions, crosses, imbalances]) each.clear();
    [this.eventCode, this.second, this.nanoseconds] = [undefined, 0, 0];
  }

  message(bytes: Buffer): void {
    this.readers.get(bytes[0] ?? 0)?.(bytes);
  }

  private on<S extends Shape>(layout: FixedLayout<S>, apply: (message: Values<S>) => unknown): void {
    this.readers.set(layout.marks[0]!.text.charCodeAt(0), (bytes) => {
      const message = layout.decode(bytes);
      if (!message) return;
      this.nanoseconds = (message as { nanoseconds?: number }).nanoseconds ?? 0;
      apply(message);
    });
  }

  private add(order: Omit<Fields<typeof Message.AddOrder>, 'display'>, attribution: string, flash: boolean): void {
    const { reference, stock: symbol, side, shares: quantity, price } = order;
    this.orders.set(reference, { symbol, side: side === 'B' ? 'buy' : 'sell', quantity, price, attribution, flash });
  }

  private execute(execution: Fields<typeof Message.OrderExecuted>, printable: boolean, price?: Price): void {
    const { reference, shares, matchNumber } = execution;
    const order = this.reduce(reference, shares);
    if (order && printable) this.print(matchNumber, order.symbol, shares, price ?? order.price);
  }

  private print(matchNumber: bigint, symbol: string, quantity: Quantity, price: Price): void {
    if (quantity > 0) this.prints.set(matchNumber, { symbol, quantity, price });
  }

  /** Gives the order as it was. */
  private reduce(reference: bigint, shares: Quantity): BookOrder | undefined {
    const order = this.orders.get(reference);
    if (order && order.quantity > shares) this.orders.set(reference, { ...order, quantity: order.quantity - shares });
    else this.orders.delete(reference);
    return order;
  }
}
