import type { Random } from '../../../values/random.js';
import type { Micros } from '../../../values/time.js';
import type { Alarm, VirtualClock } from '../../../values/virtual-clock.js';
import type { ExchangeRates } from '../reference/exchange-rates.js';
import { PublishedVbbo } from '../vbbo/published.js';
import { OrderRegister } from '../../common/order-register.js';
import type { Directory } from './directory.js';
import type { MarketEvent, OrderEvent, Trade } from './events.js';
import { Identifiers } from './identifiers.js';
import type { Instrument } from './instrument.js';
import { Listing } from './listing.js';
import type { Order } from './order.js';
import type { PreTradeLimits } from './pre-trade-limits.js';
import { NO_PROVIDERS, type Providers, type Router } from './seams.js';
import { Tape } from './tape.js';

type Listener = (event: MarketEvent) => void;
type Handlers = { readonly [Type in MarketEvent['type']]?: (event: MarketEvent & { readonly type: Type }) => unknown };

const SETTLED: MarketEvent = { type: 'settled' };

/** What the market's rules act on. The rules themselves are functions in the files beside this one. */
export class Market {
  readonly listings: ReadonlyMap<Instrument, Listing>;
  readonly orders = new OrderRegister<Order>();
  /** The day's, by ID. */
  readonly trades = new Map<string, Trade>();
  readonly ids = new Identifiers();
  readonly vbbo: PublishedVbbo;
  readonly tape: Tape;
  /** By member. */
  readonly limits = new Map<string, PreTradeLimits | undefined>();
  router: Router | undefined;
  providers: Providers = NO_PROVIDERS;
  /** Some twenty parts listen, and few of them to what each order causes. */
  private readonly listeners = new Map<string, Listener[]>();
  private readonly hearAll: Listener[] = [];
  private readonly sequels: (() => void)[] = [];
  private acting = false;

  constructor(
    readonly directory: Directory,
    readonly clock: VirtualClock,
    readonly rates: ExchangeRates,
    readonly random: Random,
  ) {
    this.listings = new Map(
      directory.instruments.map((instrument) => [
        instrument,
        new Listing(instrument, rates.perEuro(instrument.currency)!),
      ]),
    );
    this.vbbo = new PublishedVbbo(this);
    this.tape = new Tape(this);
  }

  /** Hears every event. Listeners and handlers take their turns in the order that they came. */
  listen(listener: Listener): void {
    for (const listeners of [this.hearAll, ...this.listeners.values()]) listeners.push(listener);
  }

  on(handlers: Handlers): void {
    for (const [type, handler] of Object.entries(handlers))
      this.listeners.set(type, [...(this.listeners.get(type) ?? this.hearAll), handler as Listener]);
  }

  emit(event: MarketEvent): void {
    for (const listener of this.listeners.get(event.type) ?? this.hearAll) listener(event);
  }

  /** Tells an order's owner. */
  report(what: OrderEvent['what'], order: Order, details: Partial<OrderEvent> = {}): void {
    // Spelt out, so that every such event has one shape.
    const { execId = this.ids.execId(), origClOrdId, reason, trade, fill, text } = details;
    this.emit({ type: 'order', what, order, execId, origClOrdId, reason, trade, fill, text });
  }

  /** Every change to the market runs inside this: the change, then its sequels, then `settled`. */
  act<T>(change: () => T): T {
    if (this.acting) return change();
    this.acting = true;
    try {
      return change();
    } finally {
      this.acting = false;
      this.settle();
    }
  }

  /** Puts off what must not happen in the middle of matching, such as a quote's refresh, until the change is over. */
  afterwards(sequel: () => void): void {
    this.act(() => this.sequels.push(sequel));
  }

  /** An alarm on the market clock. */
  at(time: Micros, change: () => void): Alarm {
    return this.clock.at(time, () => this.step(change));
  }

  /** For an alarm's change. Moving the clock may itself be an act, but each alarm must settle at its own time. */
  step(change: () => unknown): void {
    this.act(change);
    if (this.acting) this.settle();
  }

  private settle(): void {
    const { acting } = this;
    this.acting = true;
    try {
      while (this.sequels.length > 0) this.sequels.shift()!();
    } finally {
      this.acting = acting;
    }
    this.emit(SETTLED);
  }
}
