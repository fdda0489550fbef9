import { SECOND, type Clock, type Micros } from '../../../values/time.js';
import { LARGE_WRITE, type Link } from '../../link.js';

const MAX_UNSENT_BYTES = 64 * 1024 * 1024;
const MAX_STALL: Micros = 10 * SECOND;
const MAX_RESENDS = 10_000;
/** How much of what still waits is sent when the connection is closed. */
const PARTING_BYTES = 4 * 1024 * 1024;

/** A message, or a resend, whose messages are made only as the reader takes them. */
type Waiting = Buffer | Iterator<Buffer, void>;

/** What a session has to say on one connection, in order and no faster than the peer reads. */
export class Outbox {
  /** The next to go is the last of `front`. New ones join `back`. */
  private front: Waiting[] = [];
  private back: Waiting[] = [];
  private bytes = 0;
  private resends = 0;
  private waitingSince: Micros = 0;

  constructor(
    readonly link: Link,
    private readonly clock: Clock,
  ) {}

  get isEmpty(): boolean {
    return this.front.length === 0 && this.back.length === 0;
  }

  /** The limit that the peer has gone past, if any. One that is still reading may be any way behind. */
  get pastLimit(): string | undefined {
    if (this.resends > MAX_RESENDS) return `More than the limit of ${MAX_RESENDS} ResendRequests wait to be served`;
    if (this.bytes <= MAX_UNSENT_BYTES || this.clock.now() - this.waitingSince < MAX_STALL) return undefined;
    return `More than the limit of ${MAX_UNSENT_BYTES} bytes are unsent, and none were read for ${MAX_STALL / SECOND} seconds`;
  }

  write(message: Buffer): void {
    if (this.isEmpty && !this.link.congested) return this.link.write(message);
    this.bytes += message.length;
    this.wait(message);
  }

  resend(messages: Iterator<Buffer, void>): void {
    this.resends++;
    this.wait(messages);
    this.pump();
  }

  /** Sends what the link will take, and says whether there was any. */
  pump(): boolean {
    if (this.isEmpty || this.link.congested) return false;
    this.waitingSince = this.clock.now();
    do this.send(LARGE_WRITE);
    while (!this.isEmpty && !this.link.congested);
    return true;
  }

  /** A peer that is far behind is sent only the last message, which says why. It can ask for the others next time. */
  close(pastLimit?: string): void {
    this.send(PARTING_BYTES);
    const last = this.back.at(-1) ?? this.front[0];
    if (Buffer.isBuffer(last)) this.link.write(last);
    this.link.close(pastLimit);
  }

  private wait(item: Waiting): void {
    if (this.isEmpty) this.waitingSince = this.clock.now();
    this.back.push(item);
  }

  private send(enough: number): void {
    const messages: Buffer[] = [];
    let size = 0;
    for (let message; size < enough && (message = this.take()); size += message.length) messages.push(message);
    if (size >= LARGE_WRITE) this.link.write(Buffer.concat(messages, size));
    else for (const message of messages) this.link.write(message);
  }

  private take(): Buffer | undefined {
    while (!this.isEmpty) {
      if (this.front.length === 0) [this.front, this.back] = [this.back.reverse(), []];
      const first = this.front.at(-1)!;
      if (Buffer.isBuffer(first)) {
        this.bytes -= first.length;
        this.front.pop();
        return first;
      }
      const next = first.next();
      if (!next.done) return next.value;
      this.resends--;
      this.front.pop();
    }
    return undefined;
  }
}
