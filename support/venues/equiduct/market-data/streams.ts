import type { MarketEvent } from '../market/events.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { BookType } from './dictionary.js';
import { Stream } from './stream.js';

function listingOf(event: MarketEvent): Listing | undefined {
  if ('listing' in event) return event.listing;
  if ('order' in event) return event.order.listing;
  if ('trade' in event) return event.trade.listing;
  return 'report' in event ? event.report.listing : undefined;
}

/** Every ApplID of the day. Events reach only the streams that somebody follows. */
export class Streams {
  private readonly all = new Map<string, Stream>();
  private readonly followed = new Map<Listing, Set<Stream>>();
  private readonly touched = new Set<Listing>();
  private lastSeqNum = 0n;

  constructor(private readonly market: Market) {}

  of(listing: Listing, bookType: BookType): Stream {
    const stream = new Stream(this.market, listing, bookType, () => ++this.lastSeqNum);
    if (!this.all.has(stream.applId)) this.all.set(stream.applId, stream);
    return this.all.get(stream.applId)!;
  }

  named(applId: string): Stream | undefined {
    const [, symbol, type] = /^(.+)\.(\d+)$/.exec(applId) ?? [];
    const instrument = this.market.directory.find({ symbol });
    const bookType = Object.values(BookType).find((each) => `${each}` === type);
    if (typeof instrument === 'string' || bookType === undefined) return undefined;
    return this.of(this.market.listings.get(instrument)!, bookType);
  }

  /** After a stream has gained or lost followers. */
  review(stream: Stream): void {
    const siblings = this.followed.get(stream.listing) ?? new Set();
    if (stream.followers.size > 0) siblings.add(stream);
    else {
      siblings.delete(stream);
      stream.close();
    }
    if (siblings.size > 0) this.followed.set(stream.listing, siblings);
    else this.followed.delete(stream.listing);
  }

  /** The numbers start from the day's time in nanoseconds, so they always need more than 53 bits. */
  startDay(): void {
    this.all.clear();
    this.lastSeqNum = BigInt(this.market.clock.now()) * 1000n;
  }

  hear(event: MarketEvent): void {
    if (this.followed.size === 0) return;
    if (event.type === 'settled') {
      for (const listing of this.touched) this.followed.get(listing)?.forEach((stream) => stream.refresh());
      return this.touched.clear();
    }
    const listing = listingOf(event);
    const streams = listing && this.followed.get(listing);
    if (!streams) return;
    this.touched.add(listing);
    for (const stream of streams) stream.hear(event);
  }
}
