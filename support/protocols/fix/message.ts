import { readPrice, type Price } from '../../values/price.js';
import { readWhole } from '../../values/quantity.js';
import type { Micros } from '../../values/time.js';
import { latin1 } from '../bytes/latin1.js';
import { readTimestamp } from './timestamp.js';

export const SOH = 0x01;

/** A tag and its value. Values are Latin-1, one character for each byte, so that no byte is ever altered. */
export type Field = readonly [tag: number, value: string];
export type Fields = readonly Field[];

// The gateway and the checks put dozens of questions to one message before the next, so the latest message has a
// table from tag to place. What earlier ones left there does no harm: a place counts only if it holds the tag.
const PLACES = new Int32Array(32_768);
let placed: readonly number[] | undefined;

function place(index: readonly number[]): void {
  const places = PLACES;
  for (let at = index.length - 3; at >= 0; at -= 3) {
    const tag = index[at]!;
    if (tag >= 0 && tag < places.length) places[tag] = at;
  }
  placed = index;
}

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
    const { index, from, to } = this;
    if (to - from === index.length && tag >= 0 && tag < PLACES.length) {
      if (placed !== index) place(index);
      const at = PLACES[tag]!;
      return at < to && index[at] === tag ? at : -1;
    }
    for (let at = from; at < to; at += 3) if (index[at] === tag) return at;
    return -1;
  }

  valueAt(at: number): string {
    return latin1(this.bytes, this.index[at + 1]!, this.index[at + 2]!);
  }

  intAt(at: number): number | undefined {
    return readWhole(this.bytes, this.index[at + 1]!, this.index[at + 2]!);
  }

  has(tag: number): boolean {
    return this.find(tag) >= 0;
  }

  hasAny(tags: readonly number[]): boolean {
    for (const tag of tags) if (this.find(tag) >= 0) return true;
    return false;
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
    if (at < 0) return false;
    const start = this.index[at + 1]!;
    if (this.index[at + 2]! - start !== value.length) return false;
    for (let byte = 0; byte < value.length; byte++)
      if (this.bytes[start + byte] !== value.charCodeAt(byte)) return false;
    return true;
  }

  flag(tag: number): boolean {
    return this.is(tag, 'Y');
  }

  /** Undefined when the field is absent or not a whole number. */
  int(tag: number): number | undefined {
    const at = this.find(tag);
    return at < 0 ? undefined : this.intAt(at);
  }

  price(tag: number): Price | undefined {
    const at = this.find(tag);
    return at < 0 ? undefined : readPrice(this.bytes, this.index[at + 1]!, this.index[at + 2]!);
  }

  time(tag: number): Micros | undefined {
    const at = this.find(tag);
    return at < 0 ? undefined : readTimestamp(this.bytes, this.index[at + 1]!, this.index[at + 2]!);
  }

  fields(): Field[] {
    const fields: Field[] = [];
    for (let at = this.from; at < this.to; at += 3) fields.push([this.index[at]!, this.valueAt(at)]);
    return fields;
  }
}

export class FixMessage extends FieldView {
  readonly msgType: string;
  /** The body layout that it was found to keep with no field to spare, which saves validating it twice. */
  validAs: object | undefined = undefined;
  // The session and several checks ask for these two.
  readonly seqNum: number | undefined;
  private sentAt: Micros | undefined = undefined;

  constructor(bytes: Buffer, index: readonly number[]) {
    super(bytes, index, 0, index.length);
    this.msgType = this.get(35) ?? '';
    this.seqNum = this.int(34);
  }

  get sendingTime(): Micros | undefined {
    return (this.sentAt ??= this.time(52));
  }

  /** With `|` between fields, as people write them. */
  override toString(): string {
    return this.bytes.toString('latin1').replaceAll('\x01', '|');
  }
}
