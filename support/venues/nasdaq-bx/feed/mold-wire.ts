import type { Decoded, Frame, WireFormat } from '../../../net/frame.js';
import { END_OF_SESSION, Header, readDownstream } from '../../../protocols/moldudp64/packets.js';
import { decodeAs } from '../../common/soup.js';
import { ITCH_MESSAGES } from './messages.js';
import { hexOf } from './raw.js';

function describe({ bytes, from }: Frame): Omit<Decoded, 'raw'> {
  const header = Header.describe(bytes);
  if (from === 'member') return { title: 'Request', fields: header };
  const packet = readDownstream(bytes);
  if (typeof packet === 'string') return { title: 'Malformed packet', fields: [{ name: 'problem', value: packet }] };
  const { sequence, messages, endOfSession } = packet;
  if (messages.length === 0) return { title: endOfSession ? 'End of Session' : 'Heartbeat', fields: header };
  const blocks = messages.map((message, index) => {
    const { title, fields } = decodeAs(ITCH_MESSAGES, message);
    const values = fields.map(({ name, value }) => `${name}=${value}`);
    return { name: `message ${sequence + BigInt(index)}`, value: [title, ...values].join(' ') };
  });
  return { title: 'Downstream Packet', fields: [...header, ...blocks] };
}

/** A frame is one datagram: the reader must be given them one at a time. */
export const MOLD_WIRE: WireFormat = {
  protocol: 'moldudp64',
  reader: (emit) => (bytes) => emit({ kind: 'message', bytes }),
  loginOf: () => undefined,
  masked: ({ bytes }) => bytes,
  decode: (frame) => ({ ...describe(frame), raw: hexOf(frame.bytes) }),
  isRoutine: ({ bytes, from }) => from === 'venue' && [0, END_OF_SESSION].includes(Header.decode(bytes)?.count ?? -1),
};
