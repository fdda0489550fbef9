import type { Fields, FieldView } from '../../../protocols/fix/message.js';
import { present } from '../../../protocols/fix/writer.js';
import type { QuoteEntry } from '../../common/driver/quote-asks.js';
import type { QuoteDialect } from '../../common/fix/quote-dialect.js';
import { Tag } from '../fix/fields.js';
import { requestIdOf } from '../fix/gateway.js';
import { instrumentFields } from '../fix/instrument-fields.js';
import type { Naming } from './dialect.js';
import { MsgType, ORDER_ENTRY_DICTIONARY } from './dictionary.js';
import { instrumentQuotes } from './mass-quote.js';
import { marketMakerParties, partyFields } from './parties.js';

function readEntry(entry: FieldView): QuoteEntry {
  return {
    symbol: entry.get(Tag.Symbol) ?? '',
    bidPrice: entry.get(Tag.BidPx),
    offerPrice: entry.get(Tag.OfferPx),
    bidSize: entry.int(Tag.BidSize),
    offerSize: entry.int(Tag.OfferSize),
    totalBidSize: entry.int(Tag.TotalBidSize),
    totalOfferSize: entry.int(Tag.TotalOfferSize),
  };
}

/** One set for each instrument. An entry's ID is the QuoteID and the entry's place in the ask: `Q1-2`. */
function quoteSets(id: string, entries: readonly QuoteEntry[], nameOf: Naming): Fields {
  const symbols = [...new Set(entries.map(({ symbol }) => symbol))];
  const write = (entry: QuoteEntry): Fields =>
    present([
      [Tag.QuoteEntryID, `${id}-${entries.indexOf(entry) + 1}`],
      ...instrumentFields(nameOf(entry.symbol)),
      [Tag.BidPx, entry.bidPrice],
      [Tag.OfferPx, entry.offerPrice],
      [Tag.BidSize, entry.bidSize],
      [Tag.OfferSize, entry.offerSize],
      [Tag.TotalBidSize, entry.totalBidSize],
      [Tag.TotalOfferSize, entry.totalOfferSize],
    ]);
  const sets = symbols.flatMap((symbol, at) => {
    const own = entries.filter((entry) => entry.symbol === symbol);
    return present([
      [Tag.QuoteSetID, at + 1],
      [Tag.TotNoQuoteEntries, entries.length],
      [Tag.NoQuoteEntries, own.length],
      ...own.flatMap(write),
    ]);
  });
  return [[Tag.NoQuoteSets, `${symbols.length}`], ...sets];
}

export function quoteDialect(nameOf: Naming): QuoteDialect {
  return {
    write(ask, { id, firm }) {
      const parties = partyFields(marketMakerParties(firm));
      if (ask.ask === 'mass-quote') {
        const fields: Fields = [[Tag.QuoteID, id], ...parties, ...quoteSets(id, ask.entries, nameOf)];
        return { msgType: MsgType.MassQuote, fields };
      }
      if (ask.ask !== 'cancel-quotes') throw new Error(`Spectrum has no message for ${ask.ask}`);
      return {
        msgType: MsgType.QuoteCancel,
        fields: [
          [Tag.QuoteReqID, id],
          [Tag.QuoteCancelType, '1'],
          ...parties,
          [Tag.NoQuoteEntries, '1'],
          ...instrumentFields(nameOf(ask.symbol)),
        ],
      };
    },
    read(request) {
      const entries =
        request.msgType === MsgType.MassQuote
          ? instrumentQuotes(request).flatMap((quote) => quote.entries)
          : ORDER_ENTRY_DICTIONARY.entries(request, Tag.NoQuoteEntries);
      return { id: requestIdOf(request), entries: entries.map(readEntry) };
    },
    isAboutQuotes: (report) => report.has(Tag.SecondaryClOrdID),
    symbolOf: (report) => report.get(Tag.Symbol),
  };
}
