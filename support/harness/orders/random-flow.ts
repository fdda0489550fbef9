import { formatPrice, price, stepOf } from '../../values/price.js';
import type { Side } from '../../values/quantity.js';
import type { OrderTicket } from '../../venues/common/driver/order-asks.js';
import { Parties } from '../parties/parties.js';
import type { Scene } from '../scene.js';
import type { NamedOrder } from './named-orders.js';
import { OrderRequests } from './requests.js';

/** The tick is the last decimal of `low` as it is written. */
export interface PriceRange {
  readonly symbol: string;
  readonly low: string;
  readonly high: string;
}

/** Seeded orders from other firms, so that no canned answer can be right. */
export class RandomFlow {
  private readonly requests: OrderRequests;

  constructor(private readonly scene: Scene) {
    this.requests = scene.prop(OrderRequests);
  }

  /** Orders on one side that stay in the book. */
  async rest(side: Side, count: number, range: PriceRange): Promise<void> {
    const firm = await this.scene.prop(Parties).ready({ who: 'another firm' });
    for (let made = 0; made < count; made++) await this.requests.place(firm, this.ticket(side, range));
  }

  /** Adds, trades, amendments and cancels. It ends with an add below the range, so a right book has seen it all. */
  async churn(count: number, range: PriceRange): Promise<void> {
    const { random } = this.scene;
    const firm = await this.scene.prop(Parties).ready({ who: 'another firm' });
    const orders: NamedOrder[] = [];
    for (let made = 0; made < count; made++) {
      const live = orders.filter(
        ({ reports }) => this.scene.setup.orders!.readReport(reports.at(-1)!).status === 'open',
      );
      const ticket = this.ticket(random.pick(['buy', 'sell'] as const), range);
      if (live.length < 4 || random.chance(65)) orders.push(await this.requests.place(firm, ticket));
      else if (random.chance(50)) await this.requests.cancel(firm, random.pick(live));
      else await this.requests.replace(firm, random.pick(live), { price: ticket.price });
    }
    const below = formatPrice(price(range.low) - this.tick(range));
    await this.requests.place(firm, { ...this.ticket('buy', range), price: below });
  }

  private tick({ low }: PriceRange): bigint {
    return stepOf(low.split('.')[1]?.length ?? 0);
  }

  private ticket(side: Side, range: PriceRange): OrderTicket {
    const { random } = this.scene;
    const [low, tick] = [price(range.low), this.tick(range)];
    const limit = low + tick * BigInt(random.between(0, Number((price(range.high) - low) / tick)));
    return {
      symbol: range.symbol,
      side,
      quantity: random.between(100, 999),
      type: 'limit',
      price: formatPrice(limit),
      timeInForce: 'day',
    };
  }
}
