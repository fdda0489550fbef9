import type { Framing } from '../soup/packets.js';
import { LoginAccepted, LoginRequest, terminated, TERMINATOR } from './packets.js';
import { MAX_PACKET_BYTES, PacketReader } from './reader.js';

const SEQUENCED = 0x53;

export const ITCHMD_FRAMING: Framing = {
  LoginRequest,
  LoginAccepted,
  frame: terminated,
  reader(packet, broken) {
    const overlong = (): void => broken(`A packet is longer than the limit of ${MAX_PACKET_BYTES} bytes`);
    const reader = new PacketReader({ packet: (bytes) => packet(bytes.subarray(0, -1)), overlong });
    return (chunk) => reader.push(chunk);
  },
  overhead: 2,
  surround(bytes, start, size) {
    bytes[start] = SEQUENCED;
    bytes[start + size - 1] = TERMINATOR;
    return start + 1;
  },
};
