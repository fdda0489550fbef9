import type { Socket } from 'node:net';
import type { Link, Receiver } from '../protocols/link.js';

/** How long a peer gets to close its side after ours. */
const LINGER_MS = 2000;
/** One of this size goes out at once, so that a replay learns that its reader is behind before it writes the next. */
const LARGE_WRITE = 64 * 1024;

/** Sees what really crosses a connection. */
export interface Observer {
  read(bytes: Buffer): void;
  wrote(bytes: Buffer): void;
  closed(byPeer: boolean): void;
}

/** A TCP socket as a protocol's link. All that one batch of input causes goes out in one write. */
export class Connection implements Link {
  open = true;
  bytesRead = 0;
  bytesWritten = 0;
  observer: Observer | undefined;
  private receiver: Receiver | undefined;
  private batch: Buffer[] = [];
  private held: Buffer[] | undefined;

  constructor(
    private readonly socket: Socket,
    activity: () => void,
  ) {
    socket.setNoDelay(true);
    socket.on('data', (bytes: Buffer) => {
      this.bytesRead += bytes.length;
      if (this.open) this.observer?.read(bytes);
      if (this.open) this.receiver?.receive(bytes);
      this.flush();
      activity();
    });
    socket.on('drain', () => this.receiver?.drained?.());
    // A reset is one more way to close, and 'close' follows it.
    socket.on('error', () => undefined);
    socket.on('close', () => {
      this.end(true);
      this.receiver?.closed();
      activity();
    });
  }

  get congested(): boolean {
    return this.socket.writableNeedDrain;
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
    this.observer?.wrote(bytes);
    const waiting = this.batch.push(bytes);
    if (bytes.length >= LARGE_WRITE) this.flush();
    else if (waiting === 1) queueMicrotask(() => this.flush());
  }

  close(): void {
    if (!this.open) return;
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

  private end(byPeer: boolean): void {
    if (this.open) this.observer?.closed(byPeer);
    this.open = false;
  }

  private flush(): void {
    const { batch } = this;
    if (batch.length === 0) return;
    this.batch = [];
    if (this.socket.writable) this.socket.write(batch.length === 1 ? batch[0]! : Buffer.concat(batch));
  }
}
