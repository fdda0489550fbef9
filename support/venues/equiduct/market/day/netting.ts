import type { Quantity } from '../../../../values/quantity.js';
import type { Listing } from '../listing.js';
import type { Order } from '../order.js';
import { removeOrder, showFill } from '../resting.js';
import type { Market } from '../state.js';
import { claimsAt, pairOff, type Claim, type Pair } from './pairing.js';

// Trading Rules Art. 8 iii and iv, and 19(3).

export interface Netting {
  readonly pairs: readonly Pair[];
  /** What is left of the market orders, which is all on one side. */
  readonly balance: readonly Claim[];
}

/** Matches the market orders with each other: a member's own first, then by time. It changes nothing. */
export function netMarketOrders(listing: Listing): Netting {
  const [buys, sells] = [claimsAt(listing, 'buy', undefined), claimsAt(listing, 'sell', undefined)];
  const own = [...new Set(buys.map(({ order }) => order.owner))].flatMap((owner) => {
    const owns = ({ order }: Claim): boolean => order.owner === owner;
    return pairOff(buys.filter(owns), sells.filter(owns));
  });
  return { pairs: [...own, ...pairOff(buys, sells)], balance: [...buys, ...sells].filter(({ open }) => open > 0) };
}

function cancelPart(market: Market, order: Order, quantity: Quantity): void {
  if (quantity === order.remaining) return removeOrder(market, order, 'cancelled', { text: 'Not matched in netting' });
  order.quantity -= quantity;
  order.remaining -= quantity;
  market.report('restated', order, { text: `${quantity} not matched in netting, and cancelled` });
  showFill(market, order, quantity);
}

/** Cancels the MOO or MOC quantity that no other market order matches. */
export function cancelUnmatched(market: Market, listing: Listing): void {
  for (const { order, open } of netMarketOrders(listing).balance)
    if (order.conditions.matchOnly) cancelPart(market, order, open);
}

/** A VBBO order that is cancelled in a freeze takes with it the MOO or MOC quantity that it was matched with. */
export function cancelInFreeze(market: Market, cancelled: Order, cancel: () => void): void {
  const { pairs } = netMarketOrders(cancelled.listing);
  cancel();
  for (const { orders, quantity } of pairs) {
    const other = orders.includes(cancelled) && orders.find((order) => order !== cancelled);
    if (other && other.conditions.matchOnly) cancelPart(market, other, quantity);
  }
  cancelUnmatched(market, cancelled.listing);
}
