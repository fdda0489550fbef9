import { SOH } from '../../protocols/fix/message.js';
import { MAX_MESSAGE_BYTES } from '../../protocols/fix/reader.js';

export interface LogSink {
  /** From `8=FIX` to the end of CheckSum, with SOH between its fields. It may still be garbled. */
  message(bytes: Buffer, line: number): void;
  /** The opening of a message that has no end. */
  fragment(line: number): void;
}

const START = Buffer.from('8=FIX');
const LINE_FEED = 0x0a;
const EQUALS = 0x3d;
const MORE = -1;

/** Whatever stands between the version and the next tag is the log's separator: SOH, `|`, `^A`, `<SOH>`, `\x01`. */
const OPENING = /^8=FIX(?:[\w.]{0,8}([\x01|])|T?\.\d\.\d([^=\r\n]{1,8}?))(?:9|35|34|49)=/;
const OPENING_BYTES = 32;

function isDigit(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x30 && byte <= 0x39;
}

function isVersionBefore(bytes: Buffer, end: number): boolean {
  return bytes[end - 4] === 0x2e && isDigit(bytes[end - 3]) && bytes[end - 2] === 0x2e && isDigit(bytes[end - 1]);
}

/** Turns the separator into SOH wherever a tag follows, so that one inside a Text stays. */
function restoreSeparators(bytes: Buffer, start: number, end: number, separator: number): void {
  for (let at = start; at < end; at++) {
    if (bytes[at] !== separator) continue;
    let next = at + 1;
    while (isDigit(bytes[next])) next++;
    if (bytes[next] === EQUALS && next > at + 1) bytes[at] = SOH;
  }
  bytes[end - 1] = SOH;
}

/** Finds the FIX messages in a log, whatever lies between them. It writes into the chunks that it is given. */
export class LogScanner {
  private rest: Buffer = Buffer.alloc(0);
  private line = 1;
  /** The next line feed that `line` has not counted, or -1. */
  private lineFeed = -1;

  constructor(private readonly sink: LogSink) {}

  push(chunk: Buffer): void {
    this.scan(this.rest.length > 0 ? Buffer.concat([this.rest, chunk]) : chunk, false);
  }

  end(): void {
    this.scan(this.rest, true);
  }

  private scan(bytes: Buffer, last: boolean): void {
    this.lineFeed = bytes.indexOf(LINE_FEED);
    let at = 0;
    for (let start = bytes.indexOf(START); ; start = bytes.indexOf(START, at)) {
      if (start < 0) {
        at = Math.max(at, bytes.length - START.length);
        break;
      }
      this.countLines(bytes, start);
      const end = this.measured(bytes, start) ?? this.searched(bytes, start, last);
      at = end === MORE ? start : end;
      if (end === MORE) break;
    }
    this.countLines(bytes, at);
    this.rest = bytes.subarray(at);
  }

  private countLines(bytes: Buffer, upTo: number): void {
    for (; this.lineFeed >= 0 && this.lineFeed < upTo; this.line++)
      this.lineFeed = bytes.indexOf(LINE_FEED, this.lineFeed + 1);
  }

  /** The usual case, kept quick: a separator of one byte, and a BodyLength that leads to CheckSum. */
  private measured(bytes: Buffer, start: number): number | undefined {
    let at = start + (bytes[start + 5] === 0x54 ? 10 : 9);
    const separator = bytes[at]!;
    if (bytes[at + 1] !== 0x39 || bytes[at + 2] !== EQUALS) return undefined;
    if (!isVersionBefore(bytes, at) || separator === EQUALS || separator === LINE_FEED || separator === 0x0d)
      return undefined;
    let length = 0;
    for (at += 3; isDigit(bytes[at]) && length <= MAX_MESSAGE_BYTES; at++) length = length * 10 + bytes[at]! - 0x30;
    const trailer = at + length;
    if (bytes[at] !== separator || bytes[trailer] !== separator || bytes[trailer + 7] !== separator) return undefined;
    if (bytes[trailer + 1] !== 0x31 || bytes[trailer + 2] !== 0x30 || bytes[trailer + 3] !== EQUALS) return undefined;
    const end = trailer + 8;
    // A line that was cut short can, by chance, be measured to the end of the next one.
    if (this.lineFeed >= 0 && this.lineFeed < end && !this.isWhole(bytes, start, end, separator)) return undefined;
    if (separator !== SOH) restoreSeparators(bytes, start, end, separator);
    this.sink.message(bytes.subarray(start, end), this.line);
    return end;
  }

  private isWhole(bytes: Buffer, start: number, end: number, separator: number): boolean {
    const copy = Buffer.from(bytes.subarray(start, end));
    restoreSeparators(copy, 0, copy.length, separator);
    const sum = copy.subarray(0, -7).reduce((total, byte) => total + byte, 0);
    return (sum & 0xff) === Number(copy.toString('latin1', copy.length - 4, copy.length - 1));
  }

  /** Any other case: the message ends at its CheckSum, which comes before the end of the line and the next message. */
  private searched(bytes: Buffer, start: number, last: boolean): number {
    if (!last && bytes.length - start < OPENING_BYTES) return MORE;
    const head = bytes.toString('latin1', start, start + OPENING_BYTES);
    const opening = OPENING.exec(head);
    if (!opening) return start + START.length;
    const separator = opening[1] ?? opening[2]!;
    const declared = parseInt(head.slice(opening[0].length), 10) || 0;
    const available = bytes.length - start;
    if (!last && available < MAX_MESSAGE_BYTES && available < declared + 2 * OPENING_BYTES) return MORE;

    const limit = Math.min(this.lineFeed < 0 ? bytes.length : this.lineFeed, start + MAX_MESSAGE_BYTES);
    const text = this.upToNextMessage(bytes, start, limit);
    const trailer = text.indexOf(`${separator}10=`);
    const cut = !last && start + text.length === bytes.length;
    if (cut && available < MAX_MESSAGE_BYTES && (trailer < 0 || text.length - trailer < 16)) return MORE;
    const sum = trailer < 0 ? '' : /^\d*/.exec(text.slice(trailer + separator.length + 3))![0];
    const end = trailer + separator.length + 3 + sum.length;
    if (sum === '' || (sum.length < 3 && !text.startsWith(separator, end))) {
      this.sink.fragment(this.line);
      return start + text.length;
    }
    const fields = text.slice(0, end).split(separator);
    const joined = fields.reduce((whole, field) => whole + (/^\d+=/.test(field) ? '\x01' : separator) + field);
    this.sink.message(Buffer.from(`${joined}\x01`, 'latin1'), this.line);
    return start + end;
  }

  private upToNextMessage(bytes: Buffer, start: number, limit: number): string {
    const within = bytes.subarray(0, limit);
    for (let next = within.indexOf(START, start + 1); next >= 0; next = within.indexOf(START, next + 1)) {
      if (OPENING.test(bytes.toString('latin1', next, next + OPENING_BYTES)))
        return bytes.toString('latin1', start, next);
    }
    return bytes.toString('latin1', start, limit);
  }
}
