import type { Decoded, Frame } from '../../net/frame.js';
import type { AnyLayout } from '../../protocols/layout/layout.js';
import * as Soup from '../../protocols/soup/packets.js';
import type { FeedDialect, FeedPacket } from './feed.js';

/** Names the fields of whichever layout the bytes have. */
export function decodeAs(layouts: readonly AnyLayout[], bytes: Buffer): Omit<Decoded, 'raw'> {
  const layout = layouts.find((each) => each.matches(bytes));
  return { title: layout?.name ?? 'Unknown message', fields: layout?.describe(bytes) ?? [] };
}

export interface SoupFeed {
  readonly framing: Soup.Framing;
  /** A packet's type and payload. */
  unframe(bytes: Buffer): Buffer;
  readonly messages: readonly AnyLayout[];
  /** The field in which a message names its instrument. */
  readonly symbolField: string;
}

function readPacket({ LoginRequest, LoginAccepted }: Soup.Framing, packet: Buffer, from: Frame['from']): FeedPacket {
  if (Soup.Debug.matches(packet)) return { kind: 'debug' };
  if (from === 'member') {
    const login = LoginRequest.decode(packet);
    if (login) return { kind: 'login', login };
    if (Soup.ClientHeartbeat.matches(packet)) return { kind: 'heartbeat' };
    return { kind: Soup.LogoutRequest.matches(packet) ? 'logout' : 'other' };
  }
  if (Soup.SequencedData.matches(packet)) return { kind: 'data', message: packet.subarray(1) };
  const accepted = LoginAccepted.decode(packet);
  if (accepted) return { kind: 'accepted', ...accepted };
  const rejected = Soup.LoginRejected.decode(packet);
  if (rejected) return { kind: 'rejected', ...rejected };
  return { kind: Soup.ServerHeartbeat.matches(packet) ? 'heartbeat' : 'other' };
}

/** The dialect of a feed on one of the Soup protocols. */
export function soupDialect(feed: SoupFeed): FeedDialect {
  const { framing, messages, symbolField } = feed;
  return {
    login: (login) => framing.frame(framing.LoginRequest.encode({ ...login })),
    heartbeat: framing.frame(Soup.ClientHeartbeat.encode({})),
    logout: framing.frame(Soup.LogoutRequest.encode({})),
    debug: (text) => framing.frame(Buffer.from(`+${text}`, 'latin1')),
    read: ({ bytes, from }) => readPacket(framing, feed.unframe(bytes), from),
    symbolOf: (message) => decodeAs(messages, message).fields.find(({ name }) => name === symbolField)?.value,
    decode: (message) => decodeAs(messages, message),
  };
}
