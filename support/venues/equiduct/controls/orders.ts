import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import type { Trade } from '../market/events.js';
import { Mistrades } from '../market/mistrades.js';
import type { Order } from '../market/order.js';
import { removeOrder } from '../market/resting.js';
import type { Market } from '../market/state.js';
import { cancelTrade } from '../market/trade-cancellation.js';
import { bookControl } from './book.js';
import { listingNamed } from './listing-command.js';

export function cancelByControl(market: Market, orders: readonly Order[]): void {
  for (const order of orders) removeOrder(market, order, 'cancelled', { text: 'Cancelled by market control' });
}

/** The book, and the cancellation of orders and trades. */
export function orderControls(market: Market, members: readonly string[]): ControlCommand[] {
  const mistrades = new Mistrades(market);
  const ofTrade = z.object({ trade: z.string().optional() });
  const TRADE = "by its Execution ID on the feed or either side's ExecID; the latest by default";

  function cancel(id: string | undefined, refusalOf?: (trade: Trade) => string | undefined): object {
    const trade = [...market.trades.values()].findLast(
      (each) => !each.cancelled && [undefined, each.id, each.aggressor.execId, each.resting.execId].includes(id),
    );
    if (!trade) throw new InputError(`There is no trade ${id ?? 'today'} that stands`);
    const refusal = refusalOf?.(trade);
    if (refusal) throw new InputError(`${trade.id} is not cancelled as a mistrade. ${refusal}`);
    cancelTrade(market, trade);
    return { trade: trade.id };
  }

  return [
    bookControl(market),
    controlCommand(
      'cancel-orders',
      "Cancel a member's orders, an instrument's, or everybody's; with an instrument alone, its quotes close too",
      z.object({ member: z.enum(members).optional(), symbol: z.string().optional() }),
      ({ member, symbol }) => {
        const listing = symbol === undefined ? undefined : listingNamed(market, symbol);
        const orders = market.orders.live(member).filter((order) => order.listing === (listing ?? order.listing));
        cancelByControl(market, orders);
        if (listing && member === undefined) market.emit({ type: 'book-cleared', listing });
        return { cancelled: orders.length };
      },
    ),
    controlCommand('cancel-trade', `Cancel a trade, ${TRADE}`, ofTrade, ({ trade }) => cancel(trade)),
    controlCommand('mistrade', `Cancel a trade if it qualifies as a mistrade, ${TRADE}`, ofTrade, ({ trade }) =>
      cancel(trade, (each) => mistrades.refusal(each)),
    ),
  ];
}
