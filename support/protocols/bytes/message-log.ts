const FIRST_CHUNK = 2048;
const LARGEST_CHUNK = 256 * 1024;

/** Messages numbered from 1, packed into large buffers so that keeping millions costs the collector little. */
export class MessageLog {
  /** Where the latest message lies. */
  chunk = Buffer.alloc(0);
  private used = 0;
  private readonly chunks: Buffer[] = [];
  private readonly ends: number[] = [];

  get count(): number {
    return this.ends.length;
  }

  /** Adds a message of this size, for the caller to fill. */
  allocate(size: number): Buffer {
    const start = this.claim(size);
    return this.chunk.subarray(start, start + size);
  }

  /** The same, but gives its place in `chunk`. A Buffer of its own costs more than a short message does. */
  claim(size: number): number {
    if (this.used + size > this.chunk.length) {
      this.chunk = Buffer.allocUnsafe(Math.max(size, FIRST_CHUNK, Math.min(2 * this.chunk.length, LARGEST_CHUNK)));
      this.used = 0;
    }
    this.used += size;
    this.chunks.push(this.chunk);
    this.ends.push(this.used);
    return this.used - size;
  }

  at(number: number): Buffer {
    return this.chunks[number - 1]!.subarray(this.startOf(number), this.ends[number - 1]);
  }

  /** As many messages from this one on as lie side by side, without copying. */
  run(from: number): { bytes: Buffer; count: number } {
    const chunk = this.chunks[from - 1]!;
    let last = from;
    while (this.chunks[last] === chunk) last++;
    return { bytes: chunk.subarray(this.startOf(from), this.ends[last - 1]), count: last - from + 1 };
  }

  private startOf(number: number): number {
    return this.chunks[number - 2] === this.chunks[number - 1] ? this.ends[number - 2]! : 0;
  }
}
