import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import type { Application } from '../../../protocols/fix/session/settings.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { present } from '../../../protocols/fix/writer.js';
import type { View } from '../../common/driver/market-data-asks.js';
import type { AnswerTo, AskOf } from '../../common/driver/vocabulary.js';
import { SubscribedEntries } from '../../common/fix/subscriber.js';
import type { AskHandlers } from '../../common/simulator.js';
import * as Data from '../market-data/dictionary.js';
import { Tag } from '../market-data/dictionary.js';
import { Trades, type MarketView } from './market-view.js';

const BOOK_TYPES: Readonly<Record<View, number>> = {
  trades: Data.BookType.Trade,
  top: Data.BookType.TopOfBook,
  depth: Data.BookType.PriceDepth,
  vbbo: Data.BookType.VBBO,
};
const STATUSES: Readonly<Record<string, AnswerTo<'trading-status'>['status']>> = {
  [Data.TradingStatus.TradingHalt]: 'halted',
  [Data.TradingStatus.NotAvailable]: 'halted',
  [Data.TradingStatus.Resume]: 'trading',
  [Data.TradingStatus.ReadyToTrade]: 'trading',
};

class Subscription {
  readonly entries = new SubscribedEntries(Data.MARKET_DATA_DICTIONARY);
  /** Undefined while it waits for a snapshot. */
  seqNum: string | undefined;

  constructor(
    readonly symbol: string,
    readonly view: View,
    /** The subscription's own, then those of the snapshots that have mended it. */
    readonly requestIds: string[],
  ) {}
}

/** The simulator on the FIX market data gateway. */
export class DataSubscriber implements Application, MarketView {
  private subscriptions: Subscription[] = [];
  private readonly symbols = new Set<string>();
  private requests = 0;

  readonly handlers: AskHandlers = {
    subscribe: ({ symbol, view }) => {
      if (this.find(symbol, view)) return;
      const subscription = new Subscription(symbol, view, [this.newId()]);
      this.subscriptions.push(subscription);
      this.request(subscription, Data.RequestType.Subscribe);
    },
    unsubscribe: ({ symbol, view }) => {
      const subscription = this.find(symbol, view);
      if (!subscription) return;
      this.subscriptions = this.subscriptions.filter((each) => each !== subscription);
      this.request(subscription, Data.RequestType.Unsubscribe);
    },
    'request-instruments': () => {
      this.symbols.clear();
      this.send(MsgType.SecurityListRequest, [
        [Tag.SecurityReqID, this.newId()],
        [Tag.SecurityListRequestType, `${Data.ListRequestType.AllSecurities}`],
      ]);
    },
    instruments: () => ({ symbols: [...this.symbols] }),
    statistics: ({ symbol }) => {
      const figures = Object.entries(this.find(symbol, 'top')?.entries.statistics() ?? {});
      return Object.fromEntries(figures.filter(([, value]) => value !== '0'));
    },
  };

  constructor(private readonly session: () => FixSession) {}

  message(message: FixMessage): void {
    if (message.msgType === MsgType.SecurityList)
      for (const symbol of message.all(Tag.Symbol)) this.symbols.add(symbol);
    const id = message.get(Tag.MDReqID) ?? message.get(Tag.BusinessRejectRefID) ?? '';
    const subscription = this.subscriptions.find(({ requestIds }) => requestIds.includes(id));
    if (!subscription) return;
    if (message.msgType === MsgType.MarketDataIncrementalRefresh) this.update(subscription, message);
    else if (message.msgType === MsgType.MarketDataSnapshotFullRefresh) this.apply(subscription, message);
    else this.subscriptions = this.subscriptions.filter((each) => each !== subscription);
  }

  disconnected(): void {
    this.subscriptions = [];
  }

  book({ symbol, view = 'depth', size }: AskOf<'book'>): AnswerTo<'book'> {
    const book = this.find(symbol, view)?.entries.book((entry) => !size || entry.get(Tag.PartyID) === size);
    return book ?? { bids: [], offers: [] };
  }

  trades(symbol: string): Trades {
    const trades = new Trades();
    for (const entry of this.find(symbol, 'trades')?.entries.ofType(Data.EntryType.Trade) ?? []) {
      const id = entry.get(Tag.ExecID)!;
      // A cross's cancellation keeps the cross's condition, and shows only by its ExecID coming again.
      if (entry.get(Tag.TradeCondition) === 'CT' || trades.has(id)) trades.cancel(id);
      else trades.add(id, Number(entry.get(Tag.MDEntrySize)), entry.get(Tag.MDEntryPx)!);
    }
    return trades;
  }

  status({ symbol, view = 'top' }: AskOf<'trading-status'>): AnswerTo<'trading-status'> {
    const [entry] = this.find(symbol, view)?.entries.ofType(Data.EntryType.Status) ?? [];
    const code = entry?.get(Tag.SecurityTradingStatus) ?? '';
    const reason = code === `${Data.TradingStatus.TradingHalt}` ? entry!.get(Tag.HaltReason) : undefined;
    return { status: STATUSES[code] ?? 'unknown', reason };
  }

  private update(subscription: Subscription, message: FixMessage): void {
    if (subscription.seqNum === undefined) return;
    const last = message.get(Tag.ApplLastSeqNum);
    if ([undefined, subscription.seqNum, message.get(Tag.ApplSeqNum)].includes(last))
      return this.apply(subscription, message);
    subscription.seqNum = undefined;
    subscription.requestIds.push(this.newId());
    this.send(MsgType.MarketDataRequest, [
      [Tag.MDReqID, subscription.requestIds.at(-1)!],
      [Tag.SubscriptionRequestType, Data.RequestType.Snapshot],
      [Tag.ApplID, message.get(Tag.ApplID)!],
    ]);
  }

  private apply(subscription: Subscription, message: FixMessage): void {
    subscription.entries.apply(message);
    subscription.seqNum = message.get(Tag.ApplSeqNum);
  }

  private find(symbol: string, view: View): Subscription | undefined {
    return this.subscriptions.find((each) => each.symbol === symbol && each.view === view);
  }

  private request({ requestIds, symbol, view }: Subscription, type: string): void {
    const fields = present([
      [Tag.MDReqID, requestIds[0]],
      [Tag.SubscriptionRequestType, type],
      [Tag.MDBookType, BOOK_TYPES[view]],
      [Tag.NoRelatedSym, 1],
      [Tag.Symbol, symbol],
    ]);
    this.send(MsgType.MarketDataRequest, fields);
  }

  private send(msgType: string, fields: Fields): void {
    this.session().send(msgType, fields);
  }

  private newId(): string {
    return `M${++this.requests}`;
  }
}
