import type { Decoded, Frame, WireFormat } from '../../../net/frame.js';
import * as Packet from '../../../protocols/itchmd/packets.js';
import { MAX_PACKET_BYTES, PacketReader } from '../../../protocols/itchmd/reader.js';
import type { AnyLayout } from '../../../protocols/layout/layout.js';
import type { FeedDialect, FeedPacket } from '../../common/feed.js';
import { FEED_MESSAGES } from './messages.js';

const PASSWORD = Packet.LoginRequest.slots.find(({ name }) => name === 'password')!;

function decodeAs(layouts: readonly AnyLayout[], bytes: Buffer): Omit<Decoded, 'raw'> {
  const layout = layouts.find((each) => each.matches(bytes));
  return { title: layout?.name ?? 'Unknown message', fields: layout?.describe(bytes) ?? [] };
}

function read({ bytes, from }: Pick<Frame, 'bytes' | 'from'>): FeedPacket {
  const packet = bytes.subarray(0, -1);
  if (Packet.Debug.matches(packet)) return { kind: 'debug' };
  if (from === 'member') {
    const login = Packet.LoginRequest.decode(packet);
    if (login) return { kind: 'login', login };
    return {
      kind: Packet.ClientHeartbeat.matches(packet)
        ? 'heartbeat'
        : Packet.LogoutRequest.matches(packet)
          ? 'logout'
          : 'other',
    };
  }
  if (Packet.SequencedData.matches(packet)) return { kind: 'data', message: packet.subarray(1) };
  const accepted = Packet.LoginAccepted.decode(packet);
  if (accepted) return { kind: 'accepted', ...accepted };
  const rejected = Packet.LoginRejected.decode(packet);
  return rejected
    ? { kind: 'rejected', ...rejected }
    : { kind: Packet.ServerHeartbeat.matches(packet) ? 'heartbeat' : 'other' };
}

export const ITCHMD_DIALECT: FeedDialect = {
  login: (login) => Packet.terminated(Packet.LoginRequest.encode({ ...login })),
  heartbeat: Packet.terminated(Packet.ClientHeartbeat.encode({})),
  logout: Packet.terminated(Packet.LogoutRequest.encode({})),
  debug: (text) => Packet.terminated(Buffer.from(`+${text}`, 'latin1')),
  read,
  symbolOf: (message) => decodeAs(FEED_MESSAGES, message).fields.find(({ name }) => name === 'instrument')?.value,
  decode: (message) => decodeAs(FEED_MESSAGES, message),
};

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
  isRoutine: (frame) => frame.kind === 'message' && read(frame).kind === 'heartbeat',
};
