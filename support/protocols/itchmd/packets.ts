import { integer, text } from '../layout/ascii.js';
import { FixedLayout, type AnyLayout } from '../layout/layout.js';

export const TERMINATOR = 0x0a;

export const LoginRequest = new FixedLayout('Login Request', {
  type: 'L',
  username: text(6),
  password: text(10),
  sessionId: text(10),
  sequence: integer(10),
});
export const LogoutRequest = new FixedLayout('Logout Request', { type: 'O' });
export const ClientHeartbeat = new FixedLayout('Heartbeat', { type: 'R' });
export const Debug = new FixedLayout('Debug', { type: '+' });

export const LoginAccepted = new FixedLayout('Login Accepted', {
  type: 'A',
  sessionId: text(10),
  sequence: integer(10),
});
export const LoginRejected = new FixedLayout('Login Rejected', { type: 'J', reason: text(1) });
export const ServerHeartbeat = new FixedLayout('Heartbeat', { type: 'H' });
export const SequencedData = new FixedLayout('Sequenced Data', { type: 'S' });

export const CLIENT_PACKETS: readonly AnyLayout[] = [LoginRequest, LogoutRequest, ClientHeartbeat, Debug];
export const SERVER_PACKETS: readonly AnyLayout[] = [
  LoginAccepted,
  LoginRejected,
  ServerHeartbeat,
  SequencedData,
  Debug,
];

export const RejectReason = { BadCredentials: 'A', BadSession: 'S' } as const;

export function terminated(packet: Buffer): Buffer {
  return Buffer.concat([packet, Buffer.of(TERMINATOR)]);
}
