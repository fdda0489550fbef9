import type { HomePrice } from '../../outside/outside-market.js';
import type { TradeKind } from '../events.js';
import type { Listing } from '../listing.js';
import type { Market } from '../state.js';
import { netMarketOrders } from './netting.js';
import { OffsetOrders } from './offset-orders.js';
import { claimsAt, pairOff, tradePairs, type Claim, type Pair } from './pairing.js';

/**
 * Trading Rules Art. 19: the opening or the closing, at the home market's price. Market orders net, liquidity
 * providers take the other side of everything else, and what no provider takes is matched with itself.
 */
export function cross(market: Market, listing: Listing, kind: TradeKind, { price, filledAtPrice }: HomePrice): void {
  const offsets = new OffsetOrders(market, listing, price);
  const netting = netMarketOrders(listing);
  const pairs: Pair[] = [...netting.pairs];
  const [buys, sells] = (['buy', 'sell'] as const).map((side) => {
    const claims = [
      ...netting.balance.filter(({ order }) => order.side === side && !order.conditions.matchOnly),
      ...claimsAt(listing, side, price).filter(({ order }) => order.price !== undefined),
    ];
    const untaken: Claim[] = [];
    let homeFills = filledAtPrice ?? Infinity;
    for (const claim of claims) {
      const { order, open } = claim;
      const atPrice = order.price === price;
      const provider = offsets.allocate(order, open);
      if (provider === undefined || (atPrice && offsets.isSilent(provider))) {
        untaken.push(claim);
        continue;
      }
      const filled = atPrice ? Math.min(open, homeFills) : open;
      const quantity = filled - (filled % listing.instrument.lotSize);
      if (atPrice) homeFills -= quantity;
      if (quantity > 0) pairs.push({ orders: [order, offsets.offset(provider, order, quantity)], quantity });
    }
    return untaken;
  });
  tradePairs(market, kind, [...pairs, ...pairOff(buys!, sells!)], price);
}
