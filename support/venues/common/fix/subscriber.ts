import type { Dictionary } from '../../../protocols/fix/dictionary.js';
import type { FieldView, FixMessage } from '../../../protocols/fix/message.js';
import { MsgType, Tag } from '../../../protocols/fix/standard-fields.js';
import { formatPrice, price } from '../../../values/price.js';
import type { AnswerTo } from '../driver/vocabulary.js';
import { levelsOf, type Shown } from '../market-view.js';

/** An entry's fields by tag, as they stand after every update so far. */
export type Entry = ReadonlyMap<number, string>;

const DELETE = '2';
const CHANGE = '1';
const SIDES: Readonly<Record<string, Shown['side']>> = { '0': 'buy', '1': 'sell' };
const FIGURES = { open: '4', close: '5', high: '7', low: '8', vwap: '9' } as const;
const TRADE_VOLUME = 'B';

/** What a subscriber has of one FIX subscription: a snapshot, with each New, Change and Delete laid over it. */
export class SubscribedEntries {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly dictionary: Dictionary) {}

  apply(message: FixMessage): void {
    if (message.msgType === MsgType.MarketDataSnapshotFullRefresh) this.entries.clear();
    for (const update of this.dictionary.entries(message, Tag.NoMDEntries)) this.update(update);
  }

  /** In the order that they first came. */
  ofType(type: string): Entry[] {
    return [...this.entries.values()].filter((entry) => entry.get(Tag.MDEntryType) === type);
  }

  /** An entry without a size is an empty side. */
  book(counts: (entry: Entry) => boolean = () => true): AnswerTo<'book'> {
    return levelsOf(
      [...this.entries.values()].filter(counts).flatMap((entry): Shown[] => {
        const side = SIDES[entry.get(Tag.MDEntryType) ?? ''];
        const quantity = Number(entry.get(Tag.MDEntrySize) ?? 0);
        return side && quantity > 0 ? [{ side, quantity, price: price(entry.get(Tag.MDEntryPx) ?? '0') }] : [];
      }),
    );
  }

  statistics(): AnswerTo<'statistics'> {
    const figures = Object.entries(FIGURES).flatMap(([name, type]): [string, string][] => {
      const value = this.ofType(type)[0]?.get(Tag.MDEntryPx);
      return value === undefined ? [] : [[name, formatPrice(price(value))]];
    });
    const volume = this.ofType(TRADE_VOLUME)[0]?.get(Tag.MDEntrySize);
    return { ...Object.fromEntries(figures), ...(volume !== undefined && { volume: Number(volume) }) };
  }

  private update(update: FieldView): void {
    const id = update.get(Tag.MDEntryID) ?? `type ${update.get(Tag.MDEntryType)}`;
    const action = update.get(Tag.MDUpdateAction);
    if (action === DELETE) this.entries.delete(id);
    else this.entries.set(id, new Map([...((action === CHANGE && this.entries.get(id)) || []), ...update.fields()]));
  }
}
