import { depthOf, TradeTape, type MarketDisplay } from '../common/market-display.js';
import { isTrading, PHASES } from './market/phase.js';
import type { Market } from './market/state.js';

export function marketDisplay(market: Market): MarketDisplay {
  const tape = new TradeTape();
  const listings = new Map([...market.listings.values()].map((listing) => [listing.instrument.symbol, listing]));
  market.on({
    trade: ({ trade }) => tape.add(trade.listing.instrument.symbol, trade),
  });
  return {
    tape,
    symbols: () => [...listings.keys()],
    status(symbol) {
      const { phase } = listings.get(symbol)!;
      return { words: PHASES[phase].words, trading: isTrading(phase) };
    },
    depth: (symbol) => depthOf(listings.get(symbol)!.book),
  };
}
