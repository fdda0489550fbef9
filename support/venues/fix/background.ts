import { Tag } from '../../protocols/fix/standard-fields.js';
import { price, type Price } from '../../values/price.js';
import type { Random } from '../../values/random.js';
import { SECOND } from '../../values/time.js';
import type { VirtualClock } from '../../values/virtual-clock.js';
import { recur, type Background } from '../common/background.js';
import { burst, causeDisorder } from '../common/disorder.js';
import { RecentMap } from '../common/recent-map.js';
import { Wander } from '../common/wander.js';
import type { Orders } from './orders.js';
import { leavesOf, type Order } from './reports.js';

const ONE = price('1');
const WITHOUT_LIMIT = price('100');
/** In ticks, each a thousandth of a symbol's first price at most. */
const REACH = 40;
/** Side (54): Buy and Buy minus. */
const BUYING = ['1', '3'];

/** What the background may do to the venue. */
export interface Surroundings {
  readonly clock: VirtualClock;
  readonly accounts: readonly Orders[];
  setAvailable(available: boolean): void;
  dropConnections(): void;
}

interface Quoted {
  readonly first: Price;
  readonly wander: Wander;
}

function symbolOf({ terms }: Order): string {
  return terms.get(Tag.Symbol) ?? terms.get(Tag.SecurityID) ?? '';
}

function firstPrice(orders: readonly Order[]): Price {
  const prices = orders.map(({ terms }) => terms.price(Tag.Price) ?? terms.price(Tag.StopPx) ?? 0n);
  return prices.find((each) => each > 0n) ?? WITHOUT_LIMIT;
}

/** The other side of members' orders. There is no book: each symbol has one price, which starts at its first limit. */
class Counterparty {
  private readonly symbols = new RecentMap<string, Quoted>(10_000);

  constructor(
    private readonly accounts: readonly Orders[],
    private readonly random: Random,
  ) {}

  /** Does something to one working order, if there is any. */
  meet(action: (order: Order, orders: Orders) => void): void {
    const orders = this.random.pick(this.accounts.filter((each) => each.working().length > 0)) as Orders | undefined;
    if (orders) action(this.random.pick(orders.working()), orders);
  }

  /** Moves the order's symbol on, and fills up to so many percent of the order if the price has reached it. */
  trade(order: Order, orders: Orders, mostPercent: number): void {
    const { first, wander } = this.quoted(order, orders);
    wander.step();
    const tick = 10n ** BigInt(Math.max(0, `${first}`.length - 4));
    const now = first + tick * BigInt(wander.ticks);
    const sign = BUYING.includes(order.terms.get(Tag.Side) ?? '') ? 1n : -1n;
    const [limit = now, stop = now] = [order.terms.price(Tag.Price), order.terms.price(Tag.StopPx)];
    const leaves = leavesOf(order);
    if (now <= 0n || leaves <= 0n || sign * (limit - now) < 0n || sign * (now - stop) < 0n) return;
    const share = ((order.filled + leaves) * BigInt(this.random.between(1, mostPercent))) / 100n;
    const whole = share > ONE ? share - (share % ONE) : ONE;
    orders.fill({ order: order.clOrdId, quantity: whole < leaves ? whole : leaves, price: now });
  }

  quoted(order: Order, orders: Orders): Quoted {
    const symbol = symbolOf(order);
    const quoted = this.symbols.get(symbol) ?? {
      first: firstPrice(orders.working().filter((each) => symbolOf(each) === symbol)),
      wander: new Wander(this.random, REACH),
    };
    this.symbols.set(symbol, quoted);
    return quoted;
  }
}

export function background(venue: Surroundings): Background {
  return (mode, random) => {
    const { clock } = venue;
    const other = new Counterparty(venue.accounts, random);
    const trade = (mostPercent: number): void => other.meet((order, orders) => other.trade(order, orders, mostPercent));
    recur(
      clock,
      () => random.between(1, SECOND),
      () => trade(100),
    );
    if (mode !== 'disorderly') return;
    const outage = (): void => {
      venue.setAvailable(false);
      clock.at(clock.now() + 4 * SECOND, () => venue.setAvailable(true));
    };
    causeDisorder(clock, random, () => true, {
      burst: [30, () => burst(clock, random, () => trade(1))],
      gap: [25, () => other.meet((order, orders) => other.quoted(order, orders).wander.gap())],
      cancel: [20, () => other.meet((order, orders) => orders.cancel(order, 'Cancelled by the venue'))],
      outage: [12, outage],
      disconnect: [13, () => venue.dropConnections()],
    });
  };
}
