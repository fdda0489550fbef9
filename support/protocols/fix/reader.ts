import { ByteWriter } from '../bytes/byte-writer.js';
import { FixMessage, SOH } from './message.js';
import { quickIndex, unusualTags } from './quick-scan.js';
import { DATA_FIELDS } from './standard-fields.js';

export const MAX_MESSAGE_BYTES = 1024 * 1024;

export interface Garbled {
  readonly bytes: Buffer;
  readonly cause: 'BodyLength' | 'CheckSum' | 'framing' | 'size';
  readonly text: string;
  /** The fields that could still be read. */
  readonly fields: FixMessage;
}

export interface FixSink {
  message(message: FixMessage): void;
  garbled(garbled: Garbled): void;
}

const START = Buffer.from('8=FIX');
const INCOMPLETE = 0;

/** A session and then the tap read the same chunk. When it was all whole messages, the tap takes the session's. */
let shared: { readonly chunk: Buffer; readonly by: FixReader; readonly messages: FixMessage[] } | undefined;

/** Cuts a byte stream into messages, however it was split. After garbage it reads on from the next `8=FIX`. */
export class FixReader {
  private pending: ByteWriter | undefined;
  // A message that is still arriving is not scanned twice: these say how far it has been read.
  private index: number[] = [];
  private scanned = 0;
  private readonly unusual: Uint8Array;
  private sharing: FixMessage[] | undefined;

  constructor(
    private readonly sink: FixSink,
    /** Each length tag, with the data tag that it measures. */
    private readonly dataFields: ReadonlyMap<number, number> = DATA_FIELDS,
  ) {
    this.unusual = unusualTags(dataFields);
  }

  /** As `push`, and offers the messages to the next reader of this chunk. */
  pushAndShare(chunk: Buffer): void {
    const messages: FixMessage[] = [];
    this.sharing = this.pending ? undefined : messages;
    this.push(chunk);
    shared = this.sharing && !this.pending ? { chunk, by: this, messages } : undefined;
    this.sharing = undefined;
  }

  push(chunk: Buffer): void {
    if (shared?.chunk === chunk && shared.by !== this && shared.by.dataFields === this.dataFields && !this.pending) {
      const { messages } = shared;
      shared = undefined;
      for (const message of messages) this.sink.message(message);
      return;
    }
    this.pending?.append(chunk);
    const bytes = this.pending?.view() ?? chunk;
    let start = 0;
    while (start < bytes.length) {
      const used = this.next(bytes, start);
      if (used === INCOMPLETE) break;
      start += used;
    }
    if (start === 0 && this.pending) return;
    // Messages point into the old buffer, so the rest moves to a new one.
    this.pending = start < bytes.length ? new ByteWriter(2 * (bytes.length - start)) : undefined;
    this.pending?.append(bytes, start);
  }

  /** Reads one message or one stretch of garbage, and returns its length. */
  private next(bytes: Buffer, start: number): number {
    for (let at = 0; at < START.length; at++) {
      if (start + at === bytes.length) return INCOMPLETE;
      if (bytes[start + at] !== START[at]) return this.skip(bytes, start, 'framing', 'It does not begin with 8=FIX');
    }
    const quick = this.scanned === 0 && quickIndex(bytes, start, this.unusual);
    const length = quick ? quick[quick.length - 1]! + 1 : Infinity;
    if (!quick || length > MAX_MESSAGE_BYTES || declaredEnd(bytes, start, quick) !== length - 7)
      return this.scan(bytes, start);
    const message = new FixMessage(length === bytes.length ? bytes : bytes.subarray(start, start + length), quick);
    this.sharing?.push(message);
    this.sink.message(message);
    return length;
  }

  private scan(bytes: Buffer, start: number): number {
    const { index } = this;
    for (let at = start + this.scanned; ; this.scanned = at - start) {
      const tagStart = bytes[at] === 0x2d ? ++at : at;
      let tag = 0;
      for (; at < bytes.length && bytes[at]! >= 0x30 && bytes[at]! <= 0x39; at++) tag = tag * 10 + bytes[at]! - 0x30;
      if (at >= bytes.length) return this.wait(bytes, start);
      if (bytes[at] !== 0x3d || at === tagStart || at - tagStart > 9) {
        return this.skip(bytes, start, 'framing', 'A field is not of the form tag=value');
      }
      if (bytes[tagStart - 1] === 0x2d && index.length > 0) tag = -tag;
      if (tag === 8 && index.length > 0) return this.skip(bytes, start, 'framing', 'It ends without a CheckSum');
      const valueStart = ++at;
      const dataLength = tag >= 89 ? this.dataLength(bytes, start, tag) : -1;
      if (dataLength > 0 && at - start + dataLength > declaredEnd(bytes, start, index)) {
        return this.skip(bytes, start, 'framing', `The data in tag ${tag} runs past BodyLength`);
      }
      if (dataLength >= 0) at += dataLength;
      else while (at < bytes.length && bytes[at] !== SOH) at++;
      if (at >= bytes.length) return this.wait(bytes, start);
      if (bytes[at] !== SOH) return this.skip(bytes, start, 'framing', `Tag ${tag} is not as long as stated`);
      index.push(tag, valueStart - start, at++ - start);
      if (tag === 10) return this.finish(bytes, start, at);
    }
  }

