import type { FixMessage } from '../../../protocols/fix/message.js';
import type { Application } from '../../../protocols/fix/session/settings.js';
import type { AnswerTo, AskOf } from '../../common/driver/vocabulary.js';
import { SIDES } from '../../common/fix/order-fields.js';
import { levelsOf, type Shown } from '../../common/market-view.js';
import { IOITransType, MsgType, Tag } from '../fix/dictionaries.js';

/** The indications that the simulator has been shown, by IOIid. */
export class IndicationBook implements Application {
  private readonly live = new Map<string | undefined, Shown & { symbol?: string; room?: string }>();

  message(message: FixMessage): void {
    if (message.msgType !== MsgType.IndicationOfInterest) return;
    this.live.delete(message.get(Tag.IOIRefID));
    if (message.get(Tag.IOITransType) === IOITransType.Cancel) return;
    this.live.set(message.get(Tag.IOIid), {
      symbol: message.get(Tag.Symbol),
      room: message.get(Tag.QuoteRoomID),
      side: SIDES.get(message.get(Tag.Side))!,
      quantity: message.int(Tag.IOIShares)!,
      price: message.price(Tag.Price)!,
    });
  }

  /** A price that nobody is updating is not one to trade on. */
  disconnected(): void {
    this.live.clear();
  }

  levels({ symbol, quoteRoom }: AskOf<'indications'>): AnswerTo<'indications'> {
    return levelsOf([...this.live.values()].filter((each) => each.symbol === symbol && each.room === quoteRoom));
  }
}
