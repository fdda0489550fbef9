import { formatPrice, type Price } from '../../values/price.js';
import type { Micros } from '../../values/time.js';
import { ByteWriter } from '../bytes/byte-writer.js';
import { isSmall, putDigits, widthOf } from '../bytes/digits.js';
import { SOH, type Fields } from './message.js';
import { formatTimestamp, type FractionDigits } from './timestamp.js';

/** What follows the standard header: a list of fields or, on a busy path, a function that writes them. */
export type Body = Fields | ((writer: FieldWriter) => void);

/** Writes `tag=value` fields straight into bytes. An undefined value leaves its field out. */
export class FieldWriter extends ByteWriter {
  text(tag: number, value: string | undefined): this {
    if (value === undefined) return this;
    const { length } = value;
    let at = this.tag(tag, length);
    const { bytes } = this;
    for (let from = 0; from < length; from++) bytes[at++] = value.charCodeAt(from);
    bytes[at] = SOH;
    this.length = at + 1;
    return this;
  }

  int(tag: number, value: number | undefined): this {
    if (value === undefined) return this;
    if (!isSmall(value)) return this.text(tag, `${value}`);
    const start = this.tag(tag, 10);
    const at = putDigits(this.bytes, start, value);
    this.bytes[at] = SOH;
    this.length = at + 1;
    return this;
  }

  price(tag: number, value: Price | undefined): this {
    return value === undefined ? this : this.text(tag, formatPrice(value));
  }

  time(tag: number, value: Micros | undefined, digits?: FractionDigits): this {
    return value === undefined ? this : this.text(tag, formatTimestamp(value, digits));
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
    let sum = 0;
    for (let from = 0; from < at; from++) sum += framed[from]!;
    for (let from = 0; from < length; from++) {
      const byte = bytes[from]!;
      framed[at++] = byte;
      sum = (sum + byte) | 0;
    }
    sum &= 0xff;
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

  /** Writes `tag=`, makes room for the rest of the field, and gives the place of its value. */
  private tag(tag: number, room: number): number {
    this.reserve(room + 24);
    if (!isSmall(tag)) this.latin1(`${tag}`);
    const at = isSmall(tag) ? putDigits(this.bytes, this.length, tag) : this.length;
    this.bytes[at] = 0x3d;
    return at + 1;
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
