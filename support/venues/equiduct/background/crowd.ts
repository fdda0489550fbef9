import type { Side } from '../../../values/quantity.js';
import type { Random } from '../../../values/random.js';
import { weighted } from '../../common/background.js';
import { cancelOrder, replaceOrder } from '../market/amendment.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import { enterOrder } from '../market/order-entry.js';
import type { Market } from '../market/state.js';
import { applyChange } from '../quotes/changes.js';
import { BOTH_SIDES, type QuoteChange } from '../quotes/quote.js';
import type { Quotes } from '../quotes/quotes.js';
import { changeFault } from '../quotes/validation.js';
import { HomeMarket } from './home-market.js';

// No login can have a space in it, so these firms have no session, and their reports go nowhere.
const MAKER = 'BG MM';
const BROKERS = ['BG 1', 'BG 2', 'BG 3'];

const MOST_RESTING = 60;
const MOVES = { rest: 36, take: 24, amend: 8, cancel: 8, quote: 6, move: 12, 'home-trade': 6 };

export function isBackground(owner: string): boolean {
  return owner === MAKER || BROKERS.includes(owner);
}

/** A market maker and three brokers in one instrument. They follow its home market. */
export class Crowd {
  readonly home: HomeMarket;
  /** Oldest first. */
  private resting: Order[] = [];
  private requests = 0;

  constructor(
    private readonly market: Market,
    private readonly quotes: Quotes,
    readonly listing: Listing,
    private readonly random: Random,
  ) {
    this.home = new HomeMarket(market, listing, random);
  }

  /** Gives an empty book its first prices. */
  arrive(): void {
    this.move('step');
    for (let away = 1; away <= 5; away++) for (const side of BOTH_SIDES) this.order(side, away, 'day');
  }

  act(): void {
    const { random, listing } = this;
    const side = random.pick(BOTH_SIDES);
    const homeTrades = listing.phase === 'continuous' && listing.outside.homeState === 'open';
    this.resting = this.resting.filter(({ end }) => !end);
    switch (weighted<keyof typeof MOVES>(random, MOVES)) {
      case 'rest':
        return this.order(side, this.depth(), 'day');
      case 'take':
        // In a call, an order that crosses must wait for the uncrossing.
        return this.order(side, -random.between(1, 2), listing.phase === 'continuous' ? 'ioc' : 'day');
      case 'amend':
        return this.amend(random.pick(this.resting));
      case 'cancel':
        return this.cancel(random.pick(this.resting));
      case 'quote':
        return this.quote();
      case 'move':
        return homeTrades ? this.move('step') : undefined;
      case 'home-trade':
        return homeTrades ? this.home.trade(side) : undefined;
    }
  }

  move(how: 'step' | 'gap'): void {
    this.home.move(how);
    this.quote();
  }

  /** Nearer the fair price is likelier. */
  private depth(): number {
    return this.random.between(1, this.random.between(2, 16));
  }

  private quote(): void {
    const { home, random } = this;
    const quote = this.quotes.register(MAKER, this.listing);
    const change: QuoteChange = {
      action: 'open',
      prices: { buy: home.priceAt('buy', random.between(1, 3)), sell: home.priceAt('sell', random.between(1, 3)) },
      sizes: { buy: home.size(20), sell: home.size(20) },
      tickMultiplier: 2,
    };
    if (!changeFault(quote, change, false)) applyChange(this.market, quote, change);
  }

  private order(side: Side, ticksAway: number, timeInForce: 'day' | 'ioc'): void {
    const { market, listing, home } = this;
    const [owner, clOrdId] = [this.random.pick(BROKERS), this.nextId()];
    const atLast = listing.phase === 'trading-at-last' ? listing.closingPrice : undefined;
    const terms = { price: atLast ?? home.priceAt(side, ticksAway), quantity: home.size(), timeInForce };
    enterOrder(market, { owner, clOrdId, listing, side, capacity: 'A', type: 'limit', ...terms });
    const order = market.orders.byClOrdId(owner, clOrdId);
    if (order && !order.end && this.resting.push(order) > MOST_RESTING) this.cancel(this.resting[0]);
  }

  private amend(order: Order | undefined): void {
    if (!order) return;
    const { type, quantity, timeInForce, side } = order;
    const price = this.home.priceAt(side, this.depth());
    replaceOrder(this.market, order, this.nextId(), { type, quantity, timeInForce, price });
  }

  private cancel(order: Order | undefined): void {
    if (order) cancelOrder(this.market, order, this.nextId());
  }

  private nextId(): string {
    return `${this.listing.instrument.symbol}-${++this.requests}`;
  }
}
