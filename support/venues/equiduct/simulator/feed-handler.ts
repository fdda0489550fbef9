import { ItchmdClient, type FeedListener } from '../../../protocols/itchmd/client.js';
import type { Link, Receiver } from '../../../protocols/link.js';
import type { AnswerTo } from '../../common/driver/vocabulary.js';
import { levelsOf, type Shown } from '../../common/market-view.js';
import type { Client, SimulatorEnvironment } from '../../common/simulator.js';
import * as Message from '../feeds/messages.js';

const STATUSES: Readonly<Record<string, AnswerTo<'trading-status'>['status']>> = {
  T: 'trading',
  H: 'halted',
  A: 'auction',
};

/** Builds books, volumes and statuses from one ITCHMD port. */
export class FeedHandler implements Client, FeedListener {
  private readonly client: ItchmdClient;
  private readonly orders = new Map<string, Shown & { readonly symbol: string }>();
  private readonly trades = new Map<string, { readonly symbol: string; readonly quantity: number }>();
  private readonly statuses = new Map<string, string>();

  constructor({ login, clock }: SimulatorEnvironment) {
    this.client = new ItchmdClient({ username: login.id, password: login.password }, clock, this);
  }

  attach(link: Link): Receiver {
    return this.client.attach(link);
  }

  poll(): void {
    this.client.poll();
  }

  logout(): void {
    this.client.logout();
  }

  newDay(): void {
    this.client.forgetSession();
  }

  sessionStarted(): void {
    for (const each of [this.orders, this.trades, this.statuses]) each.clear();
  }

  message(bytes: Buffer): void {
    const add = Message.AddOrder.decode(bytes) ?? Message.AddOrderLong.decode(bytes);
    if (add) {
      const quantity = add.quantity + (this.orders.get(add.orderId)?.quantity ?? 0);
      this.orders.set(add.orderId, {
        symbol: add.instrument,
        side: add.side === 'B' ? 'buy' : 'sell',
        price: add.price,
        quantity,
      });
    }
    const executed = Message.OrderExecuted.decode(bytes) ?? Message.OrderExecutedLong.decode(bytes);
    const symbol = executed && this.reduce(executed.orderId, executed.sharesTraded);
    if (executed && symbol) this.trades.set(executed.executionId, { symbol, quantity: executed.sharesTraded });

    const cancel = Message.OrderCancel.decode(bytes) ?? Message.OrderCancelLong.decode(bytes);
    if (cancel) this.reduce(cancel.orderId, cancel.quantityDecrement);

    const trade = Message.Trade.decode(bytes) ?? Message.TradeLong.decode(bytes);
    if (trade?.tradeFlags.startsWith('C')) this.trades.delete(trade.executionId);
    else if (trade) this.trades.set(trade.executionId, { symbol: trade.instrument, quantity: trade.sharesTraded });

    const status = Message.TradingStatus.decode(bytes);
    if (status) this.statuses.set(status.instrument, status.tradingStatus);
  }

  book(symbol: string): AnswerTo<'book'> {
    return levelsOf([...this.orders.values()].filter((order) => order.symbol === symbol));
  }

  volume(symbol: string): number {
    return [...this.trades.values()].reduce((sum, trade) => sum + (trade.symbol === symbol ? trade.quantity : 0), 0);
  }

  status(symbol: string): AnswerTo<'trading-status'>['status'] {
    return STATUSES[this.statuses.get(symbol) ?? ''] ?? 'unknown';
  }

  /** Returns the order's instrument. */
  private reduce(orderId: string, by: number): string | undefined {
    const order = this.orders.get(orderId);
    if (order && order.quantity > by) this.orders.set(orderId, { ...order, quantity: order.quantity - by });
    else this.orders.delete(orderId);
    return order?.symbol;
  }
}
