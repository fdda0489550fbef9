import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';
import { restate, serialId, type Priced } from './price-entries.js';
import type { Ports } from './publisher.js';

type Levels = Map<Price, Priced & { readonly id: string }>;

/** The reference markets' part of the Market by Limit feed: one order for their total at each price. */
export class ReferenceLevels {
  private readonly shown = new Map<Listing, Record<Side, Levels>>();
  private serial = 0;

  constructor(private readonly ports: Ports) {}

  /** A new session has shown nothing yet. */
  forget(): void {
    this.shown.clear();
  }

  update(listing: Listing): void {
    const before = this.shown.get(listing);
    this.shown.set(listing, {
      buy: this.updateSide(listing, 'buy', before?.buy),
      sell: this.updateSide(listing, 'sell', before?.sell),
    });
  }

  private updateSide(listing: Listing, side: Side, before: Levels = new Map()): Levels {
    const publisher = this.ports(listing);
    const totals = new Map<Price, Quantity>();
    for (const { price, quantity } of listing.outside.depth[side])
      totals.set(price, (totals.get(price) ?? 0) + quantity);
    for (const [price, gone] of before)
      if (!totals.has(price)) restate(publisher, { id: gone.id, side, listing }, gone, undefined);
    const now: Levels = new Map();
    for (const [price, quantity] of totals) {
      const id = before.get(price)?.id ?? serialId('L', ++this.serial);
      now.set(price, { id, price, quantity });
      restate(publisher, { id, side, listing }, before.get(price), now.get(price));
    }
    return now;
  }
}
