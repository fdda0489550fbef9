import type { Price } from '../../../../values/price.js';
import { opposite, type Quantity } from '../../../../values/quantity.js';
import { fromEuros } from '../../reference/figures.js';
import type { Listing } from '../listing.js';
import { Order } from '../order.js';
import type { Market } from '../state.js';

/** A `silent` provider takes offset orders, but does not report what the home market gave it. */
export const PROVIDER_STATES = ['available', 'unavailable', 'silent'] as const;

export interface ProviderStanding {
  readonly state: (typeof PROVIDER_STATES)[number];
  /** The total value of offset orders that it takes in one cross, in euros. */
  readonly limit?: number;
}

/** Trading Rules Art. 19(3), (4) and (6): shares out one cross's offset orders among the liquidity providers. */
export class OffsetOrders {
  private readonly taken = new Map<string, Price>();
  private turn = 0;

  constructor(
    private readonly market: Market,
    private readonly listing: Listing,
    private readonly price: Price,
  ) {}

  /** The provider who takes the other side, if any can. */
  allocate(order: Order, quantity: Quantity): string | undefined {
    const { allDayProviders } = this.listing.instrument;
    const value = this.price * BigInt(quantity);
    const able = (provider: string): boolean => provider !== order.owner && this.canTake(provider, value);
    // Declarations count for limit orders only. The balance of market orders always goes round.
    const declared = order.price === undefined ? [] : this.market.providers.declaredFor(order.owner, this.listing);
    let provider = declared.find((each) => allDayProviders.includes(each) && able(each));
    for (let tried = 0; provider === undefined && tried < allDayProviders.length; tried++) {
      const next = allDayProviders[this.turn++ % allDayProviders.length]!;
      if (able(next)) provider = next;
    }
    if (provider !== undefined) this.taken.set(provider, (this.taken.get(provider) ?? 0n) + value);
    return provider;
  }

  isSilent(provider: string): boolean {
    return this.listing.providerStandings.get(provider)?.state === 'silent';
  }

  /** The provider's side of the trade. */
  offset(provider: string, order: Order, quantity: Quantity): Order {
    const { market, listing, price } = this;
    const offset = new Order(
      {
        owner: provider,
        clOrdId: '',
        listing,
        side: opposite(order.side),
        capacity: 'P',
        origin: 'offset',
        quoteId: market.providers.quoteId(provider, listing),
        type: 'limit',
        price,
        quantity,
        timeInForce: listing.phase === 'opening-freeze' ? 'ato' : 'atc',
      },
      market.ids.orderId(),
      market.ids.feedId('H'),
    );
    offset.stamp = market.ids.stamp();
    return offset;
  }

  private canTake(provider: string, value: Price): boolean {
    const { state, limit } = this.listing.providerStandings.get(provider) ?? {};
    if (state === 'unavailable') return false;
    return limit === undefined || (this.taken.get(provider) ?? 0n) + value <= fromEuros(this.listing.figures, limit);
  }
}
