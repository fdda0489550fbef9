import type { Socket } from 'node:net';
import { LARGE_WRITE, type Link, type Receiver } from '../protocols/link.js';

/** How long a peer gets to close its side after ours. */
const LINGER_MS = 2000;
/** This much goes out at once, so that the peer can start on a long batch while we finish it. */
const FULL_BATCH = 32 * 1024;

/** Sees what really crosses a connection. */
export interface Observer {
  read(bytes: Buffer): void;
  wrote(bytes: Buffer): void;
  closed(byPeer: boolean): void;
}

/** Hears why a connection is closed: the limit that its peer went past, or what our own code threw. */
export type Trouble = (cause: unknown) => void;

/** A TCP socket as a protocol's link. All that one batch of input causes goes out in one write. */
export class Connection implements Link {
  open = true;
  bytesRead = 0;
  bytesWritten = 0;
  observer: Observer | undefined;
  /** With one, an exception closes this connection. Without, it ends the program. */
  trouble: Trouble | undefined;
  private receiver: Receiver | undefined;
  private batch: Buffer[] = [];
  private batchBytes = 0;
  /** The end of a read flushes, so writes meanwhile need not see to that. */
  private reading = false;
  private held: Buffer[] | undefined;
  /** After a large write the others get a turn, however fast this peer reads. */
  private resting = false;

  constructor(
    private readonly socket: Socket,
    activity: () => void,
  ) {
    socket.setNoDelay(true);
    socket.on('data', (bytes: Buffer) => {
      this.bytesRead += bytes.length;
      this.reading = true;
      try {
        if (this.open) this.observer?.read(bytes);
        if (this.open) this.receiver?.receive(bytes);
      } catch (error) {
        this.fail(error);
      }
      this.reading = false;
      this.flush();
      activity();
    });
    socket.on('drain', () => this.drained());
    // A reset is one more way to close, and 'close' follows it.
    socket.on('error', () => undefined);
    socket.on('close', () => {
      this.end(true);
      this.guard(() => this.receiver?.closed());
      activity();
    });
  }

  get congested(): boolean {
    return this.resting || this.socket.writableNeedDrain;
  }

  get holding(): boolean {
    return this.held !== undefined;
  }

  bind(receiver: Receiver): void {
    this.receiver = receiver;
  }

  write(bytes: Buffer): void {
    if (this.held) this.held.push(bytes);
    else this.deliver(bytes);
  }

  /** Keeps back all that is written from now on, so that a scenario can lose, reorder or damage it. */
  hold(): void {
    this.held ??= [];
  }

  /** Stops holding, and hands over the writes that were held. They are not sent. */
  release(): Buffer[] {
    const held = this.held ?? [];
    this.held = undefined;
    return held;
  }

  /** Sends these bytes, even while others are held. */
  deliver(bytes: Buffer): void {
    if (!this.open) return;
    this.bytesWritten += bytes.length;
    const waiting = this.batch.push(bytes);
    try {
      this.observer?.wrote(bytes);
    } catch (error) {
      // The writer may be halfway through another member's order.
      this.fail(error);
    }
    if (bytes.length >= LARGE_WRITE) this.rest();
    else if ((this.batchBytes += bytes.length) >= FULL_BATCH) this.flush();
    else if (waiting === 1 && !this.reading) queueMicrotask(() => this.flush());
  }

  close(pastLimit?: string): void {
    if (!this.open) return;
    if (pastLimit) this.trouble?.(pastLimit);
    this.flush();
    this.end(false);
    this.socket.end();
    setTimeout(() => this.socket.destroy(), LINGER_MS).unref();
  }

  /** Closes at once, without waiting for the peer. */
  destroy(): void {
    this.flush();
    this.end(false);
    this.socket.destroy();
  }

  /** Treats what this throws as it would an exception while reading. */
  guard(act: () => void): void {
    try {
      act();
    } catch (error) {
      this.fail(error);
    }
  }

  private end(byPeer: boolean): void {
    if (!this.open) return;
    this.open = false;
    this.guard(() => this.observer?.closed(byPeer));
  }

  private rest(): void {
    this.flush();
    if (this.resting) return;
    this.resting = true;
    setImmediate(() => {
      this.resting = false;
      this.drained();
    });
  }

  private drained(): void {
    if (this.open && !this.congested) this.guard(() => this.receiver?.drained?.());
  }

  private fail(error: unknown): void {
    if (!this.trouble) throw error;
    this.trouble(error);
    this.destroy();
  }

  private flush(): void {
    const { batch } = this;
    if (batch.length === 0) return;
    this.batch = [];
    this.batchBytes = 0;
    if (this.socket.writable) this.socket.write(batch.length === 1 ? batch[0]! : Buffer.concat(batch));
  }
}
