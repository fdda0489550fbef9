import { InputError } from '../../input/input-error.js';
import { LARGE_WRITE, type Link, type Receiver } from '../../protocols/link.js';
import { isoTime, type Clock, type Micros } from '../../values/time.js';
import type { VenueEnvironment, VenueSetup } from '../../venues/common/profile.js';
import { Operator } from '../operator.js';
import type { Journal } from './journal.js';
import type { Entry } from './journal-entries.js';

const NOTHING = Buffer.alloc(0);
/** Polls that send nothing can wait for the next write, but not for ever. */
const MAX_UNWRITTEN = 1000;

/** Stands still during an input, so that the replay sees the same time. */
class HeldClock implements Clock {
  constructor(
    readonly real: Clock,
    public heldAt: Micros | undefined,
  ) {}

  now(): Micros {
    return this.heldAt ?? this.real.now();
  }
}

/** A FIX connection as the venue sees it. In a replay there is no socket behind it. */
interface KeptLink extends Link {
  congested: boolean;
  receiver?: Receiver;
}

/**
 * Writes each input down before anything that follows from it can be seen. The venue is deterministic, so playing
 * the inputs again restores all of it, in any venue. Feed readers change nothing, and are left out.
 */
export class JournallingOperator extends Operator {
  private readonly clock: HeldClock;
  private readonly links = new Map<number, KeptLink>();
  private readonly sockets = new Map<number, Link>();
  private unwritten: Entry[] = [];
  private lastLink = 0;
  private sent = 0;
  private running = false;

  constructor(
    setup: VenueSetup,
    environment: VenueEnvironment,
    private readonly journal: Journal,
  ) {
    const sessionClock = new HeldClock(environment.sessionClock, journal.header.opening.sessionStart);
    super(setup, { ...environment, sessionClock });
    this.clock = sessionClock;
  }

  /** Plays the journal. The connections that were open at its end are then lost. */
  restore(): void {
    for (const entry of this.journal.entries()) {
      if (entry.digest !== this.digest()) throw this.divergence(entry);
      try {
        this.apply(entry);
      } catch {
        // It was refused the first time too.
      }
    }
    this.running = true;
    this.take('restart');
  }

  stop(): void {
    this.take('stop');
    this.running = false;
  }

  override accept(endpoint: string, socket: Link): Receiver {
    if (!this.venue.fix.has(endpoint)) return super.accept(endpoint, socket);
    const link = this.lastLink + 1;
    this.sockets.set(link, socket);
    this.take('open', link, Buffer.from(endpoint));
    return {
      receive: (bytes) => void this.take('receive', link, bytes),
      closed: () => void this.take('closed', link),
      drained: () => void this.take('drained', link),
    };
  }

  override poll(): void {
    for (const [link, { congested }] of this.sockets)
      if (congested && !this.links.get(link)!.congested) this.take('congested', link);
    if (this.links.size > 0) this.take('poll');
    for (const feed of this.venue.feeds.values()) feed.poll();
  }

  override control(request: unknown): unknown {
    return this.take('control', 0, Buffer.from(JSON.stringify(request ?? null)));
  }

  protected override advanceMarket(to: Micros): void {
    if (this.marketClock.nextAlarm > to) super.advanceMarket(to);
    else this.take('advance', 0, NOTHING, to);
  }

  private take(kind: Entry['kind'], link = 0, payload: Buffer = NOTHING, to?: Micros): unknown {
    if (!this.running) return undefined;
    const marketTime = to ?? this.marketClock.now();
    const entry = { kind, link, payload, marketTime, sessionTime: this.clock.real.now(), digest: this.digest() };
    if (this.unwritten.push(entry) >= MAX_UNWRITTEN || kind !== 'poll') this.write();
    return this.apply(entry);
  }

  private write(): void {
    if (this.unwritten.length > 0) this.journal.append(this.unwritten);
    this.unwritten = [];
  }

  private apply(entry: Entry): unknown {
    this.clock.heldAt = entry.sessionTime;
    try {
      // An alarm that an input set for the present instant waits for the next advance, as it did the first time.
      if (entry.kind === 'advance' || entry.marketTime > this.marketClock.now()) super.advanceMarket(entry.marketTime);
      return this.dispatch(entry);
    } finally {
      this.clock.heldAt = undefined;
    }
  }

  private dispatch({ kind, link: id, payload }: Entry): unknown {
    const link = this.links.get(id);
    if (kind === 'control') return super.control(JSON.parse(payload.toString()));
    if (kind === 'open') this.open(id, payload.toString());
    else if (kind === 'receive') link?.receiver?.receive(payload);
    else if (kind === 'closed') this.lose(id);
    else if (kind === 'restart') for (const each of this.links.keys()) this.lose(each);
    else if (kind === 'poll') for (const acceptor of this.venue.fix.values()) acceptor.poll();
    else if (link) {
      link.congested = kind === 'congested';
      if (kind === 'drained') link.receiver?.drained?.();
    }
    return undefined;
  }

  private open(id: number, endpoint: string): void {
    const socket = this.sockets.get(id);
    const link: KeptLink = {
      congested: false,
      write: (bytes) => {
        // A FIX message ends in a sum of all its bytes.
        this.sent = (Math.imul(this.sent, 31) + bytes.length + bytes.readInt32LE(bytes.length - 4)) | 0;
        // The socket would say the same, but a replay has no socket to ask.
        if (bytes.length >= LARGE_WRITE) link.congested = true;
        this.write();
        socket?.write(bytes);
      },
      close: (pastLimit) => (this.write(), socket?.close(pastLimit)),
    };
    this.links.set((this.lastLink = id), link);
    link.receiver = super.accept(endpoint, link);
  }

  private lose(id: number): void {
    const link = this.links.get(id);
    this.links.delete(id);
    this.sockets.delete(id);
    link?.receiver?.closed();
  }

  private digest(): number {
    let digest = this.sent;
    for (const { nextSequence } of this.venue.feeds.values()) digest = (Math.imul(digest, 31) + nextSequence) | 0;
    return digest;
  }

  private divergence({ sessionTime }: Entry): InputError {
    const { path, header } = this.journal;
    return new InputError(
      `${path} does not fit these settings: by ${isoTime(sessionTime)} the venue would have sent other messages than ` +
        `it did. Use the settings that it was kept with (on venuecert ${header.release}), or give another --state`,
    );
  }
}
