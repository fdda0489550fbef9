import type { VirtualClock } from '../../../values/virtual-clock.js';
import type { ExchangeRates } from '../reference/exchange-rates.js';
import { PublishedVbbo } from '../vbbo/published.js';
import type { Directory } from './directory.js';
import type { MarketEvent, OrderEvent, Trade } from './events.js';
import { Identifiers } from './identifiers.js';
import type { Instrument } from './instrument.js';
import { Listing } from './listing.js';
import type { Order } from './order.js';
import { OrderRegister } from './order-register.js';

/** What the market's rules act on. The rules themselves are functions in the files beside this one. */
export class Market {
  readonly listings: ReadonlyMap<Instrument, Listing>;
  readonly orders = new OrderRegister();
  /** The day's, by ID. */
  readonly trades = new Map<string, Trade>();
  readonly ids = new Identifiers();
  readonly vbbo: PublishedVbbo;
  private readonly listeners: ((event: MarketEvent) => void)[] = [];

  constructor(
    readonly directory: Directory,
    readonly clock: VirtualClock,
    readonly rates: ExchangeRates,
  ) {
    this.listings = new Map(
      directory.instruments.map((instrument) => [
        instrument,
        new Listing(instrument, rates.perEuro(instrument.currency)!),
      ]),
    );
    this.vbbo = new PublishedVbbo(this);
  }

  listen(listener: (event: MarketEvent) => void): void {
    this.listeners.push(listener);
  }

  emit(event: MarketEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  /** Tells an order's owner. */
  report(what: OrderEvent['what'], order: Order, details?: Partial<OrderEvent>): void {
    this.emit({ type: 'order', what, order, execId: details?.execId ?? this.ids.execId(), ...details });
  }
}
