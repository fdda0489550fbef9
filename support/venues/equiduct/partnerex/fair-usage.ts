import { divideRounded, stepOf, type Price } from '../../../values/price.js';
import { opposite } from '../../../values/quantity.js';
import { MINUTE, type Micros } from '../../../values/time.js';
import type { NewOrder } from '../market/order.js';
import type { Market } from '../market/state.js';
import { ebbo } from '../outside/consolidated-book.js';
import type { VbboSettings } from './settings.js';

const EURO = stepOf(0);

interface Usage {
  /** In euros. */
  value: Price;
  /** When each order of the last minute came. */
  times: Micros[];
}

/** Trading Rules Art. 33: the limits on orders that claim the assurance of liquidity. */
export class FairUsage {
  private readonly usage = new Map<string, Usage>();

  constructor(
    private readonly market: Market,
    private readonly limits: VbboSettings['fairUsage'],
  ) {
    market.on({ 'day-ended': () => this.usage.clear() });
  }

  /** Counts the order, or returns the limit that it would break. */
  admit({ owner, listing, side, price, quantity }: NewOrder): string | undefined {
    const { orderValue, dailyValue, ordersPerMinute } = this.limits;
    const now = this.market.clock.now();
    const at = price ?? ebbo(listing, opposite(side)) ?? listing.referencePrice;
    const value = divideRounded(at * BigInt(quantity) * EURO, listing.figures.rate);
    const usage = this.usage.get(owner) ?? { value: 0n, times: [] };
    const times = usage.times.filter((time) => time > now - MINUTE);
    if (orderValue && value > BigInt(orderValue) * EURO)
      return `Fair usage allows an order of EUR ${orderValue} at most`;
    if (dailyValue && usage.value + value > BigInt(dailyValue) * EURO)
      return `Fair usage allows orders of EUR ${dailyValue} a day at most`;
    if (ordersPerMinute && times.length >= ordersPerMinute)
      return `Fair usage allows ${ordersPerMinute} orders a minute`;
    this.usage.set(owner, { value: usage.value + value, times: ordersPerMinute ? [...times, now] : [] });
    return undefined;
  }
}
