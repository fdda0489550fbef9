import { depthOf, type MarketDisplay } from '../common/market-display.js';
import type { Listing } from './market/listing.js';
import type { Market } from './market/state.js';

function statusOf(market: Market, listing: Listing): string {
  if (!market.inSystemHours) return 'closed';
  if (!market.takesOrders(listing)) return market.emergency === 'halt' ? 'in an emergency halt' : 'halted';
  if (!market.isTrading(listing)) return 'in a quote-only period';
  return market.hours === 'Q' ? 'in market hours' : 'trading outside market hours';
}

export function marketDisplay(market: Market): MarketDisplay {
  return {
    tape: market.tape,
    symbols: () => [...market.listings.keys()],
    status(symbol) {
      const listing = market.listing(symbol);
      return { words: statusOf(market, listing), trading: market.isTrading(listing) };
    },
    depth: (symbol) =>
      depthOf(market.listing(symbol).book, ({ owner, remaining }) => (owner === 'displayed' ? remaining : 0)),
  };
}
