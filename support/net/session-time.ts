import { setImmediate, setTimeout } from 'node:timers/promises';
import { MILLISECOND, type Clock, type Micros } from '../values/time.js';
import type { Network } from './network.js';

/** The session clock, and every wait that depends on it. */
export abstract class SessionTime implements Clock {
  abstract readonly virtual: boolean;
  private readonly listeners = new Set<() => void>();

  abstract now(): Micros;

  /** Waits until the condition holds, and says whether it did in time. An aborted signal throws its reason. */
  abstract until(condition: () => boolean, timeout: Micros, signal?: AbortSignal): Promise<boolean>;

  /** Gives the other side the chance to read what was written so far, apart from what follows. */
  abstract pause(): Promise<void>;

  /** Keeps two writes from arriving as one. */
  gap(): Promise<void> {
    return this.pause();
  }

  /** Calls back many times a second, as time passes. Returns the way to stop. */
  onTick(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  stop(): void {
    this.listeners.clear();
  }

  protected tick(): void {
    for (const listener of this.listeners) listener();
  }
}

/** For whenever an outside party takes part. */
export class RealTime extends SessionTime {
  readonly virtual = false;
  private readonly timer = setInterval(() => this.tick(), 50);

  constructor(private readonly network: Network) {
    super();
  }

  now(): Micros {
    return Date.now() * MILLISECOND;
  }

  async until(condition: () => boolean, timeout: Micros, signal?: AbortSignal): Promise<boolean> {
    const deadline = this.now() + timeout;
    let wake = (): void => undefined;
    const stops = [this.network.onActivity(() => wake()), this.onTick(() => wake())];
    try {
      for (;;) {
        signal?.throwIfAborted();
        if (condition()) return true;
        if (this.now() >= deadline) return false;
        await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      for (const stop of stops) stop();
    }
  }

  pause(): Promise<void> {
    return setTimeout(2);
  }

  override stop(): void {
    clearInterval(this.timer);
    super.stop();
  }
}

const STEP: Micros = 100 * MILLISECOND;
const SETTLE_LIMIT_MS = 20_000;

/** For when every party is in this process. Time moves only while nothing is in flight, so no wait takes any. */
export class VirtualTime extends SessionTime {
  readonly virtual = true;

  constructor(
    private readonly network: Network,
    private time: Micros,
  ) {
    super();
  }

  now(): Micros {
    return this.time;
  }

  async until(condition: () => boolean, timeout: Micros, signal?: AbortSignal): Promise<boolean> {
    const deadline = this.time + timeout;
    for (;;) {
      await this.pause();
      signal?.throwIfAborted();
      if (condition()) return true;
      if (this.time >= deadline) return false;
      this.time = Math.min(this.time + STEP, deadline);
      this.tick();
    }
  }

  async pause(): Promise<void> {
    const limit = Date.now() + SETTLE_LIMIT_MS;
    while (!this.network.settled) {
      if (Date.now() > limit) throw new Error('The traffic never came to rest. Is an outside program connected?');
      await setImmediate();
    }
  }
}
