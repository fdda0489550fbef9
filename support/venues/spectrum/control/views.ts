import { z } from 'zod';
import { formatPrice } from '../../../values/price.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import { levelsOf } from '../../common/market-view.js';
import { listed } from '../market/life-cycle.js';
import type { Market } from '../market/state.js';
import { listingOf, ofSymbol } from './instruments.js';

export function viewControls(market: Market): ControlCommand[] {
  return [
    controlCommand('book', "Show an instrument's tradeable book and its volume", ofSymbol, ({ symbol }) => {
      const { book, statistics } = listingOf(market, symbol);
      const shown = (['buy', 'sell'] as const).flatMap((side) =>
        book.orders(side).map(({ price, displayed }) => ({ side, price: price!, quantity: displayed })),
      );
      return { ...levelsOf(shown), volume: statistics.volume?.quantity ?? 0 };
    }),
    controlCommand('instruments', 'Show the business date and the instruments on the list', z.object({}), () => ({
      tradeDate: market.tradeDate,
      instruments: listed(market).map(({ instrument: { symbol, securityId, isin, demo }, stage, status, strike }) => ({
        symbol,
        securityId,
        isin,
        demo,
        stage,
        status,
        strike: strike === undefined ? undefined : formatPrice(strike),
      })),
    })),
  ];
}
