import type { Fields } from '../../../protocols/fix/message.js';
import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import { present } from '../../../protocols/fix/writer.js';
import type { AskOf } from '../../common/driver/vocabulary.js';
import type { QuoteContext, QuoteDialect } from '../../common/fix/quote-dialect.js';
import type { Directory } from '../market/directory.js';
import { parties } from '../order-entry/dialect.js';
import { ExecType, Tag } from '../order-entry/dictionary.js';
import { instrumentNameOf } from '../order-entry/request-fields.js';
import { QuoteCondition, QuoteMsgType } from './messages.js';
import { actionOf } from './request-fields.js';

const CONDITIONS = { open: QuoteCondition.Open, close: QuoteCondition.Closed, amend: undefined };

function quoteFields(ask: AskOf<'quote'>, { id, firm, now }: QuoteContext): Fields {
  return present([
    [Tag.QuoteMsgID, id],
    ...parties(firm),
    [Tag.QuoteCondition, CONDITIONS[ask.action]],
    [Tag.Symbol, ask.symbol],
    [Tag.BidPx, ask.bidPrice],
    [Tag.OfferPx, ask.offerPrice],
    [Tag.BidSize, ask.bidSize],
    [Tag.OfferSize, ask.offerSize],
    [Tag.TransactTime, formatTimestamp(now)],
    [Tag.TickMultiplier, ask.tickMultiplier],
  ]);
}

export function quoteDialect(directory: Directory): QuoteDialect {
  return {
    write(ask, context) {
      if (ask.ask === 'quote') return { msgType: QuoteMsgType.Quote, fields: quoteFields(ask, context) };
      if (ask.ask !== 'request-quote-status') throw new Error(`Equiduct has no message for ${ask.ask}`);
      return {
        msgType: QuoteMsgType.QuoteStatusRequest,
        fields: [[Tag.QuoteStatusReqID, context.id], [Tag.Symbol, ask.symbol], ...parties(context.firm)],
      };
    },
    read(request) {
      const instrument = directory.find(instrumentNameOf(request));
      const entry = {
        symbol: typeof instrument === 'string' ? (request.get(Tag.Symbol) ?? '') : instrument.symbol,
        bidPrice: request.get(Tag.BidPx),
        bidSize: request.int(Tag.BidSize),
        offerPrice: request.get(Tag.OfferPx),
        offerSize: request.int(Tag.OfferSize),
      };
      return {
        id: request.get(Tag.QuoteMsgID) ?? request.get(Tag.QuoteStatusReqID),
        action: actionOf(request),
        tickMultiplier: request.int(Tag.TickMultiplier),
        entries: [entry],
      };
    },
    isAboutQuotes: (report) => report.has(Tag.SecondaryClOrdID) || report.get(Tag.ExecType) === ExecType.Triggered,
    symbolOf: (report) => report.get(Tag.Symbol),
  };
}
