import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import { isFreeze } from '../market/phase.js';
import type { Market } from '../market/state.js';
import { applyChange, refresh, shut, tell, withdraw } from './changes.js';
import { DEFAULT_TICK_MULTIPLIER, Quote, type QuoteChange } from './quote.js';
import type { QuotingTerms } from './settings.js';
import { changeFault } from './validation.js';

/** One order far through the market could otherwise keep a quote refreshing for hours. */
const MOST_REFRESHES_AT_ONCE = 10_000;

/** Every market maker's quotes. Market control alone creates and deletes them. */
export class Quotes {
  private readonly byId = new Map<string, Quote>();
  private readonly byListing = new Map<Listing, Map<string, Quote>>();
  private created = 0;
  private refreshes = 0;

  constructor(
    private readonly market: Market,
    private readonly terms: ReadonlyMap<string, QuotingTerms>,
  ) {
    for (const listing of market.listings.values()) {
      this.byListing.set(listing, new Map());
      for (const owner of listing.instrument.marketMakers) this.register(owner, listing);
    }
    market.on({
      order: ({ order, what }) => order.origin === 'quote' && what === 'filled' && this.filled(order),
      settled: () => (this.refreshes = 0),
      'phase-ending': ({ listing, next }) => {
        if (isFreeze(next)) this.close(this.all({ listing }), 'Closed for the freeze');
        if (next === 'closed') this.close(this.all({ listing }), 'Closed for the night');
      },
      'book-cleared': ({ listing }) => this.close(this.all({ listing }), 'Closed by market control'),
      disconnected: ({ owner }) => {
        if (this.terms.get(owner)!.closeQuotesOnDisconnect) this.close(this.all({ owner }), 'Closed on disconnect');
      },
      // The sessions are over by now. The morning's report says that the quote is closed.
      'day-ended': () => this.all().forEach((quote) => shut(market, quote)),
      'day-started': () => this.all().forEach((quote) => this.restate(quote)),
    });
  }

  of(owner: string, listing: Listing): Quote | undefined {
    return this.byListing.get(listing)!.get(owner);
  }

  withId(id: string): Quote | undefined {
    return this.byId.get(id);
  }

  all({ owner, listing }: { owner?: string; listing?: Listing } = {}): Quote[] {
    const quotes = (listing ? this.byListing.get(listing)! : this.byId).values();
    return [...quotes].filter((quote) => owner === undefined || quote.owner === owner);
  }

  register(owner: string, listing: Listing): Quote {
    const quote = this.of(owner, listing) ?? new Quote(`QT${++this.created}`, owner, listing, this.market.ids);
    this.byId.set(quote.id, quote);
    this.byListing.get(listing)!.set(owner, quote);
    return quote;
  }

  delete(quote: Quote): void {
    this.close([quote], 'Deleted by market control');
    this.byId.delete(quote.id);
    this.byListing.get(quote.listing)!.delete(quote.owner);
  }

  /** Returns why the change is refused, if it is. */
  change(quote: Quote, change: QuoteChange): string | undefined {
    const fault = changeFault(quote, change, this.terms.get(quote.owner)!.mayDisableRefresh);
    if (!fault) applyChange(this.market, quote, change);
    return fault;
  }

  close(quotes: readonly Quote[], why: string): void {
    for (const quote of quotes) withdraw(this.market, quote, 'closed', why);
  }

  /** Closes every quote, and forgets the tick multipliers. */
  tidy(): void {
    this.close(this.all(), 'Closed by market control');
    for (const quote of this.all()) quote.tickMultiplier = DEFAULT_TICK_MULTIPLIER;
  }

  private filled({ quoteId, side }: Order): void {
    const quote = this.byId.get(quoteId!)!;
    quote.updated = this.market.clock.now();
    this.market.afterwards(() => {
      if (++this.refreshes <= MOST_REFRESHES_AT_ONCE) refresh(this.market, quote, side);
      else if (quote.sides[side].remaining < quote.listing.figures.minimumQuoteSize)
        withdraw(this.market, quote, 'depleted', 'Too many refreshes at once');
    });
  }

  /** FIX Specification 4.3.1. A quote that has never had a value is not reported. */
  private restate(quote: Quote): void {
    quote.openedToday = false;
    quote.entered = { number: 0, volume: 0 };
    if (quote.updated === undefined) return;
    for (const order of Object.values(quote.sides)) order.feedId = this.market.ids.feedId('H');
    tell(this.market, quote, 'restated');
  }
}
