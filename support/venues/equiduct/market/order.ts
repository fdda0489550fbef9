import type { Interest } from '../../../engine/book.js';
import { divideRounded, stepOf, type Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { TimeInForce } from '../../common/driver/order-asks.js';
import type { Listing } from './listing.js';

export type OrderType = 'market' | 'limit';
export type Capacity = 'A' | 'P';

/** What an amendment can change. */
export interface Terms {
  readonly type: OrderType;
  readonly price: Price | undefined;
  /** The total, including what has traded. */
  readonly quantity: Quantity;
  readonly timeInForce: TimeInForce;
}

/** Clearing details, which the venue only checks and echoes. */
export interface Clearing {
  readonly account?: string;
  readonly acctIdSource?: string;
  readonly handlingType?: string;
}

export interface NewOrder extends Terms {
  readonly owner: string;
  readonly clOrdId: string;
  readonly listing: Listing;
  readonly side: Side;
  readonly capacity: Capacity;
  readonly clearing: Clearing | undefined;
}

/** AvgPx has as many decimals as the longest price on the feed. */
const AVG_PX_STEP = stepOf(7);

export class Order implements Interest {
  readonly owner: string;
  readonly listing: Listing;
  readonly side: Side;
  readonly capacity: Capacity;
  readonly clearing: Clearing | undefined;
  /** The last accepted one. */
  clOrdId: string;
  type: OrderType;
  price: Price | undefined;
  quantity: Quantity;
  timeInForce: TimeInForce;
  remaining: Quantity;
  displayed: Quantity = 0;
  position: Interest['position'] = undefined;
  cumQty: Quantity = 0;
  /** The sum of quantity times price over its fills. */
  value: Price = 0n;
  /** How it ended, once it has. */
  end: 'filled' | 'cancelled' | 'expired' | undefined = undefined;

  constructor(
    request: NewOrder,
    readonly orderId: string,
    /** Its ID on the feed, for the day. */
    public feedId: string,
  ) {
    this.owner = request.owner;
    this.listing = request.listing;
    this.side = request.side;
    this.capacity = request.capacity;
    this.clearing = request.clearing;
    this.clOrdId = request.clOrdId;
    this.type = request.type;
    this.price = request.price;
    this.quantity = this.remaining = request.quantity;
    this.timeInForce = request.timeInForce;
  }

  get avgPx(): Price {
    return this.cumQty === 0 ? 0n : divideRounded(this.value, this.cumQty, AVG_PX_STEP);
  }

  /** Whether what does not trade at once is cancelled. */
  get immediate(): boolean {
    return this.type === 'market' || this.timeInForce === 'ioc' || this.timeInForce === 'fok';
  }

  /** Counts a fill or, with a quantity below zero, takes one back. */
  book(quantity: Quantity, price: Price): void {
    this.cumQty += quantity;
    this.value += BigInt(quantity) * price;
  }
}