  private finish(bytes: Buffer, start: number, end: number): number {
    const { index } = this;
    if (index[3] !== 9 || index[6] !== 35) {
      return this.skip(bytes, start, 'framing', 'It does not begin with tags 8, 9 and 35', end);
    }
    const bodyEnd = index[index.length - 4]! + 1;
    if (declaredEnd(bytes, start, index) !== bodyEnd) {
      const stated = bytes.toString('latin1', start + index[4]!, start + index[5]!);
      const text = `BodyLength is ${stated}, but the body has ${bodyEnd - index[5]! - 1} bytes`;
      return this.skip(bytes, start, 'BodyLength', text, end);
    }
    let sum = 0;
    for (let at = start; at < start + bodyEnd; at++) sum += bytes[at]!;
    if (end - start - bodyEnd !== 7 || digitsIn(bytes, end - 4, end - 1) !== (sum & 0xff)) {
      const stated = bytes.toString('latin1', start + bodyEnd + 3, end - 1);
      const text = `CheckSum is ${stated}, but the bytes add up to ${`${sum & 0xff}`.padStart(3, '0')}`;
      // A message that lost its last bytes runs into the next one.
      const next = bytes.subarray(0, end).indexOf(START, start + bodyEnd);
      if (next >= 0) index.length -= 3;
      return this.discard(bytes.subarray(start, next < 0 ? end : next), 'CheckSum', text);
    }
    if (end - start > MAX_MESSAGE_BYTES) return this.tooLong(bytes.subarray(start, end));
    this.sink.message(this.take(bytes.subarray(start, end)));
    return end - start;
  }

  private dataLength(bytes: Buffer, start: number, tag: number): number {
    const { index } = this;
    const last = index.length - 3;
    if (this.dataFields.get(index[last]!) !== tag) return -1;
    const length = digitsIn(bytes, start + index[last + 1]!, start + index[last + 2]!);
    return Number.isNaN(length) ? -1 : length;
  }

  private wait(bytes: Buffer, start: number): number {
    return bytes.length - start > MAX_MESSAGE_BYTES ? this.tooLong(bytes.subarray(start)) : INCOMPLETE;
  }

  private tooLong(bytes: Buffer): number {
    return this.discard(bytes, 'size', `It is longer than the limit of ${MAX_MESSAGE_BYTES} bytes`);
  }

  /** Discards up to the next `8=FIX`, which may lie inside a message that was cut short. */
  private skip(bytes: Buffer, start: number, cause: Garbled['cause'], text: string, limit = bytes.length): number {
    let end = bytes.subarray(0, limit).indexOf(START, start + 1);
    if (end < 0) {
      // The last bytes may be the beginning of the next message.
      end = Math.max(start + 1, limit - START.length + 1);
      while (end < limit && !bytes.subarray(end, limit).equals(START.subarray(0, limit - end))) end++;
    }
    while (this.index.at(-1)! >= end - start) this.index.length -= 3;
    return this.discard(bytes.subarray(start, end), cause, text);
  }

  private discard(bytes: Buffer, cause: Garbled['cause'], text: string): number {
    this.sink.garbled({ bytes, cause, text, fields: this.take(bytes) });
    return bytes.length;
  }

  private take(bytes: Buffer): FixMessage {
    this.sharing = undefined;
    const message = new FixMessage(bytes, this.index);
    this.index = [];
    this.scanned = 0;
    return message;
  }
}

function declaredEnd(bytes: Buffer, start: number, index: readonly number[]): number {
  return index[3] === 9 ? index[5]! + 1 + digitsIn(bytes, start + index[4]!, start + index[5]!) : NaN;
}

function digitsIn(bytes: Buffer, start: number, end: number): number {
  let value = start < end ? 0 : NaN;
  for (let at = start; at < end; at++)
    value = bytes[at]! >= 0x30 && bytes[at]! <= 0x39 ? value * 10 + bytes[at]! - 0x30 : NaN;
  return value;
}

/** Reads one whole message, such as a stored one. */
export function decode(bytes: Buffer, dataFields?: ReadonlyMap<number, number>): FixMessage {
  let result: FixMessage | undefined;
  let problem = 'It is incomplete';
  new FixReader({ message: (each) => (result ??= each), garbled: ({ text }) => (problem = text) }, dataFields).push(
    bytes,
  );
  if (!result) throw new Error(`Not a FIX message. ${problem}`);
  return result;
}
