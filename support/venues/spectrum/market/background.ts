import type { FixAcceptor } from '../../../protocols/fix/session/acceptor.js';
import type { Price } from '../../../values/price.js';
import type { Random } from '../../../values/random.js';
import { MILLISECOND, SECOND } from '../../../values/time.js';
import { recur, weighted, type Background } from '../../common/background.js';
import { burst, causeDisorder, dropConnections, type Incidents } from '../../common/disorder.js';
import { Wander } from '../../common/wander.js';
import { restrict } from './life-cycle.js';
import type { Listing } from './listing.js';
import { cancelOrders, enterOrder } from './orders.js';
import { enterQuote, withdrawQuote, type QuoteSide } from './quotes.js';
import type { Market } from './state.js';
import { reviseTrade } from './trade-corrections.js';

// No login can have a space in it, so these firms have no session.
const MAKER = 'background maker';
const BROKER = 'background broker';

const START_TICKS = 120;
const REACH = 40;
const MOST_RESTING = 30;
const MOVES = { quote: 40, take: 25, rest: 35 };

/** A market maker that follows a wandering price, and a broker whose clients trade with it. */
class Crowd {
  private readonly wanders = new WeakMap<Listing, Wander>();
  private requests = 0;

  constructor(
    private readonly market: Market,
    private readonly random: Random,
  ) {}

  /** Does something in one instrument that is open, if there is any. */
  inAny(action: (listing: Listing) => unknown): void {
    const open = [...this.market.listings.values()].filter(({ status }) => status === 'open');
    if (open.length > 0) action(this.random.pick(open));
    this.market.settle();
  }

  act(listing: Listing): void {
    if (listing.status !== 'open') return;
    const move = weighted<keyof typeof MOVES>(this.random, MOVES);
    if (move === 'quote') this.quote(listing, this.random.chance(50) ? 'step' : undefined);
    else this.order(listing, move === 'take');
    this.market.settle();
  }

  quote(listing: Listing, move?: 'step' | 'gap'): void {
    const { market, random } = this;
    if (move) this.wanderOf(listing)[move]();
    const quoteId = this.nextId();
    const sides = [1, 2, 3].flatMap((level) =>
      (['buy', 'sell'] as const).map((side): QuoteSide => ({
        entryId: `${quoteId}-${level}`,
        side,
        price: this.priceAt(listing, side === 'buy' ? -level : level),
        size: 100 * level * random.between(1, 10),
      })),
    );
    withdrawQuote(market, listing, MAKER);
    enterQuote(market, listing, { owner: MAKER, quoteId, parties: [] }, sides);
  }

  private order(listing: Listing, takes: boolean): void {
    const { market, random } = this;
    const side = random.pick(['buy', 'sell'] as const);
    const reach = takes ? random.between(1, 3) : -random.between(1, 6);
    const price = this.priceAt(listing, side === 'buy' ? reach : -reach);
    const terms = { quantity: random.between(1, 500), price, timeInForce: takes ? 'ioc' : 'day' } as const;
    enterOrder(market, { owner: BROKER, clOrdId: this.nextId(), listing, side, parties: [] }, terms);
    const resting = [...listing.book.orders('buy'), ...listing.book.orders('sell')].filter(
      ({ owner }) => owner === BROKER,
    );
    if (resting.length > MOST_RESTING) cancelOrders(market, [random.pick(resting)], 'Cancelled by the client');
  }

  private wanderOf(listing: Listing): Wander {
    if (!this.wanders.has(listing)) this.wanders.set(listing, new Wander(this.random, REACH));
    return this.wanders.get(listing)!;
  }

  private priceAt(listing: Listing, ticksFromMiddle: number): Price {
    return BigInt(START_TICKS + this.wanderOf(listing).ticks + ticksFromMiddle) * listing.instrument.tick;
  }

  private nextId(): string {
    return `B${++this.requests}`;
  }
}

function incidents(market: Market, crowd: Crowd, random: Random, acceptors: readonly FixAcceptor[]): Incidents {
  const befall = (happen: (listing: Listing) => unknown) => (): void => crowd.inAny(happen);

  function halt(listing: Listing): void {
    restrict(market, listing, 'halted');
    const end = market.clock.now() + random.between(5, 20) * SECOND;
    market.clock.at(end, () => listing.restriction === 'halted' && restrict(market, listing, 'open'));
  }

  function bust(listing: Listing): void {
    const trade = market.trades.findLast((each) => each.listing === listing);
    if (trade) reviseTrade(market, trade, 0, trade.price);
  }

  return {
    burst: [20, befall((listing) => burst(market.clock, random, () => crowd.act(listing)))],
    gap: [20, befall((listing) => crowd.quote(listing, 'gap'))],
    pull: [10, befall((listing) => withdrawQuote(market, listing, MAKER))],
    halt: [20, befall(halt)],
    bust: [20, befall(bust)],
    outage: [10, () => dropConnections(random.pick(acceptors))],
  };
}

export function background(market: Market, acceptors: readonly FixAcceptor[]): Background {
  return (mode, random) => {
    const crowd = new Crowd(market, random);
    const open = (): boolean => market.status === 'open';
    for (const listing of market.listings.values()) if (listing.status === 'open') crowd.quote(listing);
    market.settle();
    recur(
      market.clock,
      () => (open() ? random.between(1, 400 * MILLISECOND) : 30 * SECOND),
      () => crowd.inAny((listing) => crowd.act(listing)),
    );
    if (mode === 'disorderly') causeDisorder(market.clock, random, open, incidents(market, crowd, random, acceptors));
  };
}
