import type { Price } from '../../../values/price.js';
import { opposite, type Quantity } from '../../../values/quantity.js';
import { matchOrder, type Step } from '../market/continuous-trading.js';
import { Order, type NewOrder } from '../market/order.js';
import { showFill } from '../market/resting.js';
import type { Market } from '../market/state.js';
import { makeTrade } from '../market/trades.js';
import type { Quote } from '../quotes/quote.js';
import type { Allocation, Taker } from './allocation.js';
import { betterOrders } from './pricing.js';
import type { PartnerTerms } from './settings.js';

function onBehalfOf({ owner, listing, msgId }: Quote, quantity: Quantity, price: Price): Omit<NewOrder, 'side'> {
  return { owner, listing, clOrdId: msgId, capacity: 'P', type: 'limit', timeInForce: 'fok', quantity, price };
}

/** Turns allocations into trades, and tells nobody yet. FIX Specification 3.2.3. */
export class Executor {
  constructor(
    private readonly market: Market,
    private readonly terms: ReadonlyMap<string, PartnerTerms>,
  ) {}

  carryOut(order: Order, allocations: readonly Allocation[]): Step[] {
    return allocations.flatMap(({ to, quantity, price }) => {
      order.remaining -= quantity;
      if (to instanceof Order) return this.hitAlp(order, to, quantity, price);
      return [...this.sweep(order, to.quote, price), this.provide(order, to, quantity, price)];
    });
  }

  private hitAlp(order: Order, resting: Order, quantity: Quantity, price: Price): Step[] {
    resting.remaining -= quantity;
    const trade = makeTrade(this.market, 'alp', order, resting, quantity, price);
    return [() => showFill(this.market, resting, quantity), trade];
  }

  /** Trading Rules Art. 30(2) ii: one order for the provider takes all that is better than the price. */
  private sweep(order: Order, quote: Quote, price: Price): Step[] {
    const better = betterOrders(order, price);
    if (better.length === 0) return [];
    const { ids } = this.market;
    const quantity = better.reduce((sum, { remaining }) => sum + remaining, 0);
    const clearing = { account: this.terms.get(quote.owner)!.account };
    const terms = onBehalfOf(quote, quantity, better.at(-1)!.price!);
    const sweep = new Order({ ...terms, side: order.side, origin: 'sweep', clearing }, ids.orderId(), ids.feedId('H'));
    const steps = matchOrder(this.market, sweep);
    // Every one of its reports says Filled.
    sweep.end = 'filled';
    return steps;
  }

  private provide(order: Order, { quote, relationship }: Taker, quantity: Quantity, price: Price): Step {
    const side = opposite(order.side);
    const terms = { ...onBehalfOf(quote, quantity, price), side, timeInForce: 'day', quoteId: quote.id } as const;
    const provided = new Order({ ...terms, origin: 'provider' }, quote.id, quote.sides[side].feedId);
    provided.remaining = 0;
    const trade = makeTrade(this.market, 'vbbo', order, provided, quantity, price);
    if (relationship) {
      relationship.takenToday += quantity;
      trade.settlement = { location: relationship.settlement, settlType: relationship.settlType };
    }
    return trade;
  }
}
