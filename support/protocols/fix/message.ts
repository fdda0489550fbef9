import { readPrice, type Price } from '../../values/price.js';
import { readWhole } from '../../values/quantity.js';
import type { Micros } from '../../values/time.js';
import { readTimestamp } from './timestamp.js';

export const SOH = 0x01;

/** A tag and its value. Values are Latin-1, one character for each byte, so that no byte is ever altered. */
export type Field = readonly [tag: number, value: string];
export type Fields = readonly Field[];

/** A run of fields, read in place: a whole message or one entry of a repeating group. */
export class FieldView {
  constructor(
    readonly bytes: Buffer,
    /** Three numbers for each field: its tag, and where its value starts and ends. */
    readonly index: readonly number[],
    readonly from: number,
    readonly to: number,
  ) {}

  /** Where the first field with this tag stands in `index`, or -1. */
  find(tag: number): number {
    const { index, to } = this;
    for (let at = this.from; at < to; at += 3) if (index[at] === tag) return at;
    return -1;
  }

  valueAt(at: number): string {
    const start = this.index[at + 1]!;
    const end = this.index[at + 2]!;
    if (end - start > 8) return this.bytes.toString('latin1', start, end);
    let text = '';
    for (let byte = start; byte < end; byte++) text += String.fromCharCode(this.bytes[byte]!);
    return text;
  }

  has(tag: number): boolean {
    return this.find(tag) >= 0;
  }

  get(tag: number): string | undefined {
    const at = this.find(tag);
    return at < 0 ? undefined : this.valueAt(at);
  }

  /** Every value of a tag that repeats. */
  all(tag: number): string[] {
    return this.fields().flatMap(([each, value]) => (each === tag ? [value] : []));
  }

  /** Whether the field has this value. It makes no string, so it suits a busy path. */
  is(tag: number, value: string): boolean {
    const at = this.find(tag);
    const start = this.index[at + 1]!;
    if (at < 0 || this.index[at + 2]! - start !== value.length) return false;
    for (let byte = 0; byte < value.length; byte++)
      if (this.bytes[start + byte] !== value.charCodeAt(byte)) return false;
    return true;
  }

  flag(tag: number): boolean {
    return this.is(tag, 'Y');
  }

  /** Undefined when the field is absent or not a whole number. */
  int(tag: number): number | undefined {
    return this.read(tag, readWhole);
  }

  price(tag: number): Price | undefined {
    return this.read(tag, readPrice);
  }

  time(tag: number): Micros | undefined {
    return this.read(tag, readTimestamp);
  }

  fields(): Field[] {
    const fields: Field[] = [];
    for (let at = this.from; at < this.to; at += 3) fields.push([this.index[at]!, this.valueAt(at)]);
    return fields;
  }

  private read<T>(tag: number, reader: (bytes: Uint8Array, start: number, end: number) => T): T | undefined {
    const at = this.find(tag);
    return at < 0 ? undefined : reader(this.bytes, this.index[at + 1]!, this.index[at + 2]!);
  }
}

export class FixMessage extends FieldView {
  readonly msgType: string;

  constructor(bytes: Buffer, index: readonly number[]) {
    super(bytes, index, 0, index.length);
    this.msgType = this.get(35) ?? '';
  }

  get seqNum(): number | undefined {
    return this.int(34);
  }

  /** With `|` between fields, as people write them. */
  override toString(): string {
    return this.bytes.toString('latin1').replaceAll('\x01', '|');
  }
}
