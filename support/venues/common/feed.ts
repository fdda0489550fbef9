import type { DecodedField, Frame } from '../../net/frame.js';
import type { Service } from './profile.js';

/** The venue's side of a feed whose messages are numbered and can be replayed. */
export interface SequencedFeed extends Service {
  readonly sessionId: string;
  readonly nextSequence: number;
  /** Publishes any bytes as the next message, as a later version of the venue might. */
  publishRaw(message: Buffer): void;
}

export interface FeedLogin {
  readonly username: string;
  readonly password: string;
  /** Empty for the current one. */
  readonly sessionId: string;
  readonly sequence: number;
}

/** What a packet means to the session, whichever transport carries it. */
export type FeedPacket =
  | { readonly kind: 'login'; readonly login: FeedLogin }
  | { readonly kind: 'accepted'; readonly sessionId: string; readonly sequence: number }
  | { readonly kind: 'rejected'; readonly reason: string }
  | { readonly kind: 'data'; readonly message: Buffer }
  | { readonly kind: 'heartbeat' | 'logout' | 'debug' | 'other' };

/** How the harness speaks and reads a venue's feeds. */
export interface FeedDialect {
  login(login: FeedLogin): Buffer;
  readonly heartbeat: Buffer;
  readonly logout: Buffer;
  debug(text: string): Buffer;
  read(frame: Pick<Frame, 'bytes' | 'from'>): FeedPacket;
  /** The instrument that a sequenced message names, if it names one. */
  symbolOf(message: Buffer): string | undefined;
  /** A sequenced message's name and fields. */
  decode(message: Buffer): { readonly title: string; readonly fields: readonly DecodedField[] };
}
