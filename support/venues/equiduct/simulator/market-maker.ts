import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import type { Levels } from '../../common/driver/market-data-asks.js';
import { quoteTerms, type QuoteTerms } from '../../common/driver/quote-asks.js';
import type { AskOf } from '../../common/driver/vocabulary.js';
import { QuoteFills, type QuoteAsk, type QuoteDialect } from '../../common/fix/quote-dialect.js';
import type { AskHandlers } from '../../common/simulator.js';
import { Tag } from '../order-entry/dictionary.js';
import { QuoteCondition, QuoteMsgType, QuoteStatus } from '../quotes/messages.js';

interface OwnQuote {
  open: boolean;
  terms: QuoteTerms;
  /** A report came after the status was asked for, so the reply may be older than what is known. */
  statusOvertaken: boolean;
}

/** The simulator's quote keeping. */
export class MarketMaker {
  private readonly quotes = new Map<string | undefined, OwnQuote>();
  /** Quote messages without an answer yet, by QuoteMsgID. */
  private readonly unanswered = new Map<string | undefined, AskOf<'quote'>>();
  private readonly fills: QuoteFills;
  private requests = 0;
  private prefix: string | undefined;

  constructor(
    private readonly dialect: QuoteDialect,
    private readonly session: () => FixSession,
  ) {
    this.fills = new QuoteFills(dialect);
  }

  readonly handlers: AskHandlers = {
    quote: (ask) => void this.unanswered.set(this.send(ask), ask),
    'request-quote-status': (ask) => {
      for (const quote of this.quotes.values()) quote.statusOvertaken = false;
      this.send(ask);
    },
    'quote-state': ({ symbol }) => {
      const { open, terms } = this.quoteIn(symbol);
      const level = (quantity?: number, price?: string): Levels =>
        open && quantity && price ? [{ quantity, price }] : [];
      return { bids: level(terms.bidSize, terms.bidPrice), offers: level(terms.offerSize, terms.offerPrice) };
    },
    'quote-fills': ({ symbol, latest }) => ({ fills: this.fills.in(symbol).slice(-latest) }),
  };

  message(message: FixMessage): void {
    if (message.msgType === QuoteMsgType.QuoteStatusReport) this.status(message);
    else if (message.msgType === MsgType.ExecutionReport) this.execution(message);
  }

  private status(report: FixMessage): void {
    const status = report.int(Tag.QuoteStatus);
    const quote = this.quoteIn(report.get(Tag.Symbol));
    if (status === QuoteStatus.Query && quote.statusOvertaken) return;
    this.unanswered.delete(report.get(Tag.QuoteMsgID));
    quote.statusOvertaken ||= status !== QuoteStatus.Query;
    if (status === QuoteStatus.Rejected || status === QuoteStatus.QuoteNotFound) return;
    quote.open = report.get(Tag.QuoteCondition) === QuoteCondition.Open;
    quote.terms = quoteTerms.parse(this.dialect.read(report).entries[0]);
  }

  private execution(report: FixMessage): void {
    const fill = this.fills.apply(report);
    // A PartnerEx trade, a sweep and an offset order leave the quote alone.
    if (!fill || report.get(Tag.MatchType) === 'PEX' || report.get(Tag.OrderID) !== report.get(Tag.SecondaryClOrdID))
      return;
    const quote = this.quoteIn(report.get(Tag.Symbol));
    const crossed = this.unanswered.get(report.get(Tag.ClOrdID));
    this.unanswered.delete(report.get(Tag.ClOrdID));
    // A Quote that trades at once gets no other answer.
    if (crossed) quote.terms = { ...quote.terms, ...quoteTerms.parse(crossed) };
    quote.open ||= !!crossed;
    quote.statusOvertaken = true;
    quote.terms[fill.side === 'buy' ? 'bidSize' : 'offerSize'] = report.int(Tag.LeavesQty);
  }

  private quoteIn(symbol: string | undefined): OwnQuote {
    if (!this.quotes.has(symbol)) this.quotes.set(symbol, { open: false, terms: {}, statusOvertaken: false });
    return this.quotes.get(symbol)!;
  }

  private send(ask: QuoteAsk): string {
    const { clock, senderCompId: firm } = this.session().settings;
    this.prefix ??= clock.now().toString(36).toUpperCase();
    const id = `Q${this.prefix}-${++this.requests}`;
    const { msgType, fields } = this.dialect.write(ask, { firm, id, now: clock.now() });
    this.session().send(msgType, fields);
    return id;
  }
}
