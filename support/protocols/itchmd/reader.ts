import { ByteWriter } from '../bytes/byte-writer.js';
import { TERMINATOR } from './packets.js';

export const MAX_PACKET_BYTES = 64 * 1024;

export interface PacketSink {
  /** A packet with its terminator. */
  packet(bytes: Buffer): void;
  /** Bytes that ran past the limit without a terminator. They are dropped. */
  overlong(bytes: Buffer): void;
}

/** Cuts a byte stream into packets at each line feed, however it was split. */
export class PacketReader {
  private pending: ByteWriter | undefined;

  constructor(private readonly sink: PacketSink) {}

  push(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(TERMINATOR); end >= 0; end = chunk.indexOf(TERMINATOR, start)) {
      const { pending } = this;
      this.pending = undefined;
      pending?.append(chunk, start, end + 1);
      const packet = pending?.view() ?? chunk.subarray(start, end + 1);
      start = end + 1;
      if (packet.length - 1 > MAX_PACKET_BYTES) this.sink.overlong(packet);
      else this.sink.packet(packet);
    }
    if (start === chunk.length) return;
    const pending = (this.pending ??= new ByteWriter(128));
    pending.append(chunk, start);
    if (pending.length <= MAX_PACKET_BYTES) return;
    this.pending = undefined;
    this.sink.overlong(pending.view());
  }
}
