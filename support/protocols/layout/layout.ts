/** How one fixed-width field is written and read. */
export interface FieldType<T> {
  readonly size: number;
  fits(value: T): boolean;
  write(bytes: Buffer, offset: number, value: T): void;
  /** Undefined when the bytes are not a value of this type. */
  read(bytes: Buffer, offset: number): T | undefined;
  show(value: T): string;
}

/** Fields in wire order. A string stands for itself on the wire, as a message's type does. */
export type Shape = Readonly<Record<string, FieldType<unknown> | string>>;

export type Values<S extends Shape> = {
  -readonly [Name in keyof S as S[Name] extends string ? never : Name]: S[Name] extends FieldType<infer T> ? T : never;
};

export interface Slot {
  readonly name: string;
  readonly offset: number;
  readonly type: FieldType<unknown>;
}

/** A message of fixed-width fields. Offsets follow from the order and sizes of its fields. */
export class FixedLayout<S extends Shape = Shape> {
  readonly size: number = 0;
  readonly slots: Slot[] = [];
  /** The fixed text that tells this message from others. */
  readonly marks: { readonly offset: number; readonly text: string }[] = [];

  constructor(
    readonly name: string,
    shape: S,
  ) {
    for (const [name, type] of Object.entries(shape)) {
      if (typeof type === 'string') this.marks.push({ offset: this.size, text: type });
      else this.slots.push({ name, offset: this.size, type });
      this.size += typeof type === 'string' ? type.length : type.size;
    }
  }

  fits(values: Values<S>): boolean {
    return this.slots.every(({ name, type }) => type.fits((values as Record<string, unknown>)[name]));
  }

  write(bytes: Buffer, start: number, values: Values<S>): void {
    for (const { offset, text } of this.marks) {
      for (let at = 0; at < text.length; at++) bytes[start + offset + at] = text.charCodeAt(at);
    }
    for (const { name, offset, type } of this.slots) {
      const value = (values as Record<string, unknown>)[name];
      if (!type.fits(value)) throw new RangeError(`${type.show(value)} does not fit ${name} of ${this.name}`);
      type.write(bytes, start + offset, value);
    }
  }

  encode(values: Values<S>): Buffer {
    const bytes = Buffer.allocUnsafe(this.size);
    this.write(bytes, 0, values);
    return bytes;
  }

  matches(bytes: Buffer): boolean {
    for (const { offset, text } of this.marks) {
      for (let at = 0; at < text.length; at++) if (bytes[offset + at] !== text.charCodeAt(at)) return false;
    }
    return true;
  }

  /** Undefined if the bytes are another message, too few or malformed. Extra bytes at the end are ignored. */
  decode(bytes: Buffer): Values<S> | undefined {
    if (bytes.length < this.size || !this.matches(bytes)) return undefined;
    const values: Record<string, unknown> = {};
    for (const { name, offset, type } of this.slots) {
      if ((values[name] = type.read(bytes, offset)) === undefined) return undefined;
    }
    return values as Values<S>;
  }

  /** Each field as text, for people. One that cannot be read shows its raw bytes. */
  describe(bytes: Buffer): { name: string; value: string }[] {
    return this.slots.map(({ name, offset, type }) => {
      const value = offset + type.size <= bytes.length ? type.read(bytes, offset) : undefined;
      return {
        name,
        value: value === undefined ? bytes.toString('latin1', offset, offset + type.size) : type.show(value),
      };
    });
  }
}

export type LayoutWriter<S extends Shape> = Pick<FixedLayout<S>, 'size' | 'write'>;

/** What can be done with a layout without knowing its fields. */
export type AnyLayout = Pick<FixedLayout, 'name' | 'size' | 'slots' | 'marks' | 'matches' | 'describe'>;
