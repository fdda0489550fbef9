import type { Introduction } from '../../evidence/record.js';
import { DRIVER_PROTOCOL, SESSION_ASKS } from '../../venues/common/driver/session-asks.js';
import type { Ask } from '../../venues/common/driver/vocabulary.js';
import type { CommonSettings } from '../../venues/common/settings.js';
import { Mismatch, Stop } from '../problems.js';
import type { ReadyFile } from '../ready-file.js';
import type { DriverLine, LineListener } from './driver-line.js';
import type { Seat } from './seat.js';

const HELLO_ID = 1;

function parseAnswer(text: string): { id?: unknown; ask?: unknown } | undefined {
  try {
    return (JSON.parse(text) as object | null) ?? undefined;
  } catch {
    // Gateways log to standard output. That is no fault.
    return undefined;
  }
}

/** A program in the seat. Of the lines that are offered, the first to answer `hello` is the driver. */
export class DriverSeat implements Seat, LineListener {
  readonly kind = 'driver';
  gone: string | undefined;
  private readonly offered = new Set<DriverLine>();
  private line: DriverLine | undefined;
  private lastId = HELLO_ID;
  private answer: unknown;
  private wake = (): void => undefined;

  constructor(
    private readonly ready: ReadyFile,
    private readonly timeouts: CommonSettings['timeouts'],
  ) {}

  offer(line: DriverLine): void {
    if (this.line) return void line.close();
    this.offered.add(line);
    const { venue, endpoints, logins } = this.ready;
    line.send(JSON.stringify({ id: HELLO_ID, ask: 'hello', protocol: DRIVER_PROTOCOL, venue, endpoints, logins }));
  }

  heard(line: DriverLine, text: string): void {
    const answer = parseAnswer(text);
    if (answer?.id !== this.lastId || answer.ask !== undefined || (this.line ??= line) !== line) return;
    this.answer ??= answer;
    this.wake();
  }

  ended(line: DriverLine, reason: string): void {
    if (line === this.line || (!this.line && this.offered.size === 1)) this.gone ??= reason;
    this.wake();
  }

  async introduce(signal: AbortSignal): Promise<Introduction> {
    const { connect } = this.timeouts;
    const answer = await this.nextAnswer(connect, signal);
    if (!answer) throw new Stop(this.gone ?? `No driver answered within ${connect} seconds`);
    return SESSION_ASKS.hello.answer.safeParse(answer).data ?? {};
  }

  async ask(ask: Ask, signal: AbortSignal): Promise<unknown> {
    this.answer = undefined;
    if (!this.gone) this.line!.send(JSON.stringify({ id: ++this.lastId, ...ask }));
    // These may make a gateway wait for its next attempt to connect.
    const seconds = ['connect', 'logout', 'new-day', 'new-week'].includes(ask.ask)
      ? this.timeouts.connect
      : this.timeouts.answer;
    const answer = await this.nextAnswer(seconds, signal);
    if (answer) return answer;
    const actual = this.gone ?? `None within ${seconds} seconds`;
    throw new Mismatch({ cause: 'driver', expected: `The driver's answer to ${ask.ask}`, actual });
  }

  async close(): Promise<void> {
    await Promise.all([...this.offered].map(async (line) => line.close()));
  }

  private async nextAnswer(seconds: number, signal: AbortSignal): Promise<unknown> {
    let late = false;
    const wake = (): void => this.wake();
    const timer = setTimeout(() => ((late = true), wake()), seconds * 1000);
    signal.addEventListener('abort', wake);
    while (!this.answer && !this.gone && !late && !signal.aborted)
      await new Promise<void>((done) => (this.wake = done));
    clearTimeout(timer);
    signal.removeEventListener('abort', wake);
    signal.throwIfAborted();
    return this.answer;
  }
}
