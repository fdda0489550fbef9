import type { FixSession } from '../../../protocols/fix/session/session.js';
import type { FieldWriter } from '../../../protocols/fix/writer.js';
import type { Micros } from '../../../values/time.js';
import { Tag } from '../fix/fields.js';
import { instrumentFields, instrumentNameOf } from '../fix/instrument-fields.js';
import type { InstrumentName } from '../market/instrument.js';
import type { Party } from '../market/order.js';
import { enterQuote, quoteRefusal, withdrawQuote } from '../market/quotes.js';
import { refusal, UNKNOWN_INSTRUMENT, type Refusal } from '../market/refusal.js';
import { MsgType, ORDER_ENTRY_DICTIONARY, QuoteStatus } from './dictionary.js';
import {
  entryFault,
  instrumentQuotes,
  numberingFault,
  repeatedEntryIds,
  sidesOf,
  splitFault,
  type InstrumentQuote,
} from './mass-quote.js';
import type { Handler } from './order-requests.js';
import { partyFields } from './parties.js';
import { REASONS } from './reasons.js';

const ECHOED = [Tag.BidPx, Tag.OfferPx, Tag.BidSize, Tag.OfferSize];
const TRADEABLE = 1;
const CANCEL_FOR_SYMBOLS = 1;

function writeEntries(writer: FieldWriter, { entries }: InstrumentQuote, now: Micros): void {
  writer
    .int(Tag.NoQuoteSets, 1)
    .int(Tag.QuoteSetID, 1)
    .int(Tag.TotNoQuoteEntries, entries.length)
    .int(Tag.NoQuoteEntries, entries.length);
  for (const entry of entries) {
    writer.text(Tag.QuoteEntryID, entry.get(Tag.QuoteEntryID)).body(instrumentFields(instrumentNameOf(entry)));
    for (const tag of ECHOED) writer.text(tag, entry.get(tag));
    writer.time(Tag.TransactTime, now);
  }
}

export interface QuoteStatusReport {
  readonly status: number;
  readonly name: InstrumentName;
  readonly parties: readonly Party[];
  readonly now: Micros;
  /** Of the Quote Cancel that it answers. */
  readonly requestId?: string;
  readonly quoteId?: string;
  readonly text?: string;
}

export function sendQuoteStatus(session: FixSession, report: QuoteStatusReport): void {
  session.send(MsgType.QuoteStatusReport, (writer) =>
    writer
      .text(Tag.QuoteReqID, report.requestId)
      .text(Tag.QuoteID, report.quoteId)
      .int(Tag.QuoteType, TRADEABLE)
      .int(Tag.QuoteCancelType, report.requestId === undefined ? undefined : CANCEL_FOR_SYMBOLS)
      .body(partyFields(report.parties))
      .body(instrumentFields(report.name))
      .time(Tag.TransactTime, report.now)
      .int(Tag.QuoteStatus, report.status)
      .text(Tag.Text, report.text),
  );
}

/** Each instrument is judged, acknowledged and entered by itself. */
export const massQuote: Handler = (market, { login, session, request, parties, refused }) => {
  const quoteId = request.get(Tag.QuoteID)!;
  const now = market.clock.now();
  const misnumbered = numberingFault(request);
  const repeated = repeatedEntryIds(request);
  for (const quote of instrumentQuotes(request)) {
    const listing = market.find(quote.name);
    const sides = sidesOf(quote);
    const barred = login.quotes && !login.quotes.includes(quote.name.symbol);
    const fault: Refusal | undefined =
      ((refused?.symbol ?? quote.name.symbol) === quote.name.symbol ? refused : undefined) ??
      misnumbered ??
      (listing ? undefined : UNKNOWN_INSTRUMENT) ??
      (barred ? refusal('not-authorised', 'Not authorised to quote this instrument') : undefined) ??
      splitFault(quote) ??
      entryFault(quote, repeated) ??
      quoteRefusal(market, listing!, sides);
    session.send(MsgType.MassQuoteAcknowledgement, (writer) => {
      writer
        .text(Tag.QuoteID, quoteId)
        .int(Tag.QuoteStatus, fault ? QuoteStatus.Rejected : QuoteStatus.Accepted)
        .int(Tag.QuoteRejectReason, fault && REASONS[fault.cause].quote)
        .time(Tag.TransactTime, now);
      writeEntries(writer, quote, now);
    });
    const named = market.listings.get(quote.name.securityId);
    if (named) withdrawQuote(market, named, login.id);
    if (!fault) enterQuote(market, listing!, { owner: login.id, quoteId, parties }, sides);
  }
};

export const quoteCancel: Handler = (market, { login, session, request, parties, refused }) => {
  for (const entry of ORDER_ENTRY_DICTIONARY.entries(request, Tag.NoQuoteEntries)) {
    const name = instrumentNameOf(entry);
    const listing = market.find(name);
    const fault = refused ?? (listing ? undefined : UNKNOWN_INSTRUMENT);
    const quote = listing?.quotes.get(login.id);
    const cancelled = !fault && withdrawQuote(market, listing!, login.id);
    sendQuoteStatus(session, {
      status: fault ? QuoteStatus.Rejected : cancelled ? QuoteStatus.Cancelled : QuoteStatus.QuoteNotFound,
      name,
      parties,
      now: market.clock.now(),
      requestId: request.get(Tag.QuoteReqID),
      quoteId: fault || cancelled ? quote?.quoteId : undefined,
      text: fault?.text,
    });
  }
};
