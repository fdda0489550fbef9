import { price, type Price } from '../../../values/price.js';
import { opposite, type Quantity, type Side } from '../../../values/quantity.js';
import type { Random } from '../../../values/random.js';
import { weighted } from '../../common/background.js';
import type { Listing, Order } from './listing.js';
import { addOrder, deleteOrder, executeOrder, isMarketable, reduceOrder, replaceOrder } from './orders.js';
import type { OrderRequest } from './orders.js';
import type { Market } from './state.js';
import { breakTrade, isBreakable } from './trades.js';

export const HIGHEST_PRICE = price('200000');
const CENT = price('0.01');
/** Beyond this many orders in a stock, firms pull their oldest before they add more. */
const DEEPEST = 80;

/** How often each thing happens, in a thousand. */
const WEIGHTS = {
  adds: 340,
  'attributed-adds': 80,
  'hidden-orders': 25,
  'flash-orders': 20,
  executions: 70,
  'price-improvements': 10,
  cancels: 50,
  deletes: 280,
  replaces: 125,
  breaks: 0,
  'cross-orders': 0,
};

export type FlowKind = keyof typeof WEIGHTS;

export const FLOW_KINDS = Object.keys(WEIGHTS) as FlowKind[];

/** Other firms at work in one stock, around a value that they agree on. */
export class Flow {
  value: Price;
  readonly tick: Price;

  constructor(
    private readonly market: Market,
    readonly listing: Listing,
    private readonly random: Random,
  ) {
    const { lastPrice } = listing;
    this.tick = lastPrice < 100n * CENT ? CENT / 100n : CENT * (1n + lastPrice / price('100'));
    this.value = this.bounded(lastPrice - (lastPrice % this.tick));
  }

  /** The usual mix unless a kind is given. Where that kind cannot happen, an order is added instead. */
  act(kind = weighted<FlowKind>(this.random, WEIGHTS)): void {
    const { market, listing } = this;
    if (!market.takesOrders(listing)) return;
    if (listing.orders.size > DEEPEST) deleteOrder(market, listing.orders.values().next().value!);
    if (!this.attempt(kind)) this.add({ kind: 'displayed' });
  }

  /** The value moves by so many ticks, and the orders that it leaves on the wrong side are taken. */
  move(ticks: number): void {
    const { market, listing, tick } = this;
    this.value = this.bounded(this.value + BigInt(ticks) * tick);
    if (!market.isTrading(listing)) return;
    const side = ticks > 0 ? 'buy' : 'sell';
    if (isMarketable(listing, side, this.value))
      addOrder(market, listing, { kind: 'immediate', side, quantity: this.lots(2000), price: this.value });
  }

  private attempt(kind: FlowKind): unknown {
    const { market, listing, random } = this;
    const { marketMakers, crossEligible } = listing.stock;
    switch (kind) {
      case 'adds':
        return false;
      case 'attributed-adds':
        return this.add({ kind: 'displayed', attribution: random.pick([...marketMakers, 'BRKA', 'BRKB']) });
      case 'hidden-orders':
        return this.add({ kind: 'hidden' }, 1);
      case 'flash-orders':
        return this.add({ kind: 'flash' }, 1);
      case 'cross-orders': {
        const limit = random.chance(40) ? undefined : this.away('sell', random.between(-10, 10));
        return crossEligible && market.nextCross && this.add({ kind: 'cross', price: limit });
      }
      case 'executions':
        return market.isTrading(listing) && this.take();
      case 'breaks': {
        const trade = random.pick(listing.trades.slice(-20).filter(isBreakable));
        if (trade) breakTrade(market, trade);
        return trade;
      }
      default: {
        const order = random.pick(listing.displayed);
        return order && this.change(kind, order);
      }
    }
  }

  private change(kind: FlowKind, order: Order): boolean {
    const { market, listing, random } = this;
    const part = Math.min(this.lots(random.between(1, 3)), order.remaining);
    if (kind === 'replaces') replaceOrder(market, order, this.size(), this.resting(order.side, 8));
    else if (kind === 'deletes') deleteOrder(market, order);
    else if (kind === 'cancels' && part < order.remaining) reduceOrder(market, order, part);
    else if (kind === 'price-improvements' && market.isTrading(listing)) {
      const best = listing.book.orders(order.side).find(({ owner }) => owner === 'displayed')!;
      const half = this.tick < CENT ? this.tick : CENT / 2n;
      const improved = best.price! + (best.side === 'buy' ? half : -half);
      executeOrder(market, best, Math.min(part, best.remaining), this.bounded(improved));
    } else return false;
    return true;
  }

  private add(request: Pick<OrderRequest, 'kind' | 'attribution' | 'price'>, depth = 8): boolean {
    const side = this.side();
    addOrder(this.market, this.listing, { side, quantity: this.size(), price: this.resting(side, depth), ...request });
    return true;
  }

  private take(): boolean {
    const { market, listing } = this;
    const side = this.side();
    const price = listing.book.best(opposite(side))?.price;
    if (price !== undefined) addOrder(market, listing, { kind: 'immediate', side, price, quantity: this.size(4) });
    return price !== undefined;
  }

  /** A price that does not trade at once. While there is only quoting, prices overlap, so that there is a cross. */
  private resting(side: Side, depth: number): Price {
    const { market, listing, random } = this;
    if (!market.isTrading(listing)) return this.away(side, random.between(-3, depth));
    const wanted = this.away(side, Math.min(random.between(1, depth), random.between(1, depth)));
    if (!isMarketable(listing, side, wanted)) return wanted;
    return this.bounded(listing.book.best(opposite(side))!.price! + (side === 'buy' ? -this.tick : this.tick));
  }

  private away(side: Side, ticks: number): Price {
    return this.bounded(this.value + BigInt(side === 'buy' ? -ticks : ticks) * this.tick);
  }

  private bounded(value: Price): Price {
    return value < this.tick ? this.tick : value > HIGHEST_PRICE ? HIGHEST_PRICE : value;
  }

  private side(): Side {
    return this.random.chance(50) ? 'buy' : 'sell';
  }

  private lots(count: number): Quantity {
    return count * this.listing.stock.roundLotSize;
  }

  private size(most = 12): Quantity {
    const { random, listing } = this;
    const { roundLotsOnly, roundLotSize } = listing.stock;
    const odd = !roundLotsOnly && random.chance(15) ? random.between(0, roundLotSize - 1) : 0;
    return this.lots(random.between(1, most)) + odd;
  }
}
