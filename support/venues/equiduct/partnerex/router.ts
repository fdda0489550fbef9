import type { Random } from '../../../values/random.js';
import { SECOND } from '../../../values/time.js';
import {
  acknowledge,
  conclude,
  leastQuantity,
  matchOrder,
  type Entry,
  type Step,
} from '../market/continuous-trading.js';
import { isImmediate, SAFE, type NewOrder, type Order } from '../market/order.js';
import { workingPrice } from '../market/peg-price.js';
import { enterBook, leaveBook, removeOrder } from '../market/resting.js';
import type { Router } from '../market/seams.js';
import type { Market } from '../market/state.js';
import { admissionFault } from './admission.js';
import { allocate, declaredTakers, poolTakers, totalOf } from './allocation.js';
import { Executor } from './execution.js';
import { FairUsage } from './fair-usage.js';
import type { LiquidityProviders } from './providers.js';
import { RestingOrders, tellSteps } from './resting-orders.js';
import type { PartnerTerms, VbboSettings } from './settings.js';

/** Takes each order for PartnerEx, Zenith or ALP to where it trades or waits. */
export class VbboRouter implements Router {
  readonly resting: RestingOrders;
  private readonly executor: Executor;
  private readonly fairUsage: FairUsage;
  private readonly random: Random;
  /** Market orders that wait in the book as Safe orders. */
  private readonly safe = new WeakSet<Order>();

  constructor(
    private readonly market: Market,
    private readonly providers: LiquidityProviders,
    private readonly settings: VbboSettings,
    private readonly terms: ReadonlyMap<string, PartnerTerms>,
  ) {
    this.executor = new Executor(market, terms);
    this.fairUsage = new FairUsage(market, settings.fairUsage);
    this.resting = new RestingOrders(market, providers, this.executor);
    this.random = market.random.fork('pool');
  }

  refusal(request: NewOrder): string | undefined {
    return admissionFault(request, this.providers, this.fairUsage, this.terms.get(request.owner)!);
  }

  execute(order: Order, entry: Entry): void {
    const { market } = this;
    if (order.route === 'alp') {
      acknowledge(market, order, entry);
      return enterBook(market, order);
    }
    // A Safe order that follows its peg is still waiting, and its moves are not reported.
    if (this.safe.has(order) && entry.what === 'restated')
      return conclude(market, order, matchOrder(market, order), {});
    const steps = this.trade(order);
    if (isImmediate(order.timeInForce) || order.remaining === 0) return conclude(market, order, steps, entry);
    if (order.price === undefined) this.waitAsSafe(order);
    conclude(market, order, [...steps, ...matchOrder(market, order)], entry);
  }

  private trade(order: Order): Step[] {
    const { providers } = this;
    if (!providers.isOpen(order.listing)) return [];
    const takers =
      order.route === 'zenith' ? poolTakers(providers, order, this.random) : declaredTakers(providers, order);
    const allocations = allocate(order, takers);
    return totalOf(allocations) < leastQuantity(order) ? [] : this.executor.carryOut(order, allocations);
  }

  /** Trading Rules Art. 34(1). */
  private waitAsSafe(order: Order): void {
    order.peg = SAFE;
    order.price = workingPrice(order, SAFE);
    order.listing.pegs.add(order);
    if (!this.safe.has(order)) this.retryLater(order);
    this.safe.add(order);
  }

  private retryLater(order: Order): void {
    const { market, settings } = this;
    market.at(market.clock.now() + settings.safeOrderSeconds * SECOND, () => {
      // An amendment may have made it a limit order.
      if (order.end || !order.peg) return void this.safe.delete(order);
      if (order.listing.phase !== 'continuous') return this.retryLater(order);
      leaveBook(market, order);
      order.peg = order.price = undefined;
      tellSteps(market, this.trade(order));
      if (order.remaining > 0) removeOrder(market, order, 'cancelled', { text: 'No provider took the rest' });
    });
  }
}
