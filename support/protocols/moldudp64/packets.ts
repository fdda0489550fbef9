import { text } from '../layout/ascii.js';
import { unsigned, unsigned64 } from '../layout/binary.js';
import { FixedLayout } from '../layout/layout.js';

// MoldUDP64 1.00.

/** It starts every downstream packet, and is the whole of a request. */
export const Header = new FixedLayout('Header', { session: text(10), sequence: unsigned64, count: unsigned(2) });

export const END_OF_SESSION = 0xffff;
export const MAX_COUNT = 0xfffe;
const LENGTH_BYTES = 2;

export interface Downstream {
  readonly session: string;
  /** Of the first message. In a packet without messages, of the next one to be sent. */
  readonly sequence: bigint;
  readonly messages: readonly Buffer[];
  readonly endOfSession: boolean;
}

/** The packet, or what is wrong with it. */
export function readDownstream(bytes: Buffer): Downstream | string {
  const header = Header.decode(bytes);
  if (!header) return `${bytes.length} bytes, where the header alone has ${Header.size}`;
  const { session, sequence, count } = header;
  const endOfSession = count === END_OF_SESSION;
  const messages: Buffer[] = [];
  let at = Header.size;
  while (!endOfSession && messages.length < count) {
    const start = at + LENGTH_BYTES;
    at = start > bytes.length ? Infinity : start + bytes.readUInt16BE(at);
    if (at > bytes.length) return `Message ${messages.length + 1} of ${count} runs past the end of the packet`;
    messages.push(bytes.subarray(start, at));
  }
  if (at < bytes.length) return `${bytes.length - at} bytes follow the last of ${messages.length} messages`;
  return { session, sequence, messages, endOfSession };
}

export function blockSize(message: Buffer): number {
  return LENGTH_BYTES + message.length;
}

export function writeDownstream({ session, sequence, messages, endOfSession }: Downstream): Buffer {
  const bytes = Buffer.allocUnsafe(messages.reduce((size, message) => size + blockSize(message), Header.size));
  Header.write(bytes, 0, { session, sequence, count: endOfSession ? END_OF_SESSION : messages.length });
  let at = Header.size;
  for (const message of messages) {
    at = bytes.writeUInt16BE(message.length, at);
    at += message.copy(bytes, at);
  }
  return bytes;
}
