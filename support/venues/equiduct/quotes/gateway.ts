import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { BusinessRejectReason } from '../../../protocols/fix/standard-fields.js';
import type { Login } from '../../common/settings.js';
import type { Market } from '../market/state.js';
import { ORDER_ENTRY_DICTIONARY, Tag } from '../order-entry/dictionary.js';
import type { OrderEntryGateway } from '../order-entry/gateway.js';
import { executingFirmOf, instrumentNameOf, missingInstrumentField } from '../order-entry/request-fields.js';
import { QuoteMsgType, QuoteStatus } from './messages.js';
import type { Quote, QuoteEvent } from './quote.js';
import type { Quotes } from './quotes.js';
import { reportNotFound, reportQuote } from './reports.js';
import { ALL_INSTRUMENTS, changeOf, hasValues, MAX_QUOTE_ID, namesQuoteAlone } from './request-fields.js';

const STATUSES: Readonly<Record<QuoteEvent['what'], number>> = {
  accepted: QuoteStatus.Accepted,
  refreshed: QuoteStatus.UnsolicitedUpdate,
  restated: QuoteStatus.UnsolicitedUpdate,
  closed: QuoteStatus.RemovedFromMarket,
  depleted: QuoteStatus.Pending,
};

function refuse(session: FixSession, request: FixMessage, reason: number, text: string): true {
  session.rejectBusiness(request, reason, text, request.get(Tag.QuoteMsgID) ?? request.get(Tag.QuoteStatusReqID));
  return true;
}

/** Sends a Business Message Reject, and returns true, if the request is one that the market never sees. */
function screen({ id, roles }: Login, session: FixSession, request: FixMessage): boolean {
  const { NotAuthorized, ConditionallyRequiredFieldMissing } = BusinessRejectReason;
  if (!roles.includes('market-maker')) return refuse(session, request, NotAuthorized, `${id} is not a market maker`);
  if (executingFirmOf(request) !== id)
    return refuse(session, request, NotAuthorized, `The executing firm must be ${id}`);
  const missing = missingInstrumentField(request);
  if (!missing || (request.msgType === QuoteMsgType.QuoteStatusRequest && namesQuoteAlone(request))) return false;
  const text = `${ORDER_ENTRY_DICTIONARY.label(missing)} is required here`;
  return refuse(session, request, ConditionallyRequiredFieldMissing, text);
}

/** The trading gateway's messages on quotes. */
export class QuoteGateway {
  /** Today's, each after its owner's name. */
  private readonly msgIds = new Set<string>();

  constructor(
    private readonly market: Market,
    private readonly quotes: Quotes,
    private readonly gateway: OrderEntryGateway,
  ) {
    gateway.serve(QuoteMsgType.Quote, (login, session, request) => {
      if (!screen(login, session, request)) this.quote(login.id, session, request);
    });
    gateway.serve(QuoteMsgType.QuoteStatusRequest, (login, session, request) => {
      if (!screen(login, session, request)) this.status(login.id, session, request);
    });
    market.on({
      'day-ended': () => this.msgIds.clear(),
      quote({ quote, what, text }) {
        const outbox = gateway.outboxes.get(quote.owner);
        if (outbox) reportQuote(outbox, quote, STATUSES[what], text);
      },
    });
  }

  private quote(owner: string, session: FixSession, request: FixMessage): void {
    const change = changeOf(request);
    const { action, msgId } = change;
    const repeated = this.msgIds.has(`${owner} ${msgId}`);
    if (repeated && request.flag(Tag.PossResend)) return;
    if (msgId !== undefined) this.msgIds.add(`${owner} ${msgId}`);

    const quote = this.find(owner, request);
    if (typeof quote === 'string') return reportNotFound(session, request, quote);
    if (!hasValues(request) && (action === 'amend' || (action === 'open' && quote.openedToday))) {
      const text = "A price or a size is required, except to close a quote and for the day's first opening";
      return void refuse(session, request, BusinessRejectReason.ConditionallyRequiredFieldMissing, text);
    }
    const planted = this.gateway.planted.spring(session, request);
    if (planted === true) return;
    const tooLong = (msgId?.length ?? 0) > MAX_QUOTE_ID;
    quote.lastMsgId = msgId?.slice(0, MAX_QUOTE_ID);
    const fault =
      planted ||
      (repeated && 'Duplicate QuoteMsgID') ||
      (tooLong && `QuoteMsgID has more than ${MAX_QUOTE_ID} characters`) ||
      this.quotes.change(quote, change);
    if (fault) reportQuote(session, quote, QuoteStatus.Rejected, fault);
  }

  private status(owner: string, session: FixSession, request: FixMessage): void {
    const wantsAll = request.get(Tag.Symbol) === ALL_INSTRUMENTS;
    const found = wantsAll ? this.quotes.all({ owner }) : [this.find(owner, request)];
    if (found.length === 0) found.push(`${owner} is registered in no instrument`);
    for (const quote of found) {
      if (typeof quote === 'string') reportNotFound(session, request, quote);
      else reportQuote(session, quote, QuoteStatus.Query, undefined, { request, last: quote === found.at(-1) });
    }
  }

  /** The member's own quote, or why the request names none. */
  private find(owner: string, request: FixMessage): Quote | string {
    const quoteId = request.get(Tag.QuoteID);
    const named = quoteId === undefined ? undefined : this.quotes.withId(quoteId);
    if (quoteId !== undefined && named?.owner !== owner) return `Unknown QuoteID ${quoteId}`;
    if (namesQuoteAlone(request)) return named!;
    const instrument = this.market.directory.find(instrumentNameOf(request));
    if (typeof instrument === 'string') return instrument;
    const quote = this.quotes.of(owner, this.market.listings.get(instrument)!);
    if (!quote) return `${owner} is not registered to quote ${instrument.symbol}`;
    return named && named !== quote ? `QuoteID ${quoteId} is not for ${instrument.symbol}` : quote;
  }
}
