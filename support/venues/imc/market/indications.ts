import type { Quantity } from '../../../values/quantity.js';
import type { InstrumentList } from './instrument.js';
import { slotKey, type Indication, type MarketEvent, type Slot } from './model.js';

export const MAIN_ROOM = 'MAIN';

/** What IMC is showing, in every room. */
export class Indications {
  private readonly live = new Map<string, Indication>();
  private readonly standing = new Map<string, Indication>();

  constructor(
    instruments: InstrumentList,
    private readonly emit: (event: MarketEvent) => void,
  ) {
    for (const instrument of instruments.values()) {
      for (const [side, price] of [
        ['buy', instrument.bid],
        ['sell', instrument.offer],
      ] as const) {
        const slot = { room: MAIN_ROOM, instrument, side };
        if (price) this.standing.set(slotKey(slot), { ...slot, price, quantity: instrument.size, standing: true });
      }
    }
  }

  all(): Indication[] {
    return [...this.live.values()];
  }

  at(slot: Slot): Indication | undefined {
    return this.live.get(slotKey(slot));
  }

  show(indication: Indication): void {
    this.live.set(slotKey(indication), indication);
    this.emit({ type: 'indication', slot: indication, indication });
  }

  withdraw(slot: Slot): void {
    if (this.live.delete(slotKey(slot))) this.emit({ type: 'indication', slot });
  }

  withdrawAll(): void {
    for (const indication of this.all()) this.withdraw(indication);
  }

  /** Leaves the standing indications, and no others. */
  restore(): void {
    for (const [key, indication] of this.live) if (!this.standing.has(key)) this.withdraw(indication);
    for (const [key, indication] of this.standing) if (this.live.get(key) !== indication) this.show(indication);
  }

  take(indication: Indication, traded: Quantity): void {
    const quantity = indication.quantity - traded;
    if (indication.standing) this.show(indication);
    else if (quantity >= indication.instrument.minimumQuantity) this.show({ ...indication, quantity });
    else this.withdraw(indication);
  }
}
