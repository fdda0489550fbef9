import type { Frame, WireFormat } from '../../../net/frame.js';
import { ITCHMD_FRAMING } from '../../../protocols/itchmd/framing.js';
import * as Packet from '../../../protocols/itchmd/packets.js';
import { MAX_PACKET_BYTES, PacketReader } from '../../../protocols/itchmd/reader.js';
import { decodeAs, soupDialect } from '../../common/soup.js';
import { maskPassword } from '../../common/password-mask.js';
import { FEED_MESSAGES } from './messages.js';

const PASSWORD = Packet.LoginRequest.slots.find(({ name }) => name === 'password')!;

export const ITCHMD_DIALECT = soupDialect({
  framing: ITCHMD_FRAMING,
  unframe: (bytes) => bytes.subarray(0, -1),
  messages: FEED_MESSAGES,
  symbolField: 'instrument',
});

function masked({ bytes, from }: Frame): Buffer {
  if (from === 'venue' || !Packet.LoginRequest.matches(bytes)) return bytes;
  const copy = Buffer.from(bytes);
  maskPassword(copy.subarray(0, -1), Packet.LoginRequest.size, PASSWORD);
  return copy;
}

export const ITCHMD_WIRE: WireFormat = {
  protocol: 'itchmd',
  reader(emit) {
    const reader = new PacketReader({
      packet: (bytes) => emit({ kind: 'message', bytes }),
      overlong: (bytes) => emit({ kind: 'garbled', bytes, problem: `No line feed in ${MAX_PACKET_BYTES} bytes` }),
    });
    return (chunk) => reader.push(chunk);
  },
  loginOf: ({ bytes }) => Packet.LoginRequest.decode(bytes)?.username,
  masked,
  decode(frame) {
    const { from } = frame;
    const packet = masked(frame).subarray(0, -1);
    const decoded =
      from === 'venue' && Packet.SequencedData.matches(packet)
        ? decodeAs(FEED_MESSAGES, packet.subarray(1))
        : decodeAs(from === 'member' ? Packet.CLIENT_PACKETS : Packet.SERVER_PACKETS, packet);
    return { ...decoded, raw: packet.toString('latin1') };
  },
  isRoutine: (frame) => frame.kind === 'message' && ITCHMD_DIALECT.read(frame).kind === 'heartbeat',
};
