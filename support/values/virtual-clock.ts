import type { Clock, Micros } from './time.js';

export interface Alarm {
  cancel(): void;
}

interface Entry {
  readonly time: Micros;
  action: (() => void) | undefined;
}

/** A clock that moves only when told to, ringing its alarms in order on the way. */
export class VirtualClock implements Clock {
  /** Latest first, so that the next one is popped. */
  private readonly alarms: Entry[] = [];

  private target: Micros = 0;

  constructor(private time: Micros) {}

  now(): Micros {
    return this.time;
  }

  /** While alarms ring: how much further the clock is being moved. */
  get stillToGo(): Micros {
    return Math.max(0, this.target - this.time);
  }

  get nextAlarm(): Micros {
    return this.alarms.at(-1)?.time ?? Infinity;
  }

  /** Alarms set for one instant ring in the order they were set. */
  at(time: Micros, action: () => void): Alarm {
    const entry: Entry = { time, action };
    let low = 0;
    for (let high = this.alarms.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.alarms[middle]!.time > time) low = middle + 1;
      else high = middle;
    }
    this.alarms.splice(low, 0, entry);
    return { cancel: () => void (entry.action = undefined) };
  }

  advanceTo(target: Micros): void {
    this.target = target;
    for (let next = this.alarms.at(-1); next && next.time <= target; next = this.alarms.at(-1)) {
      this.alarms.pop();
      this.time = Math.max(this.time, next.time);
      next.action?.();
    }
    this.time = Math.max(this.time, target);
  }

  advanceBy(length: Micros): void {
    this.advanceTo(this.time + length);
  }
}
