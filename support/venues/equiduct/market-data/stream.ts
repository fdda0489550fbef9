import { outranks } from '../../../engine/book.js';
import type { MarketEvent } from '../market/events.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { BookType, EntryType } from './dictionary.js';
import { differs, type Change, type Entry } from './entries.js';
import { VIEWS, type View } from './views.js';

export interface Follower {
  update(changes: readonly Change[]): void;
}

function inBookOrder([, a]: readonly [string, Entry], [, b]: readonly [string, Entry]): number {
  if (a.type !== b.type) return a.type < b.type ? -1 : 1;
  return outranks(a.type === EntryType.Bid ? 'buy' : 'sell', a.price || undefined, b.price || undefined) ? -1 : 1;
}

/** One ApplID: an instrument in one book type. It does no work while it is closed. */
export class Stream {
  readonly applId: string;
  readonly followers = new Set<Follower>();
  readonly entries = new Map<string, Entry>();
  /** Of its latest state; 0 until it has had something to show today. */
  seqNum = 0n;
  private view: View | undefined;

  constructor(
    private readonly market: Market,
    readonly listing: Listing,
    readonly bookType: BookType,
    private readonly nextSeqNum: () => bigint,
  ) {
    this.applId = `${listing.instrument.symbol}.${bookType}`;
  }

  open(): void {
    if (this.view) return;
    this.view = VIEWS[this.bookType](this.market, this.listing, `${this.applId}.`);
    this.refresh();
  }

  close(): void {
    this.view = undefined;
    this.entries.clear();
  }

  hear(event: MarketEvent): void {
    this.view?.hear?.(event);
  }

  /** Tells its followers what has changed. */
  refresh(): void {
    const time = this.market.clock.now();
    const changes: Change[] = [];
    for (const [id, values] of this.view?.candidates() ?? []) {
      const change = { id, before: this.entries.get(id), now: values && { time, ...values } };
      if (!differs(change)) continue;
      changes.push(change);
      if (change.now) this.entries.set(id, change.now);
      else this.entries.delete(id);
    }
    if (changes.length === 0) return;
    this.seqNum = this.nextSeqNum();
    for (const follower of this.followers) follower.update(changes);
  }

  snapshot(): (readonly [string, Entry])[] {
    return this.bookType === BookType.PriceDepth ? [...this.entries].sort(inBookOrder) : [...this.entries];
  }
}
