import { formatPrice, type Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';
import { MAX_QUANTITY, PRICE_LIMIT } from '../market/order-terms.js';
import { isLocked } from '../market/phase.js';
import { isOnTick, tickAt } from '../market/ticks.js';
import { BOTH_SIDES, type Quote, type QuoteChange } from './quote.js';

const NAMES = { buy: 'Bid', sell: 'Offer' } as const;

function priceFault({ tickBand }: Listing, side: Side, at: Price): string | undefined {
  if (at <= 0n || at >= PRICE_LIMIT)
    return `${NAMES[side]}Px must be above 0 and have at most 12 digits before the point`;
  if (isOnTick(tickBand, at)) return undefined;
  return `${NAMES[side]}Px ${formatPrice(at)} is not a multiple of the tick size, ${formatPrice(tickAt(tickBand, at))}`;
}

function sizeFault({ instrument, figures }: Listing, side: Side, size: Quantity): string | undefined {
  const name = `${NAMES[side]}Size`;
  if (size < figures.minimumQuoteSize)
    return `${name} must be at least the minimum quote size, ${figures.minimumQuoteSize}`;
  if (size > MAX_QUANTITY) return `${name} must be at most ${MAX_QUANTITY}`;
  return size % instrument.lotSize === 0
    ? undefined
    : `${name} must be a multiple of the lot size, ${instrument.lotSize}`;
}

/** FIX Specification 1.3.1 and 3.2.1: why a change is refused, if it is. */
export function changeFault(quote: Quote, change: QuoteChange, mayDisableRefresh: boolean): string | undefined {
  const { listing } = quote;
  const opens = change.action === 'open';
  if (isLocked(listing.phase) || (opens && listing.phase === 'trading-at-last')) return listing.state;
  const { tickMultiplier = 1 } = change;
  if (tickMultiplier < 0) return 'TickMultiplier must not be negative';
  if (tickMultiplier === 0 && !mayDisableRefresh) return `${quote.owner} may not turn quote refresh off`;

  const prices: Partial<Record<Side, Price>> = {};
  for (const side of BOTH_SIDES) {
    const standing = quote.sides[side];
    const at = (prices[side] = change.prices[side] ?? standing.price);
    if (opens && at === undefined) return `An open quote is two-sided, but it has no ${NAMES[side]}Px`;
    // A closed quote may be set up a piece at a time, so its old values matter only when it opens.
    const size = change.sizes[side] ?? (opens ? standing.remaining : undefined);
    const fault =
      (at === undefined ? undefined : priceFault(listing, side, at)) ??
      (size === undefined ? undefined : sizeFault(listing, side, size));
    if (fault) return fault;
  }
  return prices.buy && prices.sell && prices.buy >= prices.sell ? 'BidPx must be below OfferPx' : undefined;
}
