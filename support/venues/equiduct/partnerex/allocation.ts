import { outranks } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import { opposite, type Quantity } from '../../../values/quantity.js';
import type { Random } from '../../../values/random.js';
import type { Order } from '../market/order.js';
import type { Quote } from '../quotes/quote.js';
import type { Ignored } from '../vbbo/calculation.js';
import { allows, depthWithinLimit, priceFor } from './pricing.js';
import type { LiquidityProviders } from './providers.js';
import { capacityOf, takesSide, type Relationship } from './relationship.js';

/** A provider that would take some of an order. */
export interface Taker {
  readonly quote: Quote;
  readonly capacity: Quantity;
  /** Undefined in the pool. */
  readonly relationship?: Relationship;
}

/** Part of an order, and who takes it: a provider, or a resting ALP order. */
export interface Allocation {
  readonly to: Taker | Order;
  readonly quantity: Quantity;
  readonly price: Price;
}

/** Trading Rules Art. 28(3) and (4): the providers that a PartnerEx order tries, in turn. */
export function declaredTakers(providers: LiquidityProviders, order: Order): Taker[] {
  const { owner, listing, side, conditions } = order;
  if (providers.isExcluded(owner, listing)) return [];
  return providers.relationships.activeFor(owner, listing).flatMap((relationship) => {
    const { provider, minimum = 0 } = relationship;
    const suits = takesSide(relationship, opposite(side)) && order.quantity >= minimum;
    const quote = suits && provider === (conditions.provider ?? provider) && providers.quoteOf(provider, listing);
    return quote ? { quote, relationship, capacity: capacityOf(relationship, conditions.senderSubId) } : [];
  });
}

/** Art. 28(2). */
export function poolTakers(providers: LiquidityProviders, { listing, side }: Order, random: Random): Taker[] {
  const offers = providers.bestInPool(listing, opposite(side));
  if (offers.length === 0) return [];
  const { provider, quantity } = random.pick(offers);
  return [{ quote: providers.quoteOf(provider, listing)!, capacity: quantity }];
}

export function totalOf(allocations: readonly Allocation[]): Quantity {
  return allocations.reduce((sum, { quantity }) => sum + quantity, 0);
}

/** ALP orders come first, at their own prices, where those are no worse than the VBBO. */
function toAlpOrders(order: Order, ignored: Ignored | undefined): Allocation[] {
  const allocations: Allocation[] = [];
  const side = opposite(order.side);
  const reaches = order.route === 'partnerex' && !order.conditions.provider && order.listing.alpBook.best(side);
  const vbbo = reaches ? priceFor(order, order.remaining, 0, ignored) : undefined;
  let left = order.remaining;
  for (const to of vbbo === undefined ? [] : order.listing.alpBook.orders(side)) {
    const price = to.price!;
    if (left === 0 || outranks(side, vbbo, price) || !allows(order, price)) break;
    const quantity = Math.min(left, to.remaining);
    allocations.push({ to, quantity, price });
    left -= quantity;
  }
  return allocations;
}

/** Shares out an order on the market as it stands, and changes nothing: a FOK may yet find too little. */
export function allocate(order: Order, takers: readonly Taker[], ignored?: Ignored): Allocation[] {
  const allocations = toAlpOrders(order, ignored);
  const { lotSize } = order.listing.instrument;
  let provided = 0;
  for (const to of takers) {
    const most = Math.min(order.remaining - totalOf(allocations), to.capacity);
    for (const wanted of [most, Math.min(most, depthWithinLimit(order) - provided)]) {
      const quantity = wanted - (wanted % lotSize);
      const price = quantity > 0 ? priceFor(order, quantity, to.relationship?.improvement ?? 0, ignored) : undefined;
      if (price === undefined) break;
      if (!allows(order, price)) continue;
      allocations.push({ to, quantity, price });
      provided += quantity;
      break;
    }
  }
  return allocations;
}
