import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { Tag } from '../order-entry/dictionary.js';
import { writeInstrument, writeParties } from '../order-entry/reports.js';
import { QuoteCondition, QuoteMsgType, QuoteStatus } from './messages.js';
import { DEFAULT_TICK_MULTIPLIER, type Quote } from './quote.js';

/** Where a report stands among the answers to a Quote Status Request. */
export interface Reply {
  readonly request: FixMessage;
  readonly last: boolean;
}

export function reportQuote(
  session: Pick<FixSession, 'send'>,
  quote: Quote,
  status: number,
  text?: string,
  reply?: Reply,
): void {
  const { buy, sell } = quote.sides;
  const { instrument } = quote.listing;
  session.send(QuoteMsgType.QuoteStatusReport, (writer) => {
    writer
      .text(Tag.QuoteStatusReqID, reply?.request.get(Tag.QuoteStatusReqID))
      .text(Tag.QuoteID, quote.id)
      .text(Tag.BuyQuoteID, buy.feedId)
      .text(Tag.SellQuoteID, sell.feedId)
      .text(Tag.QuoteMsgID, quote.lastMsgId)
      .text(Tag.QuoteCondition, quote.open ? QuoteCondition.Open : QuoteCondition.Closed)
      .text(Tag.LastRptRequested, reply?.last ? 'Y' : undefined);
    writeParties(writer, quote.owner);
    writeInstrument(writer, instrument);
    writer
      .text(Tag.SecurityExchange, instrument.reportingMic)
      .price(Tag.BidPx, buy.price)
      .price(Tag.OfferPx, sell.price)
      .int(Tag.BidSize, buy.price || buy.remaining ? buy.remaining : undefined)
      .int(Tag.OfferSize, sell.price || sell.remaining ? sell.remaining : undefined)
      .time(Tag.TransactTime, quote.updated)
      .int(Tag.QuoteStatus, status)
      .int(Tag.TickMultiplier, quote.tickMultiplier)
      .text(Tag.Text, text);
  });
}

/** The report must have a QuoteID and a TickMultiplier even so. */
export function reportNotFound(session: FixSession, request: FixMessage, text: string): void {
  const isQuery = request.msgType === QuoteMsgType.QuoteStatusRequest;
  session.send(QuoteMsgType.QuoteStatusReport, (writer) => {
    writer
      .text(Tag.QuoteStatusReqID, request.get(Tag.QuoteStatusReqID))
      .text(Tag.QuoteID, request.get(Tag.QuoteID) ?? 'NONE')
      .text(Tag.QuoteMsgID, request.get(Tag.QuoteMsgID))
      .text(Tag.LastRptRequested, isQuery ? 'Y' : undefined);
    writeParties(writer, session.settings.targetCompId);
    writer
      .text(Tag.Symbol, request.get(Tag.Symbol))
      .int(Tag.QuoteStatus, QuoteStatus.QuoteNotFound)
      .int(Tag.TickMultiplier, DEFAULT_TICK_MULTIPLIER)
      .text(Tag.Text, text);
  });
}
