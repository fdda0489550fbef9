import type { FixMessage } from '../../protocols/fix/message.js';
import { FixReader, type Garbled } from '../../protocols/fix/reader.js';
import type { Findings } from '../findings.js';
import type { LoggedSessions } from '../fix/logged-sessions.js';
import type { TrafficReader } from '../traffic.js';
import { repaired } from './repair.js';
import { LogScanner, type LogSink } from './scanner.js';

/** Reads a FIX log into its sessions. */
export class LogReader implements TrafficReader, LogSink {
  private readonly scanner = new LogScanner(this);
  private whole: FixMessage | undefined;
  private garbled: Garbled | undefined;
  private reader = this.newReader();

  constructor(
    private readonly file: string,
    private readonly sessions: LoggedSessions,
    private readonly findings: Findings,
    private readonly passwords: readonly string[],
  ) {}

  push(chunk: Buffer): void {
    this.scanner.push(chunk);
  }

  end(): void {
    this.scanner.end();
  }

  message(bytes: Buffer, line: number): void {
    const { file, findings } = this;
    const garbled = this.read(bytes);
    const fix = garbled ? repaired(garbled, this.passwords) : this.whole;
    if (fix) {
      findings.messages++;
      if (garbled) findings.note('mended', { file, line });
      return this.sessions.take({ kind: 'message', bytes: fix.bytes, fix, file, line });
    }
    if (!garbled) return this.fragment(line);
    findings.garbled++;
    findings.damage({ file, line }, garbled.text);
    this.sessions.take({ kind: 'garbled', bytes, fix: garbled.fields, problem: garbled.text, file, line });
  }

  fragment(line: number): void {
    this.findings.damage({ file: this.file, line }, 'The message is cut short');
    this.sessions.lost();
  }

  private read(bytes: Buffer): Garbled | undefined {
    this.whole = this.garbled = undefined;
    this.reader.push(bytes);
    // Whatever the reader kept back must not be joined to the next message.
    if (this.garbled || !this.whole) this.reader = this.newReader();
    return this.garbled;
  }

  private newReader(): FixReader {
    return new FixReader({ message: (fix) => (this.whole = fix), garbled: (garbled) => (this.garbled ??= garbled) });
  }
}
