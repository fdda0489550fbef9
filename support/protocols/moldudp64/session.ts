import { blockSize, Header, writeDownstream } from './packets.js';

/** Messages numbered from 1. More may come. */
export interface Messages {
  readonly count: number;
  at(sequence: number): Buffer;
}

/** One session's messages, as packets. */
export class MoldSession {
  ended = false;

  constructor(
    readonly id: string,
    private readonly messages: Messages,
    private readonly packetSize: number,
  ) {}

  get nextSequence(): number {
    return this.messages.count + 1;
  }

  /** As many whole messages from `first` to before `end` as fit, and at least one. */
  packet(first: number, end = this.nextSequence, session = this.id): { bytes: Buffer; count: number } {
    const messages: Buffer[] = [];
    for (let size = Header.size; first + messages.length < end;) {
      const message = this.messages.at(first + messages.length);
      if ((size += blockSize(message)) > this.packetSize && messages.length > 0) break;
      messages.push(message);
    }
    const bytes = writeDownstream({ session, sequence: BigInt(first), messages, endOfSession: false });
    return { bytes, count: messages.length };
  }

  /** A heartbeat, or the end of session that takes its place. */
  idlePacket(): Buffer {
    const { id: session, ended: endOfSession } = this;
    return writeDownstream({ session, sequence: BigInt(this.nextSequence), messages: [], endOfSession });
  }

  /** The protocol has no error reply, so a request that cannot be served gets none. */
  answer(request: Buffer): Buffer | undefined {
    const wanted = request.length === Header.size ? Header.decode(request) : undefined;
    if (wanted?.session.trim() !== this.id) return undefined;
    const first = Number(wanted.sequence);
    if (first < 1 || first >= this.nextSequence || wanted.count === 0) return undefined;
    return this.packet(first, Math.min(first + wanted.count, this.nextSequence)).bytes;
  }
}
