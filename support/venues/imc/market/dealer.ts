import type { Price } from '../../../values/price.js';
import { opposite } from '../../../values/quantity.js';
import type { VirtualClock } from '../../../values/virtual-clock.js';
import type { ImcSettings } from '../settings.js';
import { fillOf } from './fill.js';
import { followTimetable, type Phase } from './hours.js';
import { Indications } from './indications.js';
import { publicationReasons } from './instrument.js';
import type { Indication, MarketEvent, Order, OrderRequest, OrderState, Trade } from './model.js';
import { limitBreach, refusalsOf, valueOf } from './order-checks.js';

/** IMC's side of every trade: it shows indications, and fills the orders that meet them. */
export class Dealer {
  readonly indications: Indications;
  /** Today's. */
  readonly trades: Trade[] = [];
  /** Logins whose next order is to be rejected after its New. */
  readonly lateRejections = new Set<string>();
  phase: Phase = 'dealing';
  private outage = false;
  /** While orders are held: those that have had their New and nothing since. */
  private held: Order[] | undefined;
  private readonly tradedValue = new Map<string, Price>();
  private readonly listeners: ((event: MarketEvent) => void)[] = [];
  private ids = 0;

  constructor(
    readonly settings: ImcSettings,
    readonly clock: VirtualClock,
  ) {
    this.indications = new Indications(settings.instruments, (event) => this.emit(event));
    this.indications.restore();
    followTimetable(clock, (phase) => this.enterPhase(phase));
  }

  /** Why nothing is being filled, if that is so. */
  get idle(): string | undefined {
    if (this.outage) return 'System outage';
    return this.phase === 'dealing' ? undefined : 'Orders are filled from 09:00 to 17:30, Amsterdam time';
  }

  listen(listener: (event: MarketEvent) => void): void {
    this.listeners.push(listener);
  }

  /** No two are the same, whatever their prefix. */
  newId(prefix: string): string {
    return `${prefix}${++this.ids}`;
  }

  /** `refusal` is the gateway's own reason to reject it. */
  enter(request: OrderRequest, refusal?: string): void {
    const order: Order = { ...request, orderId: this.newId('O') };
    const text = refusal ?? refusalsOf(order, this.settings.instruments)[0]?.text;
    if (text) return this.report(order, 'rejected', text);
    this.report(order, 'new', 'Accepted');
    if (this.idle) this.report(order, 'cancelled', this.idle);
    else if (this.held) this.held.push(order);
    else this.execute(order);
  }

  hold(): void {
    this.held ??= [];
  }

  release(): void {
    const orders = this.held ?? [];
    this.held = undefined;
    for (const order of orders) this.execute(order);
  }

  cancelHeld(text: string): void {
    for (const order of this.held?.splice(0) ?? []) this.report(order, 'cancelled', text);
  }

  setOutage(outage: boolean): void {
    if (outage === this.outage) return;
    this.outage = outage;
    this.startOrStop();
  }

  private enterPhase(phase: Phase): void {
    this.phase = phase;
    this.startOrStop();
    if (phase !== 'down') return;
    this.trades.length = 0;
    this.tradedValue.clear();
    this.emit({ type: 'day-ended' });
  }

  private startOrStop(): void {
    if (!this.idle) return this.indications.restore();
    this.cancelHeld(this.idle);
    this.indications.withdrawAll();
  }

  private execute(order: Order): void {
    const { login, room = login.rooms[0]! } = order;
    const instrument = this.settings.instruments.get(order.symbol)!;
    const met = this.indications.at({ room, instrument, side: opposite(order.side) });
    const breach = this.lateRejections.delete(login.id)
      ? 'Rejected on purpose by market control'
      : limitBreach(order, met, this.tradedValue.get(login.id) ?? 0n);
    if (breach) return this.report(order, 'rejected', breach);
    const fill = fillOf(order, met, this.settings.fillCap);
    if (typeof fill === 'string') this.report(order, 'cancelled', fill);
    else this.trade(order, met!, fill);
  }

  private trade(order: Order, met: Indication, quantity: number): void {
    const { instrument, price } = met;
    const reasons = publicationReasons(instrument, quantity);
    const trade = { order, instrument, quantity, price, reasons, execId: this.newId('E'), time: this.clock.now() };
    order.trade = trade;
    this.trades.push(trade);
    this.tradedValue.set(order.login.id, (this.tradedValue.get(order.login.id) ?? 0n) + valueOf(trade));
    if (quantity === order.quantity) this.report(order, 'filled', 'Filled', trade.execId);
    else {
      this.report(order, 'part-filled', 'Partially filled', trade.execId);
      this.report(order, 'cancelled', 'The rest is cancelled');
    }
    this.emit({ type: 'trade', trade });
    this.indications.take(met, quantity);
  }

  private report(order: Order, state: OrderState, text: string, execId = this.newId('E')): void {
    this.emit({ type: 'order', order, state, text, execId, time: this.clock.now() });
  }

  private emit(event: MarketEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
