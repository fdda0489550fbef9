import type { Price } from '../../../values/price.js';
import type { Side } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import type { Market } from '../market/state.js';
import type { Quote } from './quote.js';
import type { Quotes } from './quotes.js';

function exceedsMaximum({ figures }: Listing, bid: Price | undefined, offer: Price | undefined): boolean {
  return !!bid && !!offer && (offer - bid) * 200n > (offer + bid) * BigInt(figures.maximumSpread);
}

/** Market Configuration 1: the maximum spread is waived while the home market's is over it too. */
function isTooWide(listing: Listing, bid: Price | undefined, offer: Price | undefined): boolean {
  const home = listing.outside.bookOf(listing.instrument.homeMarket);
  return exceedsMaximum(listing, bid, offer) && !exceedsMaximum(listing, home?.buy[0]?.price, home?.sell[0]?.price);
}

export function isOpenTooWide({ open, listing, sides }: Quote): boolean {
  return open && isTooWide(listing, sides.buy.price, sides.sell.price);
}

/** Trading Rules Art. 14(1): whether a market maker counts as quoting. */
export class QuotingObligation {
  /** Orders flagged as market making. Those that have left the book are dropped when they are next looked at. */
  private readonly flagged = new Map<Quote, Set<Order>>();

  constructor(
    market: Market,
    private readonly quotes: Quotes,
  ) {
    const note = ({ order }: { order: Order }): void => {
      const quote = order.conditions.marketMaking && order.route === 'hybrid' && quotes.of(order.owner, order.listing);
      if (!quote) return;
      this.flagged.set(quote, (this.flagged.get(quote) ?? new Set()).add(order));
      market.vbbo.touch(order.listing);
    };
    market.on({ shown: note, withdrawn: note });
  }

  /** The market maker's registration, if it has an open quote or a pair of flagged orders that keeps to the limits. */
  metBy(owner: string, listing: Listing): Quote | undefined {
    const quote = this.quotes.of(owner, listing);
    if (!quote || (quote.open && !isOpenTooWide(quote))) return quote;
    const [bid, offer] = [this.bestFlagged(quote, 'buy'), this.bestFlagged(quote, 'sell')];
    return bid && offer && !isTooWide(listing, bid, offer) ? quote : undefined;
  }

  private bestFlagged(quote: Quote, side: Side): Price | undefined {
    const orders = this.flagged.get(quote) ?? new Set<Order>();
    let best: Price | undefined;
    for (const order of orders) {
      const { position, price, displayed } = order;
      if (!position) orders.delete(order);
      else if (order.side === side && price && displayed >= quote.listing.figures.minimumQuoteSize)
        best = best === undefined || price > best === (side === 'buy') ? price : best;
    }
    return best;
  }
}
