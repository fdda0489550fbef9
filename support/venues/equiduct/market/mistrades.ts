import { divideRounded, formatPrice, price, stepOf, type Price } from '../../../values/price.js';
import { HOUR } from '../../../values/time.js';
import { fromEuros } from '../reference/figures.js';
import type { Trade } from './events.js';
import type { Listing } from './listing.js';
import { strays } from './price-monitoring.js';
import type { Market } from './state.js';

/** In euros. */
const MINIMUM_LOSS = 500;
const DEVIATION = price('5');

/** Trading Rules Art. 41: whether a trade qualifies as a mistrade. */
export class Mistrades {
  /** The day's last three prices on the reference markets. */
  private readonly recent = new Map<Listing, readonly Price[]>();
  private readonly before = new WeakMap<Trade, readonly Price[]>();

  constructor(private readonly market: Market) {
    market.on({
      'reference-trade': ({ listing, price }) =>
        this.recent.set(listing, [...(this.recent.get(listing) ?? []).slice(-2), price]),
      trade: ({ trade }) => {
        const prices = this.recent.get(trade.listing);
        if (prices) this.before.set(trade, prices);
      },
      'day-started': () => this.recent.clear(),
    });
  }

  /** Why a request made now is refused, if it is. */
  refusal(trade: Trade): string | undefined {
    if (this.market.clock.now() - trade.time > HOUR) return 'The request came more than one hour after the trade';
    const prices = this.before.get(trade);
    if (!prices) return 'There was no reference trade that day to compare it with';
    // Both sides are scaled by the count, so that the mean is never rounded.
    const count = BigInt(prices.length);
    const [sum, scaled] = [prices.reduce((a, b) => a + b), trade.price * count];
    if (!strays(scaled, sum, DEVIATION))
      return `The price is within 5% of the reference trades' mean, ${formatPrice(divideRounded(sum, count, stepOf(4)))}`;
    const loss = (scaled > sum ? scaled - sum : sum - scaled) * BigInt(trade.quantity);
    return loss < fromEuros(trade.listing.figures, MINIMUM_LOSS) * count
      ? `The loss is less than EUR ${MINIMUM_LOSS}`
      : undefined;
  }
}
