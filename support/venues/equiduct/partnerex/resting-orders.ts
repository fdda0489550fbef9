import { outranks } from '../../../engine/book.js';
import { opposite, type Quantity } from '../../../values/quantity.js';
import type { Step } from '../market/continuous-trading.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import { showFill } from '../market/resting.js';
import type { Market } from '../market/state.js';
import { reportTrade } from '../market/trades.js';
import type { ReferenceTrade } from '../outside/outside-market.js';
import { allocate, declaredTakers, totalOf, type Allocation } from './allocation.js';
import type { Executor } from './execution.js';
import { allows } from './pricing.js';
import type { LiquidityProviders } from './providers.js';

export function tellSteps(market: Market, steps: readonly Step[]): void {
  for (const step of steps) {
    if (typeof step === 'function') step();
    else reportTrade(market, step);
  }
}

/**
 * Trading Rules Art. 34(2): PartnerEx limit orders in the hybrid book. They trade with a provider where they stand,
 * so each keeps its time stamp, and no move is there to report.
 */
export class RestingOrders {
  /** The instruments that have had one. */
  private readonly listings = new Set<Listing>();

  constructor(
    private readonly market: Market,
    private readonly providers: LiquidityProviders,
    private readonly executor: Executor,
  ) {
    const resubmit = ({ listing }: { listing: Listing }): void => market.afterwards(() => this.resubmit(listing));
    market.on({
      shown: ({ order }) => order.route === 'partnerex' && this.listings.add(order.listing),
      'reference-book': resubmit,
      'home-state': resubmit,
      phase: resubmit,
      'reference-trade': (event) => {
        if (event.mic === event.listing.instrument.homeMarket)
          market.afterwards(() => this.tradedThrough(event.listing, event));
      },
    });
  }

  /** Resubmits each order whose limit the other side of the EBBO has reached. */
  resubmit(listing: Listing): void {
    if (!this.listings.has(listing) || !this.providers.isOpen(listing)) return;
    const reached = this.reachedBy(listing, (order) => {
      const far = listing.outside.best(opposite(order.side));
      return far !== undefined && allows(order, far);
    });
    // They are as good as out of the book, so none stands in another's way.
    const ignored = new Set(reached);
    for (const order of reached)
      if (order.position) this.fill(order, allocate(order, declaredTakers(this.providers, order), ignored));
  }

  /** Art. 34(2) b. The home market's trade is shared among the orders in their priority. */
  private tradedThrough(listing: Listing, trade: ReferenceTrade): void {
    if (!this.providers.isOpen(listing)) return;
    let left: Quantity = trade.quantity;
    for (const order of this.reachedBy(listing, ({ side, price }) => outranks(side, price, trade.price))) {
      const allocations: Allocation[] = [];
      for (const to of declaredTakers(this.providers, order)) {
        const most = Math.min(left, to.capacity, order.remaining - totalOf(allocations));
        const quantity = most - (most % listing.instrument.lotSize);
        if (quantity > 0) allocations.push({ to, quantity, price: order.price! });
        left -= quantity;
      }
      this.fill(order, allocations);
    }
  }

  /** In priority, as deep into each side as a test of the price holds. */
  private reachedBy(listing: Listing, reached: (order: Order) => boolean): Order[] {
    const orders: Order[] = [];
    for (const side of ['buy', 'sell'] as const) {
      for (const level of listing.book.levels(side)) {
        if (!reached(level.orders.first!)) break;
        for (const order of level.orders)
          if (order.route === 'partnerex' && order.peg === undefined) orders.push(order);
      }
    }
    return orders;
  }

  private fill(order: Order, allocations: readonly Allocation[]): void {
    if (allocations.length === 0) return;
    const steps = this.executor.carryOut(order, allocations);
    showFill(this.market, order, totalOf(allocations));
    tellSteps(this.market, steps);
  }
}
