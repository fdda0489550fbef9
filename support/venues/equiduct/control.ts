import { z } from 'zod';
import { InputError } from '../../input/input-error.js';
import { clockControl } from '../common/clock-control.js';
import { controlCommand, type ControlCommand } from '../common/control.js';
import { levelsOf } from '../common/market-view.js';
import { removeOrder } from './market/resting.js';
import type { Listing } from './market/listing.js';
import type { Market } from './market/state.js';
import { cancelTrade } from './market/trade-cancellation.js';
import { CALENDAR, nextDay, setPhase } from './market/trading-day.js';

export function marketControls(market: Market): ControlCommand[] {
  const ofSymbol = z.object({ symbol: z.string() });

  function listing(symbol: string): Listing {
    const instrument = market.directory.find({ symbol });
    if (typeof instrument === 'string') throw new InputError(instrument);
    return market.listings.get(instrument)!;
  }

  return [
    clockControl(CALENDAR, market.clock),
    controlCommand('book', "Show an instrument's visible book and the day's volume", ofSymbol, ({ symbol }) => {
      const { book } = listing(symbol);
      const orders = [...book.orders('buy'), ...book.orders('sell')];
      const trades = [...market.trades.values()].filter((trade) => trade.listing.book === book && !trade.cancelled);
      return {
        ...levelsOf(orders.map(({ side, price = 0n, displayed }) => ({ side, price, quantity: displayed }))),
        volume: trades.reduce((sum, trade) => sum + trade.quantity, 0),
      };
    }),
    controlCommand('suspend', 'Suspend an instrument', ofSymbol, ({ symbol }) =>
      setPhase(market, listing(symbol), 'suspended'),
    ),
    controlCommand('resume', 'Resume trading in an instrument', ofSymbol, ({ symbol }) =>
      setPhase(market, listing(symbol), 'continuous'),
    ),
    controlCommand(
      'cancel-orders',
      "Cancel a member's orders, or everybody's",
      z.object({ member: z.string().optional() }),
      ({ member }) => {
        const orders = market.orders.live(member);
        for (const order of orders) removeOrder(market, order, 'cancelled', { text: 'Cancelled by market control' });
        return { cancelled: orders.length };
      },
    ),
    controlCommand(
      'cancel-trade',
      "Cancel a trade, by its Execution ID on the feed or either side's ExecID; the latest by default",
      z.object({ trade: z.string().optional() }),
      ({ trade: id }) => {
        const trade = [...market.trades.values()].findLast(
          (each) => !each.cancelled && [undefined, each.id, each.aggressor.execId, each.resting.execId].includes(id),
        );
        if (!trade) throw new InputError(`There is no trade ${id ?? 'today'} that stands`);
        cancelTrade(market, trade);
        return { trade: trade.id };
      },
    ),
    controlCommand('new-day', 'End the day, and go on to 10:00 on the next trading day', z.object({}), () =>
      nextDay(market),
    ),
  ];
}
