import { ByteWriter } from '../../../../protocols/bytes/byte-writer.js';
import type { FixMessage } from '../../../../protocols/fix/message.js';
import { decode } from '../../../../protocols/fix/reader.js';

/** At least this many are kept, and at most twice as many. */
const GENERATION = 20_000;

interface Generation {
  readonly bytes: ByteWriter;
  readonly numbers: number[];
  readonly ends: number[];
}

/** A member's latest messages by MsgSeqNum. They are copied end to end: kept as objects, they would swamp the collector. */
export class SentMessages {
  /** The younger first. */
  private generations: Generation[] = [];

  add(seqNum: number, { bytes }: FixMessage): void {
    let young = this.generations[0];
    if (!young || young.numbers.length === GENERATION) {
      // The oldest one's memory is used again.
      const bytes = this.generations[1]?.bytes ?? new ByteWriter(young?.bytes.length);
      bytes.length = 0;
      young = { bytes, numbers: [], ends: [] };
      this.generations = [young, ...this.generations.slice(0, 1)];
    }
    young.bytes.reserve(bytes.length);
    young.bytes.bytes.set(bytes, young.bytes.length);
    young.numbers.push(seqNum);
    young.ends.push((young.bytes.length += bytes.length));
  }

  get(seqNum: number): FixMessage | undefined {
    for (const { bytes, numbers, ends } of this.generations) {
      // Numbers mostly run on without a gap, and then no search is needed.
      const guess = numbers.length - 1 - (numbers.at(-1)! - seqNum);
      const at = numbers[guess] === seqNum ? guess : numbers.lastIndexOf(seqNum);
      if (at >= 0) return decode(bytes.bytes.subarray(ends[at - 1] ?? 0, ends[at]));
    }
    return undefined;
  }

  clear(): void {
    this.generations = [];
  }
}
