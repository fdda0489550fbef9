import { parseLine, type TrafficLine } from '../evidence/record-files.js';
import { InputError } from '../input/input-error.js';
import type { Channel } from '../net/frame.js';
import { FixMessage } from '../protocols/fix/message.js';
import { Examiner, frameOf, newChannel } from './examiner.js';
import type { Findings } from './findings.js';
import type { Subject } from './fix/members.js';
import type { Sighting, TrafficReader } from './traffic.js';

/** Reads a run's own traffic file, which keeps connections, directions and times just as the live checks saw them. */
export class RecordedReader implements TrafficReader {
  private readonly examiner: Examiner;
  private readonly channels = new Map<number, Channel>();
  private rest: Buffer = Buffer.alloc(0);
  private line = 0;
  private number = 0;

  constructor(
    private readonly file: string,
    private readonly subject: Subject,
    private readonly findings: Findings,
  ) {
    this.examiner = new Examiner({ venue: subject.profile.name, setup: subject.setup, tally: findings.own });
  }

  push(chunk: Buffer): void {
    const bytes = Buffer.concat([this.rest, chunk]);
    const end = bytes.lastIndexOf(0x0a) + 1;
    this.rest = bytes.subarray(end);
    for (const text of bytes.toString('utf8', 0, end).split('\n').slice(0, -1))
      this.take(parseLine<TrafficLine>(text, this.file, this.line++));
  }

  end(): void {
    if (this.rest.length > 0) this.findings.damage({ file: this.file, line: this.line + 1 }, 'The line is cut short');
  }

  private take(recorded: TrafficLine): void {
    const { number, from, kind, problem, micros = 0 } = recorded;
    // Each sitting of a resumed run counts from 1, on a venue that starts afresh.
    if (number <= this.number) {
      this.examiner.forget();
      this.channels.clear();
    }
    this.number = number;
    if (!recorded.watched) return;
    const channel = this.channelOf(recorded);
    const bytes = Buffer.from(recorded.bytes ?? '', 'base64');
    const place = { file: this.file, line: this.line };
    let fix: FixMessage | undefined;
    if (channel.wire.protocol === 'fix' && bytes.length > 0) {
      channel.wire.reader((content) => (fix ??= content.fix))(bytes);
      fix ??= new FixMessage(bytes, []);
    }
    if (kind === 'message') this.findings.messages++;
    if (kind === 'garbled' && from === 'member') this.findings.damage(place, problem ?? 'Garbled bytes');
    const sighting: Sighting = { kind, bytes, fix, problem, ...place };
    const frame = frameOf(sighting, channel, from, micros);
    if (from === 'member') channel.login ??= channel.wire.loginOf(frame);
    this.examiner.see(frame);
  }

  private channelOf({ connection, endpoint: name, adopted }: TrafficLine): Channel {
    const { profile, setup } = this.subject;
    const endpoint = setup.endpoints.find((each) => each.name === name);
    if (!endpoint) throw new InputError(`${this.file}:${this.line}: this is not a run on ${profile.title}`);
    if (!this.channels.has(connection)) this.channels.set(connection, newChannel(endpoint));
    return Object.assign(this.channels.get(connection)!, { adopted });
  }
}
