import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import type { FieldWriter } from '../../../protocols/fix/writer.js';
import type { Side } from '../../../values/quantity.js';
import { Tag } from '../fix/fields.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import type { Figure } from '../market/statistics.js';
import { INDICATIVE, MDEntryType } from './dictionary.js';

// What market data shows of an instrument, as entries that keep their ID for life.

export interface Entry {
  readonly id: string;
  readonly type: string;
  /** Undefined where no value exists. */
  readonly figure: Figure | undefined;
  readonly quoteEntryId?: string;
  readonly indicative?: boolean;
}

const SIDE_TYPES = { buy: MDEntryType.Bid, sell: MDEntryType.Offer } as const;

function ownEntryId({ quoteId, owner, clOrdId }: Order, viewer: string): string | undefined {
  return quoteId !== undefined && owner === viewer ? clOrdId : undefined;
}

/** The ID is not the OrderID, which only the order's owner is told. */
export function orderEntry(order: Order, viewer: string): Entry {
  const { listing, price, displayed, position } = order;
  return {
    id: `M${order.orderId.slice(1)}`,
    type: SIDE_TYPES[order.side],
    figure: position && { price, quantity: displayed, time: listing.updated.get(order)! },
    quoteEntryId: ownEntryId(order, viewer),
  };
}

export function indicativeEntries({ indications }: Listing): Entry[] {
  return (['buy', 'sell'] as const).flatMap((side) => {
    const figure = indications[side];
    return figure ? { id: figure.id, type: SIDE_TYPES[side], figure, indicative: true } : [];
  });
}

/** The total at the best price. An indicative quote shows only where nothing can be traded. */
function best(listing: Listing, side: Side, viewer: string): Omit<Entry, 'id' | 'type'> {
  const level = listing.book.best(side);
  if (!level) return { figure: listing.indications[side], indicative: true };
  const orders = [...level.orders];
  const quantity = orders.reduce((sum, { displayed }) => sum + displayed, 0);
  const time = orders.reduce((latest, order) => Math.max(latest, listing.updated.get(order)!), 0);
  const quoteEntryId = orders.length === 1 ? ownEntryId(orders[0]!, viewer) : undefined;
  return { figure: { price: level.price, quantity, time }, quoteEntryId };
}

/** One entry of each type. */
export function topEntries(listing: Listing, viewer: string): Entry[] {
  const { statistics, lastQuoted } = listing;
  const values: Record<keyof typeof MDEntryType, Omit<Entry, 'id' | 'type'>> = {
    Bid: best(listing, 'buy', viewer),
    Offer: best(listing, 'sell', viewer),
    LastTrade: { figure: statistics.last },
    OpeningPrice: { figure: statistics.open },
    ClosingPrice: { figure: listing.closingPrice },
    High: { figure: statistics.high },
    Low: { figure: statistics.low },
    VWAP: { figure: statistics.vwap },
    Volume: { figure: statistics.volume },
    MMLastBid: { figure: lastQuoted.buy },
    MMLastAsk: { figure: lastQuoted.sell },
  };
  return Object.entries(MDEntryType).map(([name, type], at) => ({
    id: `L${at + 1}`,
    type,
    ...values[name as keyof typeof MDEntryType],
  }));
}

export function showsTheSame(a: Entry, b: Entry): boolean {
  return (
    a.figure?.price === b.figure?.price &&
    a.figure?.quantity === b.figure?.quantity &&
    a.quoteEntryId === b.quoteEntryId &&
    a.indicative === b.indicative &&
    // Two like trades in a row are still two trades.
    (a.type !== MDEntryType.LastTrade || a.figure === b.figure)
  );
}

export function writeEntry(writer: FieldWriter, { type, id, figure, quoteEntryId, indicative }: Entry): void {
  writer.text(Tag.MDEntryType, type).text(Tag.MDEntryID, id);
  if (!figure) return;
  const [date, time] = formatTimestamp(figure.time).split('-');
  writer
    .price(Tag.MDEntryPx, figure.price)
    .int(Tag.MDEntrySize, figure.quantity)
    .text(Tag.MDEntryDate, date)
    .text(Tag.MDEntryTime, time)
    .text(Tag.QuoteEntryID, quoteEntryId)
    .int(Tag.MDQuoteType, indicative ? INDICATIVE : undefined);
}
