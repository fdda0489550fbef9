import type { Frame, FrameContent, WireFormat } from '../../../net/frame.js';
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

/** The second is SoupBinTCP 4.10's, which adds a field at the end. */
export const LOGIN_SIZES = [Packet.LoginRequest.size, Packet.LoginRequest.size + 5];

/** A login with a wrong length may never come to an end, so it is judged by its first three bytes. */
function openingProblem(bytes: Buffer): string | undefined {
  const length = bytes.readUInt16BE(0);
  if (Packet.LoginRequest.matches(bytes)) return 'A Login Request without a length before it';
  const endless = Packet.LoginRequest.matches(unframe(bytes)) && length > Packet.LoginRequest.size;
  return endless && !LOGIN_SIZES.includes(length) ? `A Login Request whose length reads as ${length}` : undefined;
}

function reader(emit: (content: FrameContent) => void): (chunk: Buffer) => void {
  const empty = 'A packet of length 0, which leaves no room for its type';
  let opening: Buffer | undefined = Buffer.alloc(0);
  const read = packetReader((bytes) =>
    emit(bytes.length > Packet.LENGTH_BYTES ? { kind: 'message', bytes } : { kind: 'garbled', bytes, problem: empty }),
  );
  return (chunk) => {
    if (opening && (opening = Buffer.concat([opening, chunk.subarray(0, 3)])).length >= 3) {
      const [bytes, problem] = [opening.subarray(0, 3), openingProblem(opening)];
      if (problem) emit({ kind: 'garbled', bytes, problem });
      opening = undefined;
    }
    read(chunk);
  };
}

/** A frame is one packet, with its length. */
export const SOUP_WIRE: WireFormat = {
  protocol: 'soupbintcp',
  reader,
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
