import { TradeTape, type MarketDisplay } from '../common/market-display.js';
import { levelsOf } from '../common/market-view.js';
import type { Dealer } from './market/dealer.js';
import { MAIN_ROOM } from './market/indications.js';

export function marketDisplay(dealer: Dealer): MarketDisplay {
  const tape = new TradeTape();
  dealer.listen((event) => event.type === 'trade' && tape.add(event.trade.instrument.symbol, event.trade));
  const idleWords = (): string => (dealer.phase === 'dealing' ? 'in a system outage' : 'outside fill hours');
  return {
    tape,
    symbols: () => [...dealer.settings.instruments.keys()],
    status: () => ({ words: dealer.idle ? idleWords() : 'dealing', trading: !dealer.idle }),
    depth: (symbol) =>
      levelsOf(
        dealer.indications.all().filter(({ instrument, room }) => instrument.symbol === symbol && room === MAIN_ROOM),
      ),
  };
}
