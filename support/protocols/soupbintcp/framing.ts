import type { Framing } from '../soup/packets.js';
import { framed, LENGTH_BYTES, LoginAccepted, LoginRequest } from './packets.js';

const SEQUENCED = 0x53;

/** Cuts a byte stream into packets, each with its length, however it was split. It keeps at most one packet. */
export function packetReader(packet: (bytes: Buffer) => void): (chunk: Buffer) => void {
  let pending: Buffer | undefined;
  return (chunk) => {
    const bytes = pending ? Buffer.concat([pending, chunk]) : chunk;
    let start = 0;
    while (start + LENGTH_BYTES <= bytes.length) {
      const end = start + LENGTH_BYTES + ((bytes[start]! << 8) | bytes[start + 1]!);
      if (end > bytes.length) break;
      packet(bytes.subarray(start, end));
      start = end;
    }
    pending = start < bytes.length ? bytes.subarray(start) : undefined;
  };
}

export const SOUPBINTCP_FRAMING: Framing = {
  LoginRequest,
  LoginAccepted,
  frame: framed,
  reader: (packet, broken) =>
    packetReader((bytes) => (bytes.length > LENGTH_BYTES ? packet(bytes.subarray(LENGTH_BYTES)) : broken())),
  overhead: LENGTH_BYTES + 1,
  surround(bytes, start, size) {
    bytes.writeUInt16BE(size - LENGTH_BYTES, start);
    bytes[start + LENGTH_BYTES] = SEQUENCED;
    return start + LENGTH_BYTES + 1;
  },
};
