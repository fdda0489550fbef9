import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { positivePrice, wholeNumber } from '../../../input/scalars.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import type { Login } from '../../common/settings.js';
import type { Trade } from '../market/events.js';
import { cancelOrders, enterOrder } from '../market/orders.js';
import { cancelQuotes, indicate } from '../market/quotes.js';
import type { Market } from '../market/state.js';
import { reviseTrade } from '../market/trade-corrections.js';
import { PartyRole } from '../order-entry/dictionary.js';
import { listingOf, liveListingOf, ofSymbol } from './instruments.js';

export const BY_CONTROL = 'Cancelled by market control';

const side = z.enum(['buy', 'sell']);

function tradeNamed({ trades }: Market, id: string | undefined): Trade {
  const trade = trades.findLast((each) => [undefined, each.id, ...each.fills.map(({ execId }) => execId)].includes(id));
  if (trade) return trade;
  throw new InputError(`No trade ${id === undefined ? '' : `${id} `}of this trading session stands`);
}

export function knownMember(logins: readonly Login[]): z.ZodType<string> {
  return z.enum(logins.map(({ id }) => id));
}

export function tradingControls(market: Market, logins: readonly Login[]): ControlCommand[] {
  const member = knownMember(logins);
  const ofMember = z.object({ member: member.optional() });
  const ofTrade = z.object({ trade: z.string().optional() });
  let entered = 0;
  return [
    controlCommand('cancel-orders', "Cancel a member's orders, or everybody's", ofMember, (given) => ({
      cancelled: cancelOrders(market, market.orders.live(given.member), BY_CONTROL),
    })),
    controlCommand('cancel-quotes', "Cancel a market maker's quotes, or everybody's", ofMember, (given) => ({
      cancelled: cancelQuotes(market, BY_CONTROL, { owner: given.member }),
    })),
    controlCommand('cancel-trade', 'Bust a trade, by TrdMatchID or ExecID; the latest by default', ofTrade, (given) => {
      const trade = tradeNamed(market, given.trade);
      reviseTrade(market, trade, 0, trade.price);
      return { trade: trade.id };
    }),
    controlCommand(
      'correct-trade',
      'Give a trade another price or a smaller quantity; the latest by default',
      z.object({ price: positivePrice.optional(), quantity: wholeNumber(1).optional(), ...ofTrade.shape }),
      (given) => {
        const trade = tradeNamed(market, given.trade);
        const { quantity = trade.quantity, price = trade.price } = given;
        if (quantity > trade.quantity) throw new InputError(`The quantity can only go down from ${trade.quantity}`);
        if (quantity === trade.quantity && price === trade.price) throw new InputError('That would change nothing');
        reviseTrade(market, trade, quantity, price);
        return { trade: trade.id };
      },
    ),
    controlCommand(
      'enter-order',
      'Enter a Day limit order for a member, as the exchange',
      z.object({ member, side, quantity: wholeNumber(1), ...ofSymbol.shape, price: positivePrice }),
      ({ member: owner, side, quantity, symbol, price }) => {
        let clOrdId: string;
        do clOrdId = `SPEX-${++entered}`;
        while (!market.orders.claim(owner, clOrdId));
        const parties = [{ id: owner, source: 'D', role: PartyRole.Broker }];
        const origin = { owner, clOrdId, listing: listingOf(market, symbol), side, parties, byExchange: true };
        const refused = enterOrder(market, origin, { quantity, price, timeInForce: 'day' });
        if (refused) throw new InputError(refused.text);
        return { clOrdId };
      },
    ),
    controlCommand(
      'indicate',
      'Show an indicative bid (buy) or offer (sell) or, without a price, take it away',
      ofSymbol.extend({ side, price: positivePrice.optional(), quantity: wholeNumber(1).default(100) }),
      ({ symbol, side, price, quantity }) => indicate(market, liveListingOf(market, symbol), side, price, quantity),
    ),
  ];
}
