import type { LocalDate } from '../../../values/calendar.js';
import type { VirtualClock } from '../../../values/virtual-clock.js';
import { OrderRegister } from '../../common/order-register.js';
import type { MarketEvent, OrderEvent, Trade } from './events.js';
import type { Instrument, InstrumentName } from './instrument.js';
import { Listing } from './listing.js';
import type { Order } from './order.js';

export type SessionStatus = 'open' | 'closed' | 'halted';

/** The exchange's state, which the functions in the files beside this one change. */
export class Market {
  /** By SecurityID. */
  readonly listings = new Map<string, Listing>();
  /** Brokers' orders. Quotes are kept by their listing. */
  readonly orders = new OrderRegister<Order>();
  /** Those of the trading session that stand. */
  trades: Trade[] = [];
  status: SessionStatus = 'open';
  connectable = true;
  tradeDate: LocalDate = '';
  settlDate: LocalDate = '';
  private readonly counts = { O: 0, E: 0, T: 0, I: 0 };
  private readonly touched = new Map<Listing, Set<Order>>();
  private readonly listeners = new Set<(event: MarketEvent) => void>();

  constructor(
    instruments: readonly Instrument[],
    readonly clock: VirtualClock,
  ) {
    for (const instrument of instruments) this.listings.set(instrument.securityId, new Listing(instrument));
  }

  /** Symbol and SecurityID must name the same instrument. */
  find({ symbol, securityId }: InstrumentName): Listing | undefined {
    const listing = this.listings.get(securityId);
    return listing?.instrument.symbol === symbol ? listing : undefined;
  }

  /** For an order, an execution, a trade or an indicative quote. */
  nextId(kind: keyof Market['counts']): string {
    return `${kind}${++this.counts[kind]}`;
  }

  listen(listener: (event: MarketEvent) => void): void {
    this.listeners.add(listener);
  }

  emit(event: MarketEvent): void {
    this.listeners.forEach((listener) => listener(event));
  }

  /** Returns the report's ExecID. */
  report(what: OrderEvent['what'], order: Order, details?: Partial<OrderEvent>): string {
    const execId = this.nextId('E');
    this.emit({ ...details, type: 'order', what, order, execId });
    return execId;
  }

  /** Notes that what market data shows of an instrument, or of one of its orders, may have changed. */
  touch(listing: Listing, order?: Order): void {
    const orders = this.touched.get(listing) ?? new Set<Order>();
    this.touched.set(listing, orders);
    if (!order) return;
    orders.add(order);
    listing.updated.set(order, this.clock.now());
  }

  /** Ends a command, so that market data never shows one half done. */
  settle(): void {
    for (const [listing, orders] of this.touched) this.emit({ type: 'book', listing, orders });
    this.touched.clear();
  }
}
