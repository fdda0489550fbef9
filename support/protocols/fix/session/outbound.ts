import type { Micros } from '../../../values/time.js';
import { MessageLog } from '../../bytes/message-log.js';
import type { Words } from '../../bytes/words.js';
import type { Fields, FixMessage } from '../message.js';
import { decode, MAX_MESSAGE_BYTES } from '../reader.js';
import { isSessionMessage, MsgType, Tag } from '../standard-fields.js';
import { FieldWriter, prepare, type Body } from '../writer.js';
import type { SessionSettings } from './settings.js';

/** Numbers, keeps and replays what a session sends. */
export class Outbound {
  private readonly writer = new FieldWriter();
  private log = new MessageLog();
  /** The number of the log's first message, less one. */
  private offset = 0;
  private readonly compIds: Words;
  private readonly allocate = (size: number): Buffer => this.log.allocate(size);

  constructor(private readonly settings: SessionSettings) {
    this.compIds = prepare([
      [Tag.SenderCompID, settings.senderCompId],
      [Tag.TargetCompID, settings.targetCompId],
    ]);
  }

  get next(): number {
    return this.offset + this.log.count + 1;
  }

  /** Forgets what was sent, and goes on from this number. */
  restart(next = 1): void {
    this.log = new MessageLog();
    this.offset = next - 1;
  }

  /** Gives a message the next number and keeps it for resending. */
  add(msgType: string, body: Body, now?: Micros): Buffer {
    this.header(msgType, this.next, now).body(body);
    return this.writer.frame(this.settings.dictionary.beginString, this.allocate);
  }

  /** A message under any number, which is neither counted nor kept. */
  unnumbered(msgType: string, seqNum: number, body: Body): Buffer {
    return this.header(msgType, seqNum).body(body).frame(this.settings.dictionary.beginString);
  }

  sent(seqNum: number): FixMessage | undefined {
    return seqNum > this.offset && seqNum < this.next ? this.read(this.log.at(seqNum - this.offset)) : undefined;
  }

  /** A range as it stands now, with one gap fill for each run of session messages. An end of 0 means all. */
  replay(begin: number, end: number): Generator<Buffer, void> {
    const last = end === 0 ? this.next - 1 : Math.min(end, this.next - 1);
    return this.replayed(this.log, this.offset, Math.max(begin, 1), last);
  }

  /** The message again, under its own number, as a possible duplicate. */
  duplicate(message: FixMessage): Buffer {
    const fields = message.fields();
    const body: Fields = fields.slice(fields.findIndex(([tag]) => tag === Tag.SendingTime) + 1, -1);
    const sentAt = message.get(Tag.SendingTime)!;
    return this.unnumbered(message.msgType, message.seqNum!, [
      [Tag.PossDupFlag, 'Y'],
      [Tag.OrigSendingTime, sentAt],
      ...body,
    ]);
  }

  gapFill(seqNum: number, newSeqNo: number): Buffer {
    const { clock, policy } = this.settings;
    // Read before SendingTime is, so that it cannot be the later of the two.
    const now = clock.now();
    return this.unnumbered(MsgType.SequenceReset, seqNum, (writer) =>
      writer
        .text(Tag.PossDupFlag, 'Y')
        .time(Tag.OrigSendingTime, now, policy.timestampDigits)
        .text(Tag.GapFillFlag, 'Y')
        .int(Tag.NewSeqNo, newSeqNo),
    );
  }

  private *replayed(log: MessageLog, offset: number, first: number, last: number): Generator<Buffer, void> {
    let unsent = first;
    for (let seqNum = Math.max(unsent, offset + 1); seqNum <= last; seqNum++) {
      const message = this.read(log.at(seqNum - offset));
      if (!message || isSessionMessage(message.msgType)) continue;
      if (unsent < seqNum) yield this.gapFill(unsent, seqNum);
      yield this.duplicate(message);
      unsent = seqNum + 1;
    }
    if (unsent <= last) yield this.gapFill(unsent, last + 1);
  }

  /** An answer that echoes a huge value can be past the limit itself. */
  private read(bytes: Buffer): FixMessage | undefined {
    return bytes.length > MAX_MESSAGE_BYTES ? undefined : decode(bytes, this.settings.dictionary.dataFields);
  }

  private header(msgType: string, seqNum: number, now = this.settings.clock.now()): FieldWriter {
    this.writer.length = 0;
    return this.writer
      .text(Tag.MsgType, msgType)
      .prepared(this.compIds)
      .int(Tag.MsgSeqNum, seqNum)
      .time(Tag.SendingTime, now, this.settings.policy.timestampDigits);
  }
}
