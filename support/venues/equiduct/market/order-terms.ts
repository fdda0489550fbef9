import { formatPrice, price, stepOf, type Price } from '../../../values/price.js';
import type { Micros } from '../../../values/time.js';
import type { TimeInForce } from '../../common/driver/order-asks.js';
import { fromEuros } from '../reference/figures.js';
import type { Listing } from './listing.js';
import { isImmediate, isStop, type NewOrder, type Terms } from './order.js';
import { isAuction, type Phase } from './phase.js';
import { isOnTick, tickAt } from './ticks.js';

// Each function gives the reason why an order cannot be as it is, if there is one.

type Subject = Pick<NewOrder, 'listing' | 'side' | 'peak' | 'route' | 'conditions'>;

// The most that the feed's long forms can carry.
export const MAX_QUANTITY = 9_999_999_999;
export const PRICE_LIMIT = price('1000000000000');
/** In euros: Art. 8 of regulation 2017/587. */
const MINIMUM_ICEBERG_VALUE = 10_000;
const BEFORE_OPENING: readonly Phase[] = ['post-close', 'pre-open', 'opening-call', 'opening-auction'];
const WITHOUT_PROVIDER = ['gfs', 'ato', 'atc', 'fok', 'ioc'];

function quantityFault(name: string, quantity: number, { instrument: { lotSize } }: Listing): string | undefined {
  if (!(quantity > 0 && quantity <= MAX_QUANTITY)) return `${name} must be a whole number from 1 to ${MAX_QUANTITY}`;
  return quantity % lotSize === 0 ? undefined : `${name} must be a multiple of the lot size, ${lotSize}`;
}

function priceFault(name: string, at: Price | undefined, { tickBand }: Listing): string | undefined {
  if (at === undefined || at <= 0n || at >= PRICE_LIMIT)
    return `${name} must be above 0 and have at most 12 digits before the point`;
  if (isOnTick(tickBand, at)) return undefined;
  return `${name} ${formatPrice(at)} is not a multiple of the tick size, ${formatPrice(tickAt(tickBand, at))}`;
}

const NOT_AT_BEST: readonly TimeInForce[] = ['ioc', 'fok'];
const NOT_ON_STOPS: readonly TimeInForce[] = ['ato', 'atc', 'ioc', 'fok'];

/** FIX Specification 4.3.2. */
export function forbiddenTimesInForce(type: Terms['type']): readonly TimeInForce[] {
  return type === 'at-best' ? NOT_AT_BEST : isStop(type) ? NOT_ON_STOPS : [];
}

/** Trading Rules Art. 7 to 10. */
export function validityFault({ listing, route }: Subject, terms: Terms, now: Micros): string | undefined {
  const { type, timeInForce, expireTime } = terms;
  const { phase, instrument } = listing;
  const immediate = isImmediate(timeInForce);
  if (forbiddenTimesInForce(type).includes(timeInForce))
    return `An order of this type cannot be ${timeInForce.toUpperCase()}`;
  if (instrument.allDayProviders.length === 0 && !WITHOUT_PROVIDER.includes(timeInForce))
    return `${instrument.symbol} has no liquidity provider in the opening: an order must be GFS, ATO, ATC, FOK or IOC`;
  if (timeInForce === 'gtd' && !((expireTime ?? 0) > now)) return 'ExpireTime must be in the future';
  if (phase === 'continuous') return undefined;
  if (timeInForce === 'gfs') return `GFS is valid only in continuous trading, and ${listing.state}`;
  const forVbbo = route === 'partnerex' || route === 'zenith';
  if (immediate && (BEFORE_OPENING.includes(phase) || (forVbbo && (isAuction(phase) || phase === 'trading-at-last'))))
    return `This IOC or FOK order is not valid while ${listing.state}`;
  return undefined;
}

/** FIX Specification 4.3.2. */
export function stopPxFault({ listing, side }: Subject, { stopPx }: Terms): string | undefined {
  const { referencePrice } = listing;
  const fault = priceFault('StopPx', stopPx, listing);
  if (fault || (side === 'buy' ? stopPx! > referencePrice : stopPx! < referencePrice)) return fault;
  return `StopPx must be ${side === 'buy' ? 'above' : 'below'} the last reference price, ${formatPrice(referencePrice)}`;
}

/** Trading Rules Art. 6 iii. */
function icebergFault({ listing, peak = 0 }: Subject, { type, price = 0n, quantity }: Terms): string | undefined {
  const { minimumPeak } = listing.instrument;
  if (type !== 'limit') return 'MaxFloor is valid only for limit orders';
  if (peak < minimumPeak || peak > quantity) return `MaxFloor must be from ${minimumPeak} to OrderQty`;
  if (price * BigInt(quantity) < fromEuros(listing.figures, MINIMUM_ICEBERG_VALUE))
    return `An iceberg order must be worth at least EUR ${MINIMUM_ICEBERG_VALUE}`;
  return quantityFault('MaxFloor', peak, listing);
}

/** Quantity and price, on entry and after any amendment. */
export function termsFault(order: Subject, terms: Terms): string | undefined {
  const { listing, side, peak } = order;
  const { type, price, stopPx = 0n } = terms;
  const fault =
    quantityFault('OrderQty', terms.quantity, listing) ??
    (type === 'limit' || type === 'stop-limit' ? priceFault('Price', price, listing) : undefined);
  if (fault) return fault;
  if (type === 'stop-limit' && (side === 'buy' ? price! < stopPx : price! > stopPx))
    return `The Price of a stop limit must be at or ${side === 'buy' ? 'above' : 'below'} its StopPx`;
  return peak === undefined ? undefined : icebergFault(order, terms);
}

/** What only a new order can say. */
export function conditionsFault({ conditions, peg, type, timeInForce, ...order }: NewOrder): string | undefined {
  if (peg && peg.offset % stepOf(4) !== 0n) return 'PegOffsetValue may have at most 4 decimals';
  const { minQty, matchOnly, stopOnQuote, preventsSelfMatch } = conditions ?? {};
  if (minQty !== undefined && !(timeInForce === 'ioc' && minQty > 0 && minQty <= order.quantity))
    return 'MinQty is valid only for an IOC order, from 1 to OrderQty';
  if (matchOnly && !(type === 'market' && (timeInForce === 'ato' || timeInForce === 'atc')))
    return 'MatchOnly is valid only for ATO and ATC market orders';
  if (stopOnQuote && !isStop(type)) return 'StopOnQuote is valid only for stop orders';
  return preventsSelfMatch && order.capacity !== 'P' ? 'Only a principal order can prevent self-matching' : undefined;
}
