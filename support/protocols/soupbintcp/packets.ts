import { integer, text } from '../layout/ascii.js';
import { FixedLayout, type AnyLayout, type FieldType } from '../layout/layout.js';
import * as Soup from '../soup/packets.js';

export * from '../soup/packets.js';

// SoupBinTCP 3.00. A layout covers a packet's type and payload; two bytes of length go before them.

export const LENGTH_BYTES = 2;

// The specification pads these on the left and Nasdaq's own library on the right, so either is read.
const session: FieldType<string> = {
  ...text(10),
  write: (bytes, offset, value) => void bytes.write(value.padStart(10), offset, 'latin1'),
  read: (bytes, offset) => bytes.toString('latin1', offset, offset + 10).trim(),
};
const sequence: FieldType<number> = {
  ...integer(20),
  read(bytes, offset) {
    const digits = /^ *(\d+) *$/.exec(bytes.toString('latin1', offset, offset + 20))?.[1];
    return digits === undefined ? undefined : Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  },
};

export const LoginRequest = new FixedLayout('Login Request', {
  type: 'L',
  username: text(6),
  password: text(10),
  sessionId: session,
  sequence,
});
export const LoginAccepted = new FixedLayout('Login Accepted', { type: 'A', sessionId: session, sequence });
export const UnsequencedData = new FixedLayout('Unsequenced Data', { type: 'U' });
export const EndOfSession = new FixedLayout('End of Session', { type: 'Z' });

export const CLIENT_PACKETS: readonly AnyLayout[] = [
  LoginRequest,
  UnsequencedData,
  Soup.ClientHeartbeat,
  Soup.LogoutRequest,
  Soup.Debug,
];
export const SERVER_PACKETS: readonly AnyLayout[] = [
  Soup.SequencedData,
  Soup.ServerHeartbeat,
  LoginAccepted,
  Soup.LoginRejected,
  EndOfSession,
  Soup.Debug,
];

export function framed(packet: Buffer): Buffer {
  const length = Buffer.allocUnsafe(LENGTH_BYTES);
  length.writeUInt16BE(packet.length);
  return Buffer.concat([length, packet]);
}
