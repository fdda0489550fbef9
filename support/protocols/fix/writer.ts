import { formatPrice, PRICE_DECIMALS, type Price } from '../../values/price.js';
import type { Micros } from '../../values/time.js';
import { ByteWriter } from '../bytes/byte-writer.js';
import { isSmall, putDigits, widthOf } from '../bytes/digits.js';
import { byteSum, viewOf, Words } from '../bytes/words.js';
import { SOH, type Fields } from './message.js';
import { formatTimestamp, type FractionDigits } from './timestamp.js';

/** What follows the standard header: a list of fields or, on a busy path, a function that writes them. */
export type Body = Fields | ((writer: FieldWriter) => void);

/** `tag=` as one word, for each tag of up to three digits. */
const TAG_WORDS = Int32Array.from({ length: 1000 }, (_, tag) => Buffer.from(`${tag}=  `).readInt32LE());
const UNIT = 10 ** PRICE_DECIMALS;
/** Below this, a price divides exactly in floating point. */
const EVERYDAY_PRICES = 1_000_000 * UNIT;

// The session clock and the market clock take turns in one message, and each stands still over many messages.
const NO_STAMP = { time: NaN, digits: 0, words: new Words('') };
let [newerStamp, olderStamp] = [NO_STAMP, NO_STAMP];

function stampOf(time: Micros, digits: FractionDigits): Words {
  if (newerStamp.time === time && newerStamp.digits === digits) return newerStamp.words;
  const known = olderStamp.time === time && olderStamp.digits === digits;
  const stamp = known ? olderStamp : { time, digits, words: new Words(formatTimestamp(time, digits)) };
  olderStamp = newerStamp;
  return (newerStamp = stamp).words;
}

/** Fields that many messages will have, for `FieldWriter.prepared`. */
export function prepare(fields: Fields): Words {
  return new Words(fields.map(([tag, value]) => `${tag}=${value}\x01`).join(''));
}

/** Writes `tag=value` fields straight into bytes. An undefined value leaves its field out. */
export class FieldWriter extends ByteWriter {
  private words = viewOf(this.bytes);

  text(tag: number, value: string | undefined): this {
    if (value !== undefined) this.putText(tag, value);
    return this;
  }

  int(tag: number, value: number | undefined): this {
    if (value === undefined) return this;
    if (!isSmall(value)) return this.text(tag, `${value}`);
    const at = this.tag(tag, 10);
    return this.end(putDigits(this.bytes, at, value));
  }

  price(tag: number, value: Price | undefined): this {
    if (value === undefined) return this;
    const near = Number(value);
    if (near < 0 || near >= EVERYDAY_PRICES) return this.text(tag, formatPrice(value));
    const whole = Math.floor(near / UNIT) | 0;
    const fraction = (near - whole * UNIT) | 0;
    const start = this.tag(tag, 20);
    const { bytes } = this;
    const point = putDigits(bytes, start, whole);
    if (fraction === 0) return this.end(point);
    // The leading 1 keeps the fraction's zeros, and the point then takes its place.
    let end = putDigits(bytes, point, UNIT + fraction);
    bytes[point] = 0x2e;
    while (bytes[end - 1] === 0x30) end--;
    return this.end(end);
  }

  time(tag: number, value: Micros | undefined, digits: FractionDigits = 3): this {
    if (value === undefined) return this;
    const stamp = stampOf(value, digits);
    const at = this.tag(tag, stamp.length);
    return this.end(stamp.put(this.words, at));
  }

  prepared(fields: Words): this {
    this.reserve(fields.length + 3);
    this.length = fields.put(this.words, this.length);
    return this;
  }

  body(body: Body): this {
    if (typeof body === 'function') body(this);
    else for (const [tag, value] of body) this.text(tag, value);
    return this;
  }

  /** Wraps what was written, from MsgType on, in BeginString, BodyLength and CheckSum, and empties the writer. */
  frame(beginString: string, allocate: (size: number) => Buffer = (size) => Buffer.allocUnsafe(size)): Buffer {
    const { bytes, length } = this;
    const framed = allocate(beginString.length + 5 + widthOf(length) + length + 8);
    let at = 0;
    framed[at++] = 0x38;
    framed[at++] = 0x3d;
    for (let from = 0; from < beginString.length; from++) framed[at++] = beginString.charCodeAt(from);
    framed[at++] = SOH;
    framed[at++] = 0x39;
    framed[at++] = 0x3d;
    at = putDigits(framed, at, length);
    framed[at++] = SOH;
    let sum = byteSum(this.words, length);
    for (let from = 0; from < at; from++) sum += framed[from]!;
    sum &= 0xff;
    at += bytes.copy(framed, at, 0, length);
    framed[at] = 0x31;
    framed[at + 1] = 0x30;
    framed[at + 2] = 0x3d;
    framed[at + 3] = 0x30 + ((sum / 100) | 0);
    framed[at + 4] = 0x30 + (((sum / 10) | 0) % 10);
    framed[at + 5] = 0x30 + (sum % 10);
    framed[at + 6] = SOH;
    this.length = 0;
    return framed;
  }

  protected override grow(extra: number): void {
    super.grow(extra);
    this.words = viewOf(this.bytes);
  }

  private putText(tag: number, value: string): void {
    const { length } = value;
    const start = this.tag(tag, length);
    const { bytes } = this;
    for (let at = 0; at < length; at++) bytes[start + at] = value.charCodeAt(at);
    this.end(start + length);
  }

  /** Writes `tag=`, makes room for the rest of the field, and gives the place of its value. */
  private tag(tag: number, room: number): number {
    this.reserve(room + 32);
    if (!isSmall(tag) || tag >= 1000) {
      this.latin1(`${tag}=`);
      return this.length;
    }
    this.words.setInt32(this.length, TAG_WORDS[tag]!, true);
    return this.length + (tag < 10 ? 2 : tag < 100 ? 3 : 4);
  }

  private end(at: number): this {
    this.bytes[at] = SOH;
    this.length = at + 1;
    return this;
  }
}

/** A whole message from its fields, MsgType first, in exactly the order given. */
export function encode(beginString: string, fields: Fields): Buffer {
  return new FieldWriter().body(fields).frame(beginString);
}

/** Lets a list of fields name optional ones: those without a value are left out. */
export function present(fields: readonly (readonly [number, string | number | undefined])[]): Fields {
  return fields.flatMap(([tag, value]) => (value === undefined ? [] : [[tag, `${value}`] as const]));
}
