import { ItchmdClient, type FeedListener } from '../../../protocols/itchmd/client.js';
import type { Link, Receiver } from '../../../protocols/link.js';
import { formatPrice, type Price } from '../../../values/price.js';
import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import { stateBy } from '../../common/check.js';
import type { AnswerTo, AskOf } from '../../common/driver/vocabulary.js';
import { levelsOf, type Shown } from '../../common/market-view.js';
import type { Client, SimulatorEnvironment } from '../../common/simulator.js';
import * as Message from '../feeds/messages.js';
import { Trades, type MarketView } from './market-view.js';

const STATUSES: Readonly<Record<string, AnswerTo<'trading-status'>['status']>> = {
  T: 'trading',
  H: 'halted',
  A: 'auction',
};

/** Builds books, trades and statuses from one ITCHMD port. */
export class FeedHandler implements Client, FeedListener, MarketView {
  trades = stateBy<string, Trades>(() => new Trades());
  readonly session: ItchmdClient;
  private readonly orders = new Map<string, Shown & { readonly symbol: string }>();
  private readonly statuses = new Map<string, AnswerTo<'trading-status'>>();
  private timestamp = 0;

  constructor({ login, clock }: SimulatorEnvironment) {
    this.session = new ItchmdClient({ username: login.id, password: login.password }, clock, this);
  }

  get time(): string {
    return formatTimestamp(this.timestamp, 6).slice(9);
  }

  attach(link: Link): Receiver {
    return this.session.attach(link);
  }

  poll(): void {
    this.session.poll();
  }

  logout(): void {
    this.session.logout();
  }

  newDay(): void {
    this.session.forgetSession();
  }

  sessionStarted(): void {
    this.orders.clear();
    this.statuses.clear();
    this.trades = stateBy(() => new Trades());
  }

  message(bytes: Buffer): void {
    this.timestamp = Message.AnyMessage.decode(bytes)?.timestamp ?? this.timestamp;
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
    const order = executed && this.reduce(executed.orderId, executed.sharesTraded);
    if (executed && order) this.print({ ...executed, instrument: order.symbol, price: order.price }, false);

    const cancel = Message.OrderCancel.decode(bytes) ?? Message.OrderCancelLong.decode(bytes);
    if (cancel) this.reduce(cancel.orderId, cancel.quantityDecrement);

    const trade = Message.Trade.decode(bytes) ?? Message.TradeLong.decode(bytes);
    if (trade) this.print(trade, trade.tradeFlags[0] === 'C');

    const reported = Message.TradeExtended.decode(bytes);
    if (reported) this.print(reported, reported.extendedTradeFlags[1] === 'C');

    const status = Message.TradingStatus.decode(bytes);
    if (status)
      this.statuses.set(status.instrument, {
        status: STATUSES[status.tradingStatus] ?? 'unknown',
        reason: status.reason,
      });
  }

  /** A VBBO's size is the start of its order's ID. */
  book({ symbol, size = '' }: AskOf<'book'>): AnswerTo<'book'> {
    return levelsOf(
      [...this.orders].flatMap(([id, order]) => (order.symbol === symbol && id.startsWith(size) ? order : [])),
    );
  }

  status({ symbol }: AskOf<'trading-status'>): AnswerTo<'trading-status'> {
    return this.statuses.get(symbol) ?? { status: 'unknown' };
  }

  private print(
    trade: { instrument: string; executionId: string; sharesTraded: number; price: Price },
    cancels: boolean,
  ): void {
    const trades = this.trades(trade.instrument);
    if (cancels) trades.cancel(trade.executionId);
    else trades.add(trade.executionId, trade.sharesTraded, formatPrice(trade.price));
  }

  /** Returns the order as it was. */
  private reduce(orderId: string, by: number): (Shown & { readonly symbol: string }) | undefined {
    const order = this.orders.get(orderId);
    if (order && order.quantity > by) this.orders.set(orderId, { ...order, quantity: order.quantity - by });
    else this.orders.delete(orderId);
    return order;
  }
}
