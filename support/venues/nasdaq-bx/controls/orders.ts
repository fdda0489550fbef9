import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { wholeNumber, yesOrNo } from '../../../input/scalars.js';
import type { Random } from '../../../values/random.js';
import { MILLISECOND } from '../../../values/time.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import { Flow, FLOW_KINDS, type FlowKind } from '../market/flow.js';
import type { Order } from '../market/listing.js';
import { NUMBER_STYLES } from '../market/numbers.js';
import * as Orders from '../market/orders.js';
import type { Market } from '../market/state.js';
import { breakTrade, isBreakable } from '../market/trades.js';
import { feedNumber, feedPrice, feedShares, mpid } from '../scalars.js';

const symbol = z.string();
const reference = feedNumber;
const kinds = z
  .string()
  .transform((text) => text.split(','))
  .pipe(z.array(z.enum(FLOW_KINDS)));

function report({ order, trades }: Orders.Outcome): object {
  return { reference: order && `${order.reference}`, matches: trades.map(({ matchNumber }) => `${matchNumber}`) };
}

/** BX has no order entry here, so market control stands in for the firms that trade. */
export function orderControls(market: Market, random: Random): ControlCommand[] {
  function order(number: bigint): Order {
    const found = market.orders.get(number);
    if (!found) throw new InputError(`There is no live order ${number}`);
    return found;
  }

  function play(name: string, events: number, only?: FlowKind[]): void {
    market.requireSystemHours();
    const flow = new Flow(market, market.listing(name), random);
    for (let done = 0; done < events && market.inSystemHours; done++) {
      market.clock.advanceBy(random.between(1, 10 * MILLISECOND));
      flow.act(only && random.pick(only));
    }
  }

  return [
    controlCommand(
      'add-order',
      'Enter an order. It trades if it can, and gives its reference number if it rests',
      z.object({
        symbol,
        side: z.enum(['buy', 'sell']),
        quantity: feedShares,
        price: feedPrice.optional(),
        kind: z.enum(Orders.ORDER_KINDS).default('displayed'),
        attribution: mpid.optional(),
      }),
      (request) => report(Orders.addOrder(market, market.listing(request.symbol), request)),
    ),
    controlCommand('reduce-order', 'Cancel some of an order', z.object({ reference, quantity: feedShares }), (given) =>
      Orders.reduceOrder(market, order(given.reference), given.quantity),
    ),
    controlCommand('delete-order', 'Cancel all of an order', z.object({ reference }), (given) =>
      Orders.deleteOrder(market, order(given.reference)),
    ),
    controlCommand(
      'replace-order',
      'Replace an order with one of a new size and price',
      z.object({ reference, quantity: feedShares, price: feedPrice, flash: yesOrNo.default(false) }),
      ({ reference, quantity, price, flash }) =>
        report(Orders.replaceOrder(market, order(reference), quantity, price, flash)),
    ),
    controlCommand(
      'execute-order',
      'Trade with one order, wherever it is in its queue, at its own price or another',
      z.object({ reference, quantity: feedShares, price: feedPrice.optional() }),
      ({ reference, quantity, price }) =>
        report({ trades: [Orders.executeOrder(market, order(reference), quantity, price)] }),
    ),
    controlCommand(
      'cancel-trade',
      'Break a trade, by its match number; the latest by default',
      z.object({ trade: feedNumber.optional() }),
      ({ trade: number }) => {
        const { trades } = market;
        const trade = number === undefined ? [...trades.values()].findLast(isBreakable) : trades.get(number);
        if (!trade) throw new InputError(`There is no trade ${number ?? 'today'} that can be broken`);
        breakTrade(market, trade);
        return { trade: `${trade.matchNumber}` };
      },
    ),
    controlCommand(
      'flow',
      `Play seeded events in a stock, some 5 ms apart: the usual mix, or a list of ${FLOW_KINDS.join(',')}`,
      z.object({ symbol, events: wholeNumber(1, 1_000_000), kinds: kinds.optional() }),
      (given) => play(given.symbol, given.events, given.kinds),
    ),
    controlCommand(
      'numbering',
      'Choose how reference and match numbers run, or the very next one of either',
      z.object({
        style: z.enum(NUMBER_STYLES).optional(),
        reference: reference.optional(),
        match: feedNumber.optional(),
      }),
      ({ style, reference, match }) => {
        const choices = [
          [market.references, reference],
          [market.matchNumbers, match],
        ] as const;
        const used = choices.find(([numbers, chosen]) => chosen !== undefined && numbers.isUsed(chosen));
        if (used) throw new InputError(`${used[1]} has been used today`);
        for (const [numbers, chosen] of choices) {
          numbers.style = style ?? numbers.style;
          numbers.chosen = chosen ?? numbers.chosen;
        }
      },
    ),
  ];
}
