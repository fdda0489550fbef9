import type { Random } from '../../../values/random.js';
import { MILLISECOND, MINUTE, SECOND, type Micros } from '../../../values/time.js';
import { recur, weighted, type Background } from '../../common/background.js';
import { Flow } from './flow.js';
import { setEmergency, setState } from './halts.js';
import type { Listing } from './listing.js';
import type { Market } from './state.js';
import { CLOSE, OPEN } from './trading-day.js';

/** What a disorderly market does to the transports. */
export interface Outages {
  disconnect(): void;
  losePackets(count: number): void;
}

const INCIDENTS = { burst: 20, gap: 15, halt: 15, break: 15, disconnect: 12, loss: 20, emergency: 3 };

/** The firms of a sandbox. */
class Crowd {
  private readonly flows = new WeakMap<Listing, Flow>();

  constructor(
    private readonly market: Market,
    private readonly random: Random,
  ) {}

  /** Some 20 events a second in market hours, and one a second before and after. */
  pause(): Micros {
    const { hours, inSystemHours } = this.market;
    return inSystemHours ? this.random.between(1, hours === 'Q' ? 100 * MILLISECOND : 2 * SECOND) : MINUTE;
  }

  act(flow = this.anyFlow()): void {
    const { market, random } = this;
    const untilCross = (market.nextCross === 'O' ? OPEN : CLOSE) - (market.clock.now() - market.midnight);
    if (random.chance(2)) flow?.move(random.pick([-1, 1]));
    else flow?.act(untilCross > 0 && untilCross < 15 * MINUTE && random.chance(10) ? 'cross-orders' : undefined);
  }

  misbehave(outages: Outages): void {
    const { market, random } = this;
    const flow = this.anyFlow();
    if (!flow || !market.isTrading(flow.listing)) return;
    const { listing } = flow;
    switch (weighted<keyof typeof INCIDENTS>(random, INCIDENTS)) {
      case 'burst':
        for (let left = random.between(200, 1500); left > 0; left--)
          this.later(random.between(1, 300 * MILLISECOND), () => this.act(flow));
        return;
      case 'gap':
        return flow.move(random.pick([-1, 1]) * Math.ceil(Number(flow.value / flow.tick) / random.between(15, 50)));
      case 'halt':
        setState(market, listing, 'H', random.pick(['T1', 'T2', 'T6', 'O1']));
        this.later(10 * SECOND, () => listing.state === 'H' && setState(market, listing, 'Q', 'T3'));
        return this.later(30 * SECOND, () => listing.state === 'Q' && setState(market, listing, 'T', ''));
      case 'emergency':
        setEmergency(market, 'halt');
        this.later(10 * SECOND, () => market.emergency && setEmergency(market, 'quote-only'));
        return this.later(30 * SECOND, () => market.emergency && setEmergency(market, 'resume'));
      case 'break':
        return flow.act('breaks');
      case 'disconnect':
        return outages.disconnect();
      case 'loss':
        return outages.losePackets(random.between(1, 20));
    }
  }

  private later(delay: Micros, action: () => unknown): void {
    const { market } = this;
    market.clock.at(market.clock.now() + delay, () => market.inSystemHours && action());
  }

  private anyFlow(): Flow | undefined {
    const { market, random, flows } = this;
    const listing = random.pick([...market.listings.values()].filter((each) => market.takesOrders(each)));
    if (listing && !flows.has(listing)) flows.set(listing, new Flow(market, listing, random));
    return listing && flows.get(listing);
  }
}

export function background(market: Market, outages: Outages): Background {
  return (mode, random) => {
    const crowd = new Crowd(market, random);
    recur(
      market.clock,
      () => crowd.pause(),
      () => crowd.act(),
    );
    if (mode !== 'disorderly') return;
    recur(
      market.clock,
      () => random.between(5 * SECOND, 25 * SECOND),
      () => crowd.misbehave(outages),
    );
  };
}
