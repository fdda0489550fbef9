import { createHash } from 'node:crypto';
import type { AuditSummary, Finding } from '../evidence/record.js';
import { InputError } from '../input/input-error.js';
import { BrokenCapture } from './capture/file.js';
import { CapturedTraffic } from './capture/reader.js';
import { Findings } from './findings.js';
import { fixDoorsOf } from './fix/identify.js';
import { LoggedSessions } from './fix/logged-sessions.js';
import { Members, type Subject } from './fix/members.js';
import { LogReader } from './log/reader.js';
import { RecordedReader } from './recorded.js';
import { CutShort, fileOf, openSource, STANDARD_INPUT, type Source } from './source.js';
import type { TrafficReader } from './traffic.js';

export interface AuditOutcome extends AuditSummary {
  readonly findings: readonly Finding[];
}

const PROTOCOL_NAMES: Readonly<Record<string, string>> = {
  fix: 'FIX',
  itchmd: 'ITCHMD',
  soupbintcp: 'SoupBinTCP',
  moldudp64: 'MoldUDP64',
};

/** Reads traffic, file after file, and runs a venue's checks over it. */
export class Audit {
  private readonly findings = new Findings();
  private readonly sessions: LoggedSessions;
  private readonly captured: CapturedTraffic;
  private readonly files: AuditSummary['files'][number][] = [];

  constructor(private readonly subject: Subject) {
    const members = new Members(subject, this.findings);
    this.sessions = new LoggedSessions(members);
    this.captured = new CapturedTraffic(members);
  }

  /** Hashing costs a tenth of the time, so it is done only for a record that will be kept. */
  async readFile(path: string, hashed: boolean): Promise<void> {
    const file = fileOf(path);
    const name = file === STANDARD_INPUT ? 'standard input' : file;
    const hash = hashed ? createHash('sha256') : undefined;
    const source = await openSource(file, hash).catch((error: unknown) => {
      throw error instanceof CutShort ? new InputError(`${name}: ${error.message}`) : error;
    });
    const { messages, whole } = await this.read(name, source);
    this.files.push({ name, kind: source.kind, messages, sha256: whole ? hash?.digest('hex') : undefined });
  }

  /** Throws an InputError if there is nothing in it to audit. */
  async read(file: string, { kind, chunks }: Source): Promise<{ messages: number; whole: boolean }> {
    const { findings } = this;
    const { messages, garbled } = findings;
    const reader = this.readerFor(file, kind);
    let problem: string | undefined;
    try {
      for await (const chunk of chunks) reader.push(chunk);
      reader.end();
    } catch (error) {
      if (!(error instanceof CutShort || error instanceof BrokenCapture)) throw error;
      problem = error.message;
    }
    if (findings.messages === messages && findings.garbled === garbled)
      throw new InputError(`${file} has no messages. ${problem ? `${problem}. ` : ''}${this.lookedFor(kind)}`);
    if (problem)
      findings.damage({ file, packet: reader.packets === undefined ? undefined : reader.packets + 1 }, problem);
    return { messages: findings.messages - messages, whole: !problem };
  }

  conclude(): AuditOutcome {
    this.sessions.end();
    this.captured.end();
    return { ...this.findings.conclude(), files: this.files };
  }

  private readerFor(file: string, kind: Source['kind']): TrafficReader & { readonly packets?: number } {
    const { subject, findings } = this;
    if (kind === 'capture') return this.captured.reader(file);
    if (kind === 'record') return new RecordedReader(file, subject, findings);
    if (fixDoorsOf(subject.setup).length === 0)
      throw new InputError(`${file} has no messages. It is no pcap or pcapng file. ${this.lookedFor('capture')}`);
    const passwords = subject.setup.logins.map(({ password }) => password).filter(Boolean);
    return new LogReader(file, this.sessions, findings, passwords);
  }

  private lookedFor(kind: Source['kind']): string {
    if (kind === 'record') return "Looked for a member's traffic, which only a certification records";
    if (kind === 'log')
      return 'Looked for FIX messages, from 8=FIX to 10=, with SOH, | or ^A between their fields, and for a pcap or pcapng capture';
    const protocols = new Set(
      this.subject.setup.endpoints.map(({ wire }) => PROTOCOL_NAMES[wire.protocol] ?? wire.protocol),
    );
    return `Looked for ${[...protocols].join(' and ')}, without encryption, on any port`;
  }
}
