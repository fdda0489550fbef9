import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { Identifiers } from '../market/identifiers.js';
import type { Listing } from '../market/listing.js';
import { Order } from '../market/order.js';

export const BOTH_SIDES: readonly Side[] = ['buy', 'sell'];
export const DEFAULT_TICK_MULTIPLIER = 100;

/** What a Quote message asks for. Whatever is undefined stays as it is. */
export interface QuoteChange {
  readonly action: 'open' | 'amend' | 'close';
  readonly msgId?: string;
  readonly prices: Readonly<Record<Side, Price | undefined>>;
  readonly sizes: Readonly<Record<Side, Quantity | undefined>>;
  readonly tickMultiplier?: number;
}

/** Something that a market maker is told about its quote, other than a fill. */
export interface QuoteEvent {
  readonly type: 'quote';
  /** `depleted` fell under the minimum and could not be refreshed. `restated` has the new day's feed IDs. */
  readonly what: 'accepted' | 'refreshed' | 'restated' | 'closed' | 'depleted';
  readonly quote: Quote;
  readonly text?: string;
}

/** A market maker's registration in an instrument, with its standing prices. */
export class Quote {
  /** Each is in the hybrid book while the quote is open. Its price is undefined until one is given. */
  readonly sides: Readonly<Record<Side, Order>>;
  open = false;
  openedToday = false;
  /** Of the last Quote message, accepted or not. */
  lastMsgId: string | undefined;
  tickMultiplier = DEFAULT_TICK_MULTIPLIER;
  updated: Micros | undefined;
  /** The sides that it has entered today, and their volume, for the order-to-trade ratio. */
  entered = { number: 0, volume: 0 };

  constructor(
    readonly id: string,
    readonly owner: string,
    readonly listing: Listing,
    ids: Pick<Identifiers, 'feedId'>,
  ) {
    const terms = { type: 'limit', price: undefined, quantity: 0, timeInForce: 'day', capacity: 'P' } as const;
    const order = (side: Side): Order =>
      new Order({ ...terms, owner, clOrdId: '', listing, side, origin: 'quote', quoteId: id }, id, ids.feedId('H'));
    this.sides = { buy: order('buy'), sell: order('sell') };
  }

  /** The QuoteMsgID of the quote as it stands, or nothing. */
  get msgId(): string {
    return this.sides.buy.clOrdId;
  }

  /** Sets a side afresh, so that its fills count from here. Its price may change only while it is out of the book. */
  set(side: Side, price: Price | undefined, size: Quantity): void {
    const fresh = { price, quantity: size, remaining: size, cumQty: 0, value: 0n, end: undefined };
    Object.assign(this.sides[side], fresh);
  }
}
