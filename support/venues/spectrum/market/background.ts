import type { Price } from '../../../values/price.js';
import type { Random } from '../../../values/random.js';
import { MILLISECOND, MINUTE, SECOND } from '../../../values/time.js';
import { recur, weighted, type Background } from '../../common/background.js';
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
const LEAST_TICKS = 10;
const MOST_RESTING = 30;
/** When market control moves the clock further than this, the crowd sits out all but the last minute. */
const LONGEST_PLAYED = 10 * MINUTE;
const MOVES = {
  active: { quote: 50, take: 25, rest: 25 },
  disorderly: { quote: 45, take: 30, rest: 15, pull: 4, bust: 3, halt: 3 },
};

/** A market maker that follows a wandering price, and a broker whose clients trade with it. */
class Crowd {
  /** Each instrument's fair price, in ticks. */
  private readonly middles = new Map<Listing, number>();
  private requests = 0;

  constructor(
    private readonly market: Market,
    private readonly random: Random,
    private readonly mode: keyof typeof MOVES,
  ) {}

  act(): void {
    const open = [...this.market.listings.values()].filter(({ status }) => status === 'open');
    if (open.length === 0) return;
    const listing = this.random.pick(open);
    const move = weighted<keyof typeof MOVES.disorderly>(this.random, MOVES[this.mode]);
    if (move === 'quote') this.quote(listing);
    else if (move === 'pull') withdrawQuote(this.market, listing, MAKER);
    else if (move === 'bust') this.bust();
    else if (move === 'halt') this.halt(listing);
    else this.order(listing, move === 'take');
    this.market.settle();
  }

  quote(listing: Listing): void {
    const { market, random } = this;
    const stride = this.mode === 'active' ? 1 : 6;
    const middle = (this.middles.get(listing) ?? START_TICKS) + random.between(-stride, stride);
    this.middles.set(listing, Math.max(LEAST_TICKS, middle));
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

  private bust(): void {
    const trade = this.market.trades.at(-1);
    if (trade) reviseTrade(this.market, trade, 0, trade.price);
  }

  private halt(listing: Listing): void {
    const { market } = this;
    restrict(market, listing, 'halted');
    const end = market.clock.now() + this.random.between(2, 10) * SECOND;
    market.clock.at(end, () => listing.restriction === 'halted' && restrict(market, listing, 'open'));
  }

  private priceAt(listing: Listing, ticksFromMiddle: number): Price {
    return BigInt((this.middles.get(listing) ?? START_TICKS) + ticksFromMiddle) * listing.instrument.tick;
  }

  private nextId(): string {
    return `B${++this.requests}`;
  }
}

export function background(market: Market): Background {
  return (mode, random) => {
    const crowd = new Crowd(market, random, mode);
    for (const listing of market.listings.values()) if (listing.status === 'open') crowd.quote(listing);
    market.settle();
    const longest = mode === 'active' ? 600 : 120;
    const pause = (): number => {
      const { stillToGo } = market.clock;
      if (stillToGo > LONGEST_PLAYED) return stillToGo - MINUTE;
      return market.status === 'open' ? random.between(1, longest) * MILLISECOND : 30 * SECOND;
    };
    recur(market.clock, pause, () => crowd.act());
  };
}
