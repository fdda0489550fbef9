import { formatPrice, type Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import { fromEuros } from '../reference/figures.js';
import type { Listing } from './listing.js';
import type { Terms } from './order.js';
import { strays } from './price-monitoring.js';

/** Trading Rules Art. 4(6): the most that one order of a member may be. */
export interface PreTradeLimits {
  readonly quantity?: Quantity;
  /** In euros. */
  readonly value?: number;
  /** From the last reference price, in percent. */
  readonly priceDeviation?: Price;
}

export function limitFault(limits: PreTradeLimits | undefined, listing: Listing, terms: Terms): string | undefined {
  if (!limits) return undefined;
  const { quantity, value, priceDeviation } = limits;
  const { referencePrice, figures } = listing;
  const price = terms.price ?? referencePrice;
  if (quantity && terms.quantity > quantity) return `OrderQty is over the pre-trade limit of ${quantity}`;
  if (value && price * BigInt(terms.quantity) > fromEuros(figures, value))
    return `The order's value is over the pre-trade limit of EUR ${value}`;
  if (!priceDeviation || !strays(price, referencePrice, priceDeviation)) return undefined;
  return `Price is over the pre-trade limit of ${formatPrice(priceDeviation)}% from ${formatPrice(referencePrice)}`;
}
