import { integer, text } from '../layout/ascii.js';
import { FixedLayout, type AnyLayout } from '../layout/layout.js';
import {
  ClientHeartbeat,
  Debug,
  LoginRejected,
  LogoutRequest,
  SequencedData,
  ServerHeartbeat,
} from '../soup/packets.js';

export * from '../soup/packets.js';

export const TERMINATOR = 0x0a;

export const LoginRequest = new FixedLayout('Login Request', {
  type: 'L',
  username: text(6),
  password: text(10),
  sessionId: text(10),
  sequence: integer(10),
});
export const LoginAccepted = new FixedLayout('Login Accepted', {
  type: 'A',
  sessionId: text(10),
  sequence: integer(10),
});

export const CLIENT_PACKETS: readonly AnyLayout[] = [LoginRequest, LogoutRequest, ClientHeartbeat, Debug];
export const SERVER_PACKETS: readonly AnyLayout[] = [
  LoginAccepted,
  LoginRejected,
  ServerHeartbeat,
  SequencedData,
  Debug,
];

export function terminated(packet: Buffer): Buffer {
  return Buffer.concat([packet, Buffer.of(TERMINATOR)]);
}
