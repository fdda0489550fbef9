import type { Frame, WireFormat } from '../../../net/frame.js';
import { packetReader, SOUPBINTCP_FRAMING } from '../../../protocols/soupbintcp/framing.js';
import * as Packet from '../../../protocols/soupbintcp/packets.js';
import { maskPassword } from '../../common/password-mask.js';
import { decodeAs, soupDialect } from '../../common/soup.js';
import { ITCH_MESSAGES } from './messages.js';
import { hexOf } from './raw.js';

const PASSWORD = Packet.LoginRequest.slots.find(({ name }) => name === 'password')!;

export function unframe(bytes: Buffer): Buffer {
  return bytes.subarray(Packet.LENGTH_BYTES);
}

export const SOUP_DIALECT = soupDialect({
  framing: SOUPBINTCP_FRAMING,
  unframe,
  messages: ITCH_MESSAGES,
  symbolField: 'stock',
});

function masked({ bytes, from }: Frame): Buffer {
  if (from === 'venue' || !Packet.LoginRequest.matches(unframe(bytes))) return bytes;
  const copy = Buffer.from(bytes);
  maskPassword(unframe(copy), Packet.LoginRequest.size, PASSWORD);
  return copy;
}

/** A frame is one packet, with its length. */
export const SOUP_WIRE: WireFormat = {
  protocol: 'soupbintcp',
  reader: (emit) =>
    packetReader((bytes) =>
      emit(
        bytes.length > Packet.LENGTH_BYTES
          ? { kind: 'message', bytes }
          : { kind: 'garbled', bytes, problem: 'A packet of length 0, which leaves no room for its type' },
      ),
    ),
  loginOf: ({ bytes }) => Packet.LoginRequest.decode(unframe(bytes))?.username.toUpperCase(),
  masked,
  decode(frame) {
    const { from } = frame;
    const bytes = masked(frame);
    const packet = unframe(bytes);
    const decoded =
      from === 'venue' && Packet.SequencedData.matches(packet)
        ? decodeAs(ITCH_MESSAGES, packet.subarray(1))
        : decodeAs(from === 'member' ? Packet.CLIENT_PACKETS : Packet.SERVER_PACKETS, packet);
    return { ...decoded, raw: hexOf(bytes) };
  },
  isRoutine: (frame) => frame.kind === 'message' && SOUP_DIALECT.read(frame).kind === 'heartbeat',
};
