import { outranks } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import type { Market } from '../market/state.js';
import { weightedPrice } from './calculation.js';
import { VBBO_SIZES, type VbboPrice, type VbboSize } from './events.js';

/** One side of one instrument, as last published. */
class PublishedSide {
  readonly prices = new Map<VbboSize, VbboPrice>();
  /** Nothing worse than this went into any of the prices. Undefined if any level would. */
  reach: Price | undefined;
  stale = false;

  constructor(
    readonly listing: Listing,
    readonly side: Side,
  ) {}
}

/** The quantity that a size stands for at present, if any. */
export type SizeOf = (listing: Listing, size: VbboSize, side: Side) => Quantity | undefined;

export const marketSizes: SizeOf = ({ figures }, size) =>
  size === 'RMS' ? figures.retailMarketSize : size === 'SMS' ? figures.standardMarketSize : undefined;

/** The VBBO that the feeds show. Changes are noted as they happen, and worked out once when the command is over. */
export class PublishedVbbo {
  sizeOf = marketSizes;
  private readonly sides = new Map<Listing, Record<Side, PublishedSide>>();
  private stale: PublishedSide[] = [];

  constructor(private readonly market: Market) {
    for (const listing of market.listings.values())
      this.sides.set(listing, { buy: new PublishedSide(listing, 'buy'), sell: new PublishedSide(listing, 'sell') });
    market.on({
      shown: ({ order }) => this.changed(order, true),
      withdrawn: ({ order }) => this.changed(order, false),
      trade: ({ trade }) => this.touch(trade.listing),
      phase: ({ listing }) => this.touch(listing),
      'reference-book': ({ listing }) => this.touch(listing),
      settled: () => this.publish(),
      'day-started': () => {
        for (const { buy, sell } of this.sides.values()) for (const { prices } of [buy, sell]) prices.clear();
      },
    });
  }

  /** What was last told in a `vbbo` event. The day starts with none. */
  current(listing: Listing, size: VbboSize, side: Side): VbboPrice | undefined {
    return this.sides.get(listing)![side].prices.get(size);
  }

  /** Something changed that bears on every price of the instrument. */
  touch(listing: Listing): void {
    const { buy, sell } = this.sides.get(listing)!;
    this.markStale(buy);
    this.markStale(sell);
  }

  /** Tells each price that has changed. */
  publish(): void {
    if (this.stale.length === 0) return;
    const { stale } = this;
    this.stale = [];
    for (const each of stale) this.recompute(each);
  }

  private changed({ listing, side, price, route }: Order, added: boolean): void {
    const published = this.sides.get(listing)![side];
    const { reach } = published;
    // More at the last price that counts cannot move an average, but less can.
    const counts = reach === undefined || (added ? outranks(side, price, reach) : !outranks(side, reach, price));
    if (counts && route !== 'alp') this.markStale(published);
  }

  private markStale(published: PublishedSide): void {
    if (!published.stale) this.stale.push(published);
    published.stale = true;
  }

  private recompute(published: PublishedSide): void {
    const { listing, side, prices } = published;
    published.stale = false;
    let largest = 0;
    for (const size of VBBO_SIZES) {
      const quantity = this.sizeOf(listing, size, side);
      const weighted = quantity ? weightedPrice(listing, side, quantity) : undefined;
      if (quantity && quantity > largest) [largest, published.reach] = [quantity, weighted?.reach];
      const before = prices.get(size);
      const now = quantity && weighted ? { price: weighted.price, quantity } : undefined;
      if (before?.price === now?.price && before?.quantity === now?.quantity) continue;
      if (now) prices.set(size, now);
      else prices.delete(size);
      this.market.emit({ type: 'vbbo', listing, size, side, before, now });
    }
  }
}
