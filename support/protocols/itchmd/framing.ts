import type { Framing } from '../soup/packets.js';
import { LoginAccepted, LoginRequest, terminated, TERMINATOR } from './packets.js';
import { PacketReader } from './reader.js';

const SEQUENCED = 0x53;

export const ITCHMD_FRAMING: Framing = {
  LoginRequest,
  LoginAccepted,
  frame: terminated,
  reader(packet, overlong) {
    const reader = new PacketReader({ packet: (bytes) => packet(bytes.subarray(0, -1)), overlong });
    return (chunk) => reader.push(chunk);
  },
  overhead: 2,
  surround(packet) {
    packet[0] = SEQUENCED;
    packet[packet.length - 1] = TERMINATOR;
    return 1;
  },
};
