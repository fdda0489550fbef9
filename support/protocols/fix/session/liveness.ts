import { SECOND, type Micros } from '../../../values/time.js';

/** Decides when a Heartbeat or a TestRequest is due, and when the peer counts as gone. */
export class Liveness {
  /** HeartBtInt in seconds. Zero turns heartbeats off. */
  interval = 0;
  private lastSent: Micros = 0;
  private lastHeard: Micros = 0;
  private unanswered = 0;

  constructor(private readonly testRequests: number) {}

  sent(now: Micros): void {
    this.lastSent = now;
  }

  /** Any message is a sign of life, even one that must wait for a resend. */
  heard(now: Micros): void {
    this.lastHeard = now;
    this.unanswered = 0;
  }

  due(now: Micros): 'heartbeat' | 'test-request' | 'give-up' | undefined {
    const interval = this.interval * SECOND;
    if (interval === 0) return undefined;
    // The standard allows a fifth of the interval for transmission; under a second, that is no more than jitter.
    const patience = interval + Math.max(interval / 5, SECOND);
    if (now - this.lastHeard >= patience * (this.unanswered + 1)) {
      return this.unanswered++ < this.testRequests ? 'test-request' : 'give-up';
    }
    return now - this.lastSent >= interval ? 'heartbeat' : undefined;
  }
}
