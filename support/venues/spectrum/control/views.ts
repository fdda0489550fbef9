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
      const lastTrade = statistics.last && {
        quantity: statistics.last.quantity,
        price: formatPrice(statistics.last.price),
      };
      return { ...levelsOf(shown), volume: statistics.volume?.quantity ?? 0, lastTrade };
    }),
    controlCommand('business-date', 'Show the business date and its settlement date', z.object({}), () => ({
      tradeDate: market.tradeDate,
      settlDate: market.settlDate,
    })),
    controlCommand('instruments', 'Show the instruments on the list', z.object({}), () => ({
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
