import type { FixMessage } from '../../../protocols/fix/message.js';
import type { Application } from '../../../protocols/fix/session/settings.js';
import type { AnswerTo } from '../../common/driver/vocabulary.js';
import { SIDES } from '../../common/fix/order-fields.js';
import { DROP_COPY_DICTIONARY as DICTIONARY, MsgType, PartyRole, Tag } from '../fix/dictionaries.js';

type Booked = AnswerTo<'copied-trade'>;

/** The trades that the simulator has booked from its drop copy, by ExecID. */
export class TradeBook implements Application {
  private readonly trades = new Map<string | undefined, Booked>();

  message(report: FixMessage): void {
    if (report.msgType !== MsgType.TradeCaptureReport) return;
    const execId = report.get(Tag.ExecID);
    if (report.flag(Tag.PossResend) && this.trades.has(execId)) return;
    const own = DICTIONARY.entries(report, Tag.NoSides).find((side) =>
      DICTIONARY.entries(report, Tag.NoPartyIDs, side).some((party) => party.int(Tag.PartyRole) === PartyRole.ClientID),
    );
    this.trades.set(execId, {
      quantity: this.booked(execId).quantity + report.int(Tag.LastShares)!,
      side: SIDES.get(own?.get(Tag.Side)),
      symbol: report.get(Tag.Symbol),
      price: report.get(Tag.LastPx),
      account: own?.get(Tag.Account),
    });
  }

  booked(execId: string | undefined): Booked {
    return this.trades.get(execId) ?? { quantity: 0 };
  }
}
