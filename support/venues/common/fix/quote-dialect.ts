import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import { MsgType, Tag } from '../../../protocols/fix/standard-fields.js';
import type { QuoteEntry } from '../driver/quote-asks.js';
import type { AnswerTo, AskOf } from '../driver/vocabulary.js';
import { SIDES } from './order-fields.js';

export type QuoteAsk = AskOf<'quote'> | AskOf<'mass-quote'> | AskOf<'cancel-quotes'> | AskOf<'request-quote-status'>;

/** Who sends a request on quotes, under which new ID, and when. */
export interface QuoteContext {
  readonly firm: string;
  readonly id: string;
  readonly now: number;
}

/** A member's message on quotes, in terms that fit every venue. */
export interface QuoteRequest {
  /** The ID that the member gave the message. */
  readonly id: string | undefined;
  readonly action?: AskOf<'quote'>['action'];
  readonly tickMultiplier?: number;
  /** Each names its instrument by symbol, however the message did. */
  readonly entries: readonly QuoteEntry[];
}

/** How a venue's market makers write quotes. The harness's own firms and the simulator both use it. */
export interface QuoteDialect {
  /** Throws for an ask that the venue has no message for. */
  write(ask: QuoteAsk, context: QuoteContext): { readonly msgType: string; readonly fields: Fields };
  read(request: FixMessage): QuoteRequest;
  /** Whether an Execution Report is about the firm's market making, and not about one of its orders. */
  isAboutQuotes(report: FixMessage): boolean;
  /** The symbol of the instrument that a report is about. */
  symbolOf(report: FixMessage): string | undefined;
}

export type QuoteFill = AnswerTo<'quote-fills'>['fills'][number];

/** A market maker's trades that stand, from its Execution Reports. */
export class QuoteFills {
  /** By ExecID. */
  private readonly fills = new Map<string | undefined, { symbol: string | undefined; fill: QuoteFill }>();
  private readonly seen = new Set<string | undefined>();

  constructor(private readonly dialect: QuoteDialect) {}

  /** Returns the fill, if the message is a new one. */
  apply(report: FixMessage): QuoteFill | undefined {
    if (report.msgType !== MsgType.ExecutionReport) return undefined;
    if (report.get(Tag.ExecType) === 'H') return void this.fills.delete(report.get(Tag.ExecRefID));
    const [execId, quantity] = [report.get(Tag.ExecID), report.int(Tag.LastQty)];
    if (!quantity || !this.dialect.isAboutQuotes(report) || this.seen.has(execId)) return undefined;
    this.seen.add(execId);
    if (report.get(Tag.ExecType) === 'G') this.fills.delete(report.get(Tag.ExecRefID));
    const fill = { side: SIDES.get(report.get(Tag.Side))!, quantity, price: report.get(Tag.LastPx)! };
    this.fills.set(execId, { symbol: this.dialect.symbolOf(report), fill });
    return fill;
  }

  /** Oldest first. */
  in(symbol: string): QuoteFill[] {
    return [...this.fills.values()].flatMap((each) => (each.symbol === symbol ? each.fill : []));
  }
}
