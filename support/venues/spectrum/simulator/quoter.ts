import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { SIDES } from '../../common/fix/order-fields.js';
import { QuoteFills, type QuoteAsk, type QuoteDialect } from '../../common/fix/quote-dialect.js';
import { levelsOf } from '../../common/market-view.js';
import type { AskHandlers } from '../../common/simulator.js';
import { Tag } from '../fix/fields.js';
import type { QuoteSide } from '../market/quotes.js';
import { MsgType, QuoteStatus } from '../order-entry/dictionary.js';
import { instrumentQuotes, sidesOf } from '../order-entry/mass-quote.js';

interface Standing {
  readonly quoteId: string | undefined;
  readonly sides: (QuoteSide & { quantity: number })[];
}

/** The simulator's market making. A quote stands from its acknowledgement on. */
export class Quoter {
  /** By symbol. */
  private readonly standing = new Map<string | undefined, Standing>();
  /** By QuoteID and symbol, until acknowledged. */
  private readonly sent = new Map<string, QuoteSide[]>();
  private readonly fills: QuoteFills;

  constructor(
    private readonly dialect: QuoteDialect,
    private readonly session: () => FixSession,
    private readonly newId: () => string,
  ) {
    this.fills = new QuoteFills(dialect);
  }

  readonly handlers: AskHandlers = {
    'mass-quote': (ask) => this.send(ask),
    'cancel-quotes': (ask) => this.send(ask),
    'quote-state': ({ symbol }) => levelsOf(this.standing.get(symbol)?.sides.filter((side) => side.quantity > 0) ?? []),
    'quote-fills': ({ symbol, latest }) => ({ fills: this.fills.in(symbol).slice(-latest) }),
  };

  message(message: FixMessage): void {
    const [symbol, quoteId] = [message.get(Tag.Symbol), message.get(Tag.QuoteID)];
    const status = message.int(Tag.QuoteStatus);
    const standing = this.standing.get(symbol);
    if (message.msgType === MsgType.MassQuoteAcknowledgement) {
      const key = `${quoteId} ${symbol}`;
      const accepted = status === QuoteStatus.Accepted ? (this.sent.get(key) ?? []) : [];
      this.standing.set(symbol, {
        quoteId,
        sides: accepted.map((side) => ({ ...side, quantity: side.total ?? side.size })),
      });
      this.sent.delete(key);
    } else if (message.msgType === MsgType.QuoteStatusReport) {
      if (status !== QuoteStatus.Rejected && status !== QuoteStatus.Accepted) this.standing.delete(symbol);
    } else if (message.msgType === MsgType.ExecutionReport) {
      this.fills.apply(message);
      const side = standing?.sides.find(
        (each) => each.entryId === message.get(Tag.ClOrdID) && each.side === SIDES.get(message.get(Tag.Side)),
      );
      if (side && standing?.quoteId === message.get(Tag.SecondaryClOrdID)) side.quantity = message.int(Tag.LeavesQty)!;
    }
  }

  private send(ask: QuoteAsk): void {
    const session = this.session();
    const { clock, senderCompId: firm } = session.settings;
    const id = this.newId();
    const { msgType, fields } = this.dialect.write(ask, { firm, id, now: clock.now() });
    session.send(msgType, fields);
    const request = session.outbound.sent(session.outbound.next - 1)!;
    for (const quote of instrumentQuotes(request)) this.sent.set(`${id} ${quote.name.symbol}`, sidesOf(quote));
  }
}
