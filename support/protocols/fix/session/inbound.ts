import type { Micros } from '../../../values/time.js';
import type { FixMessage } from '../message.js';

/** Past either of these, early messages are dropped; the resend brings them again. */
const MAX_EARLY = 10_000;
const MAX_EARLY_BYTES = 16 * 1024 * 1024;

/** The expected inbound number, and the messages that came ahead of it. */
export class Inbound {
  next = 1;
  /** `null` stands for a message that was acted on when it came, and now only has to be counted. */
  private readonly early = new Map<number, FixMessage | null>();
  /** Of all that were held since none was. */
  private earlyBytes = 0;
  private highest = 0;
  /** The last number that the open ResendRequest must bring. */
  private requestedUpTo = 0;
  private progress: { readonly next: number; readonly since: Micros } | undefined;

  get hasGap(): boolean {
    return this.highest >= this.next;
  }

  /** A gap that no open ResendRequest covers. */
  get needsRequest(): boolean {
    return this.hasGap && this.requestedUpTo < this.next;
  }

  requested(): void {
    this.requestedUpTo = this.highest;
    this.progress = undefined;
  }

  /** Whether a gap has stood still for this long, as it does when the request or its answer was garbled. */
  isStalled(now: Micros, patience: Micros): boolean {
    if (!this.hasGap) return false;
    if (this.progress?.next !== this.next) this.progress = { next: this.next, since: now };
    return now - this.progress.since >= patience;
  }

  hold(seqNum: number, message: FixMessage | null): void {
    this.highest = Math.max(this.highest, seqNum);
    if (this.early.size === 0) this.earlyBytes = 0;
    const bytes = this.earlyBytes + (message?.bytes.length ?? 0);
    if (this.early.size >= MAX_EARLY || bytes > MAX_EARLY_BYTES || this.early.has(seqNum)) return;
    this.earlyBytes = bytes;
    this.early.set(seqNum, message);
  }

  /** The held message whose turn has come, if there is one. */
  takeDue(): FixMessage | undefined {
    while (this.early.size > 0) {
      const message = this.early.get(this.next);
      this.early.delete(this.next);
      if (message !== null) return message;
      this.next++;
    }
    return undefined;
  }

  /** Moves on to a number, and returns the held messages that this passes over. */
  skipTo(next: number): FixMessage[] {
    this.next = next;
    const passed = [...this.early].filter(([seqNum]) => seqNum < next).sort(([a], [b]) => a - b);
    for (const [seqNum] of passed) this.early.delete(seqNum);
    return passed.flatMap(([, message]) => message ?? []);
  }

  /** A request dies with its connection, so the next one must ask again. */
  forgetGap(): void {
    this.early.clear();
    this.highest = this.requestedUpTo = 0;
  }
}
