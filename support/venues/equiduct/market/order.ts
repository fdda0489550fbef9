import type { Interest } from '../../../engine/book.js';
import { divideRounded, stepOf, type Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { TimeInForce } from '../../common/driver/order-asks.js';
import type { Listing } from './listing.js';

export type OrderType = 'market' | 'limit' | 'stop-loss' | 'stop-limit' | 'pegged' | 'at-best';
export type Capacity = 'A' | 'P';

/** The mechanism that an order is meant for. */
export type Route = 'hybrid' | 'partnerex' | 'zenith' | 'alp';

/**
 * Who made it: a member's request, or the venue for a market maker. That is one side of its quote, its side of a
 * VBBO trade, a sweep before one, or an offset order in a cross.
 */
export type Origin = 'member' | 'quote' | 'provider' | 'sweep' | 'offset';

export interface Peg {
  /** The side that it follows: `far` is the offer for a buy. */
  readonly side: 'far' | 'near';
  /** The EBBO without the hybrid book, or the primary market's BBO. */
  readonly source: 'ebbo' | 'pbbo';
  readonly offset: Price;
}

/** Trading Rules Art. 6 v. */
export const SAFE: Peg = { side: 'far', source: 'ebbo', offset: 0n };

/** What an amendment can change. */
export interface Terms {
  readonly type: OrderType;
  readonly price: Price | undefined;
  /** The total, including what has traded. */
  readonly quantity: Quantity;
  readonly timeInForce: TimeInForce;
  readonly stopPx?: Price;
  readonly expireTime?: Micros;
}

/** Clearing details, which the venue only checks and echoes. */
export interface Clearing {
  readonly account?: string;
  readonly acctIdSource?: string;
  readonly handlingType?: string;
}

/** What few orders have, and no amendment changes. */
export interface Conditions {
  /** The least that an IOC will trade. */
  readonly minQty?: Quantity;
  /** MOO or MOC: it trades only with other market orders. */
  readonly matchOnly?: boolean;
  readonly stopOnQuote?: boolean;
  readonly preventsSelfMatch?: boolean;
  readonly marketMaking?: boolean;
  readonly algorithmic?: boolean;
  /** The one liquidity provider that a PartnerEx order is directed to. */
  readonly provider?: string;
  readonly senderSubId?: string;
}

export interface NewOrder extends Terms {
  readonly owner: string;
  /** Empty if the venue made the order and has none to give it. */
  readonly clOrdId: string;
  readonly listing: Listing;
  readonly side: Side;
  readonly capacity: Capacity;
  readonly clearing?: Clearing;
  readonly route?: Route;
  readonly origin?: Origin;
  /** The market maker's, on an order that the venue made. */
  readonly quoteId?: string;
  readonly peak?: Quantity;
  readonly peg?: Peg;
  readonly conditions?: Conditions;
}

/** AvgPx has as many decimals as the longest price on the feed. */
const AVG_PX_STEP = stepOf(7);
const NO_CONDITIONS: Conditions = {};

export function isStop(type: OrderType): boolean {
  return type === 'stop-loss' || type === 'stop-limit';
}

export function isImmediate(timeInForce: TimeInForce): boolean {
  return timeInForce === 'ioc' || timeInForce === 'fok';
}

export class Order implements Interest {
  readonly owner: string;
  readonly listing: Listing;
  readonly side: Side;
  readonly capacity: Capacity;
  readonly clearing: Clearing | undefined;
  readonly route: Route;
  readonly origin: Origin;
  readonly quoteId: string | undefined;
  readonly peak: Quantity | undefined;
  readonly conditions: Conditions;
  /** The last accepted one. */
  clOrdId: string;
  type: OrderType;
  /** The price that it works at, which the venue sets for a peg. Undefined while it is a market order. */
  price: Price | undefined;
  quantity: Quantity;
  timeInForce: TimeInForce;
  stopPx: Price | undefined;
  expireTime: Micros | undefined;
  /** Also set when the venue makes it a Safe order. */
  peg: Peg | undefined;
  /** Kept for when the peg's reference is missing. */
  lastPegPrice: Price | undefined = undefined;
  /** A stop that waits for its trigger. */
  untriggered: boolean;
  /** Its time stamp, as a rank: lower is older. */
  stamp = 0;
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
    this.route = request.route ?? 'hybrid';
    this.origin = request.origin ?? 'member';
    this.quoteId = request.quoteId;
    this.peak = request.peak;
    this.conditions = request.conditions ?? NO_CONDITIONS;
    this.clOrdId = request.clOrdId;
    this.type = request.type;
    this.price = request.price;
    this.quantity = this.remaining = request.quantity;
    this.timeInForce = request.timeInForce;
    this.stopPx = request.stopPx;
    this.expireTime = request.expireTime;
    this.peg = request.peg;
    this.untriggered = isStop(request.type);
  }

  get avgPx(): Price {
    return this.cumQty === 0 ? 0n : divideRounded(this.value, this.cumQty, AVG_PX_STEP);
  }

  /** Whether, in continuous trading, what does not trade at once is cancelled. */
  get immediate(): boolean {
    return this.price === undefined || isImmediate(this.timeInForce);
  }

  /** Counts a fill or, with a quantity below zero, takes one back. */
  book(quantity: Quantity, price: Price): void {
    this.cumQty += quantity;
    this.value += BigInt(quantity) * price;
  }
}
