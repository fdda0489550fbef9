import { Flag, type Segment } from './segment.js';

/** How many segments may wait for an earlier one before it is taken for lost. */
const MAX_WAITING = 1024;

export interface StreamSink<At> {
  data(bytes: Buffer, at: At): void;
  /** The capture lacks some bytes here. */
  gap(at: At): void;
  ended(at: At): void;
}

/** Sequence numbers wrap at 2^32. */
function distance(from: number, to: number): number {
  return (to - from) | 0;
}

/** Puts one direction of a TCP connection in order, each byte once. `At` says where in the capture a segment was. */
export class TcpStream<At> {
  private next: number | undefined;
  private readonly waiting: { readonly segment: Segment; readonly start: number; readonly at: At }[] = [];

  constructor(private readonly sink: StreamSink<At>) {}

  take(segment: Segment, at: At): void {
    const { flags, sequence, payload, missing } = segment;
    const start = (sequence + (flags & Flag.syn ? 1 : 0)) >>> 0;
    if (flags & Flag.syn) this.next ??= start;
    if (payload.length + missing === 0 && !(flags & Flag.fin)) return;
    this.next ??= start;
    const { waiting } = this;
    const before = waiting.findLastIndex((each) => distance(each.start, start) >= 0);
    waiting.splice(before + 1, 0, { segment, start, at });
    this.drain();
    if (waiting.length > MAX_WAITING) this.skip();
  }

  /** What the peer has received will not be sent again, so a hole before it is the capture's. */
  acknowledged(sequence: number): void {
    while (this.waiting.length > 0 && distance(this.waiting[0]!.start, sequence) >= 0) this.skip();
  }

  end(): void {
    while (this.waiting.length > 0) this.skip();
  }

  private skip(): void {
    const { start, at } = this.waiting[0]!;
    this.next = start;
    this.sink.gap(at);
    this.drain();
  }

  private drain(): void {
    const { waiting, sink } = this;
    while (waiting.length > 0 && distance(waiting[0]!.start, this.next!) >= 0) {
      const { segment, start, at } = waiting.shift()!;
      const seen = distance(start, this.next!);
      const size = segment.payload.length + segment.missing;
      if (seen > size) continue;
      this.next = (start + size + (segment.flags & Flag.fin ? 1 : 0)) >>> 0;
      if (seen < segment.payload.length) sink.data(segment.payload.subarray(seen), at);
      if (seen < size && segment.missing > 0) sink.gap(at);
      if (segment.flags & Flag.fin) sink.ended(at);
    }
  }
}
