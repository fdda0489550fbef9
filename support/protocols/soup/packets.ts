import { text } from '../layout/ascii.js';
import { FixedLayout, type FieldType } from '../layout/layout.js';

// What ITCHMD's session layer and SoupBinTCP have in common. They differ in framing and in their login fields.

export const LogoutRequest = new FixedLayout('Logout Request', { type: 'O' });
export const ClientHeartbeat = new FixedLayout('Heartbeat', { type: 'R' });
export const Debug = new FixedLayout('Debug', { type: '+' });
export const LoginRejected = new FixedLayout('Login Rejected', { type: 'J', reason: text(1) });
export const ServerHeartbeat = new FixedLayout('Heartbeat', { type: 'H' });
export const SequencedData = new FixedLayout('Sequenced Data', { type: 'S' });

export const RejectReason = { BadCredentials: 'A', BadSession: 'S' } as const;

type Place = { readonly type: string; readonly sessionId: FieldType<string>; readonly sequence: FieldType<number> };
type Credentials = { readonly username: FieldType<string>; readonly password: FieldType<string> };

export interface Framing {
  readonly LoginRequest: FixedLayout<Place & Credentials>;
  readonly LoginAccepted: FixedLayout<Place>;
  /** Puts a packet's type and payload in their frame. */
  frame(packet: Buffer): Buffer;
  /** Cuts a stream into packets without their frames. After `broken`, the stream is beyond repair. */
  reader(packet: (packet: Buffer) => void, broken: (pastLimit?: string) => void): (chunk: Buffer) => void;
  /** How many bytes a Sequenced Data packet adds to its message. */
  readonly overhead: number;
  /** Writes those bytes at the ends of a packet, and returns where its message goes. */
  surround(bytes: Buffer, start: number, size: number): number;
}
