/** A growing buffer. Short values are copied by hand, which beats a call into Node's native code. */
export class ByteWriter {
  bytes: Buffer;
  length = 0;

  constructor(capacity = 512) {
    this.bytes = Buffer.allocUnsafe(capacity);
  }

  reserve(extra: number): void {
    if (this.length + extra > this.bytes.length) this.grow(extra);
  }

  protected grow(extra: number): void {
    const larger = Buffer.allocUnsafe(Math.max(2 * this.bytes.length, this.length + extra));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }

  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  /** One byte for each character. */
  latin1(text: string): void {
    this.reserve(text.length);
    const { bytes, length } = this;
    for (let at = 0; at < text.length; at++) bytes[length + at] = text.charCodeAt(at);
    this.length += text.length;
  }

  append(source: Buffer, start = 0, end = source.length): void {
    this.reserve(end - start);
    this.length += source.copy(this.bytes, this.length, start, end);
  }

  /** What has been written. It shares memory with the writer. */
  view(): Buffer {
    return this.bytes.subarray(0, this.length);
  }
}
