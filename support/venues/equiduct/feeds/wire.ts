import type { WireFormat } from '../../../net/frame.js';
import { ITCHMD_FRAMING } from '../../../protocols/itchmd/framing.js';
import * as Packet from '../../../protocols/itchmd/packets.js';
import { MAX_PACKET_BYTES, PacketReader } from '../../../protocols/itchmd/reader.js';
import { decodeAs, soupDialect } from '../../common/soup.js';
import { FEED_MESSAGES } from './messages.js';

const PASSWORD = Packet.LoginRequest.slots.find(({ name }) => name === 'password')!;

export const ITCHMD_DIALECT = soupDialect({
  framing: ITCHMD_FRAMING,
  unframe: (bytes) => bytes.subarray(0, -1),
  messages: FEED_MESSAGES,
  symbolField: 'instrument',
});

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
  decode({ bytes, from }) {
    const packet = Buffer.from(bytes.subarray(0, -1));
    if (from === 'member' && Packet.LoginRequest.matches(packet) && packet.length > PASSWORD.offset) {
      packet.fill('*', PASSWORD.offset, Math.min(PASSWORD.offset + PASSWORD.type.size, packet.length));
    }
    const decoded =
      from === 'venue' && Packet.SequencedData.matches(packet)
        ? decodeAs(FEED_MESSAGES, packet.subarray(1))
        : decodeAs(from === 'member' ? Packet.CLIENT_PACKETS : Packet.SERVER_PACKETS, packet);
    return { ...decoded, raw: packet.toString('latin1') };
  },
  isRoutine: (frame) => frame.kind === 'message' && ITCHMD_DIALECT.read(frame).kind === 'heartbeat',
};
