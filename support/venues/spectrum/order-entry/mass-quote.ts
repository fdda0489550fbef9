import type { FieldView, FixMessage } from '../../../protocols/fix/message.js';
import { Tag } from '../fix/fields.js';
import { instrumentNameOf } from '../fix/instrument-fields.js';
import type { InstrumentName } from '../market/instrument.js';
import type { QuoteSide } from '../market/quotes.js';
import { refusal, type Refusal } from '../market/refusal.js';
import { ORDER_ENTRY_DICTIONARY as DICTIONARY } from './dictionary.js';

// How a Mass Quote is read. The gateway and the checks both read it this way.

export const SIDE_TAGS = {
  buy: { price: Tag.BidPx, size: Tag.BidSize, total: Tag.TotalBidSize },
  sell: { price: Tag.OfferPx, size: Tag.OfferSize, total: Tag.TotalOfferSize },
} as const;

/** One instrument's share of a Mass Quote. */
export interface InstrumentQuote {
  readonly name: InstrumentName;
  readonly entries: FieldView[];
  readonly sets: Set<FieldView>;
}

export function instrumentQuotes(message: FixMessage): InstrumentQuote[] {
  const quotes = new Map<string, InstrumentQuote>();
  for (const set of DICTIONARY.entries(message, Tag.NoQuoteSets)) {
    for (const entry of DICTIONARY.entries(message, Tag.NoQuoteEntries, set)) {
      const name = instrumentNameOf(entry);
      const quote: InstrumentQuote = quotes.get(name.securityId) ?? { name, entries: [], sets: new Set() };
      quote.entries.push(entry);
      quote.sets.add(set);
      quotes.set(name.securityId, quote);
    }
  }
  return [...quotes.values()];
}

/** A side is there if any of its fields is. A number that is absent or cannot be held becomes 0, which is refused. */
export function sidesOf({ entries }: InstrumentQuote): QuoteSide[] {
  return entries.flatMap((entry) =>
    (['buy', 'sell'] as const).flatMap((side) => {
      const { price, size, total } = SIDE_TAGS[side];
      if (!entry.has(price) && !entry.has(size) && !entry.has(total)) return [];
      return {
        entryId: entry.get(Tag.QuoteEntryID) ?? '',
        side,
        price: entry.price(price) ?? 0n,
        size: entry.int(size) ?? 0,
        total: entry.has(total) ? (entry.int(total) ?? 0) : undefined,
      };
    }),
  );
}

export function numberingFault(message: FixMessage): Refusal | undefined {
  const sets = DICTIONARY.entries(message, Tag.NoQuoteSets);
  const total = sets.reduce((sum, set) => sum + (set.int(Tag.NoQuoteEntries) ?? 0), 0);
  if (sets.some((set, at) => set.int(Tag.QuoteSetID) !== at + 1))
    return refusal('other', 'QuoteSetID (302) must count up from 1');
  if (sets.some((set) => set.int(Tag.TotNoQuoteEntries) !== total))
    return refusal('other', `TotNoQuoteEntries (304) must be ${total}, the entries of all sets`);
  return undefined;
}

export function repeatedEntryIds(message: FixMessage): ReadonlySet<string> {
  const seen = new Set<string>();
  return new Set(message.all(Tag.QuoteEntryID).filter((id) => seen.has(id) || !seen.add(id)));
}

export function entryFault({ entries, name }: InstrumentQuote, repeated: ReadonlySet<string>): Refusal | undefined {
  for (const entry of entries) {
    const id = entry.get(Tag.QuoteEntryID) ?? '';
    const given = Object.values(SIDE_TAGS).map(({ price, size }) => Number(entry.has(price)) + Number(entry.has(size)));
    if (repeated.has(id)) return refusal('duplicate', `QuoteEntryID ${id} is used twice`);
    if (given.includes(1) || !given.includes(2))
      return refusal('other', `Entry ${id} needs a bid, an offer or both, each with its price and size`);
    if (entry.get(Tag.Symbol) !== name.symbol)
      return refusal('unknown-instrument', `SecurityID ${name.securityId} comes with two symbols`);
  }
  return undefined;
}

export function splitFault({ sets, name }: InstrumentQuote): Refusal | undefined {
  return sets.size > 1 ? refusal('other', `The entries for ${name.symbol} must be in one quote set`) : undefined;
}
