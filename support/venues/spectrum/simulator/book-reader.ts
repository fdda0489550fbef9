import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import type { View } from '../../common/driver/market-data-asks.js';
import { SubscribedEntries } from '../../common/fix/subscriber.js';
import type { AskHandlers } from '../../common/simulator.js';
import { Tag } from '../fix/fields.js';
import { instrumentFields } from '../fix/instrument-fields.js';
import { MARKET_DATA_DICTIONARY, MarketDepth, MDEntryType, MsgType, Subscription } from '../market-data/dictionary.js';
import type { Naming } from '../order-entry/dialect.js';
import type { Send } from './reference-reader.js';

interface Subscribed {
  readonly id: string;
  readonly entries: SubscribedEntries;
}

/** Trades and the day's figures come with top of book. */
function keyOf(symbol: string, view: View): string {
  return `${view === 'depth' ? 'depth' : 'top'} ${symbol}`;
}

/** The simulator's books. An update names no instrument, so it is filed by its MDReqID. */
export class BookReader {
  private readonly subscribed = new Map<string, Subscribed>();

  constructor(
    private readonly send: Send,
    private readonly resend: (msgType: string, fields: Fields) => void,
    private readonly nameOf: Naming,
  ) {}

  readonly handlers: AskHandlers = {
    subscribe: ({ symbol, view }) => {
      if (this.subscribed.has(keyOf(symbol, view))) return;
      const id = this.send(MsgType.MarketDataRequest, Tag.MDReqID, this.terms(Subscription.Subscribe, symbol, view));
      this.subscribed.set(keyOf(symbol, view), { id, entries: new SubscribedEntries(MARKET_DATA_DICTIONARY) });
    },
    unsubscribe: ({ symbol, view }) => {
      const id = this.subscribed.get(keyOf(symbol, view))?.id;
      if (id === undefined) throw new Error(`There is no such subscription to ${symbol}`);
      this.subscribed.delete(keyOf(symbol, view));
      this.resend(MsgType.MarketDataRequest, [
        [Tag.MDReqID, id],
        ...this.terms(Subscription.Unsubscribe, symbol, view),
      ]);
    },
    book: ({ symbol, view = 'depth' }) => this.entries(symbol, view).book((entry) => !entry.has(Tag.MDQuoteType)),
    statistics: ({ symbol }) => this.entries(symbol, 'top').statistics(),
    volume: ({ symbol }) => ({ volume: this.entries(symbol, 'top').statistics().volume ?? 0 }),
    'last-trade': ({ symbol }) => {
      const [trade] = this.entries(symbol, 'top').ofType(MDEntryType.LastTrade);
      return { quantity: Number(trade?.get(Tag.MDEntrySize) ?? 0), price: trade?.get(Tag.MDEntryPx) };
    },
  };

  message(message: FixMessage): void {
    const id = message.get(Tag.MDReqID) ?? message.get(Tag.BusinessRejectRefID);
    for (const [key, subscription] of this.subscribed) {
      if (subscription.id !== id) continue;
      if (message.has(Tag.NoMDEntries)) subscription.entries.apply(message);
      else this.subscribed.delete(key);
    }
  }

  disconnected(): void {
    this.subscribed.clear();
  }

  private entries(symbol: string, view: View): SubscribedEntries {
    return this.subscribed.get(keyOf(symbol, view))?.entries ?? new SubscribedEntries(MARKET_DATA_DICTIONARY);
  }

  private terms(kind: string, symbol: string, view: View): Fields {
    const types = view === 'depth' ? [MDEntryType.Bid, MDEntryType.Offer] : Object.values(MDEntryType);
    return [
      [Tag.SubscriptionRequestType, kind],
      [Tag.MarketDepth, `${view === 'depth' ? MarketDepth.FullBook : MarketDepth.TopOfBook}`],
      [Tag.MDUpdateType, '1'],
      [Tag.NoMDEntryTypes, `${types.length}`],
      ...types.map((type) => [Tag.MDEntryType, type] as const),
      [Tag.NoRelatedSym, '1'],
      ...instrumentFields(this.nameOf(symbol)),
    ];
  }
}
