import { depthOf, TradeTape, type MarketDisplay } from '../common/market-display.js';
import { listingOf } from './control/instruments.js';
import { listed } from './market/life-cycle.js';
import type { TradingStatus } from './market/listing.js';
import type { Market } from './market/state.js';

const WORDS: Readonly<Record<TradingStatus, string>> = {
  open: 'open for trading',
  closed: 'closed',
  halted: 'halted',
  maintenance: 'under maintenance',
  holiday: 'on holiday',
  'strike-adjustment': 'having its strike adjusted',
  suspended: 'suspended',
};

export function marketDisplay(market: Market): MarketDisplay {
  const tape = new TradeTape();
  market.listen((event) => {
    if (event.type === 'order' && event.what === 'filled' && event.fill?.aggressor)
      tape.add(event.order.listing.instrument.symbol, event.fill.trade);
  });
  return {
    tape,
    symbols: () => listed(market).map(({ instrument }) => instrument.symbol),
    status(symbol) {
      const { stage, status } = listingOf(market, symbol);
      return { words: stage === 'listed' ? WORDS[status] : stage.replace('-', ' '), trading: status === 'open' };
    },
    depth: (symbol) => depthOf(listingOf(market, symbol).book),
  };
}
