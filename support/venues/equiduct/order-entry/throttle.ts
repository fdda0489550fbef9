import { SECOND, type Clock, type Micros } from '../../../values/time.js';

export interface Quota {
  readonly perSecond: number;
  /** What is processed each second after a breach: half the quota by default. */
  readonly lower?: number;
  /** The stage between that and the full quota: three quarters by default. */
  readonly higher?: number;
  /** How long a connection must keep within a stage to rise to the next: 5 by default. */
  readonly seconds?: number;
}

/** Trading Rules Art. 10a: slows one connection that is over its quota. Nothing is ever dropped. */
export class Throttle<T> {
  private readonly waiting: T[] = [];
  /** Slowest first. */
  private readonly rates: readonly [number, number, number];
  private stage: 0 | 1 | 2 = 2;
  private secondEnds: Micros = 0;
  private processed = 0;
  private behind = false;
  /** When the connection last had a message waiting, or rose a stage. */
  private calmSince: Micros = 0;

  constructor(
    private readonly quota: Quota,
    private readonly clock: Clock,
    private readonly process: (message: T) => void,
  ) {
    const { perSecond, lower = Math.ceil(perSecond / 2), higher = Math.ceil((perSecond * 3) / 4) } = quota;
    this.rates = [lower, higher, perSecond];
  }

  offer(message: T): void {
    this.poll();
    this.waiting.push(message);
    this.poll();
  }

  poll(): void {
    const now = this.clock.now();
    const span = (this.quota.seconds ?? 5) * SECOND;
    if (this.waiting.length === 0) {
      for (; this.stage < 2 && now - this.calmSince >= span; this.calmSince += span) this.stage++;
      return;
    }
    if (now >= this.secondEnds) [this.secondEnds, this.processed] = [now + SECOND, 0];
    for (; this.waiting.length > 0 && this.processed < this.rates[this.stage]; this.processed++)
      this.process(this.waiting.shift()!);
    if (this.behind || this.waiting.length > 0) [this.stage, this.calmSince] = [0, now];
    this.behind = this.waiting.length > 0;
  }

  /** The session has counted these messages as received, so they are processed even when the connection ends. */
  flush(): void {
    for (const message of this.waiting.splice(0)) this.process(message);
  }
}
