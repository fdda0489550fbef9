import type { FeedListener } from '../../../protocols/feed-listener.js';
import { FixSession } from '../../../protocols/fix/session/session.js';
import type { AnyLayout, FixedLayout, Shape, Values } from '../../../protocols/layout/layout.js';
import { SoupClient } from '../../../protocols/soup/client.js';
import { onWire, patch, type Quirk } from './fault.js';

/** Changes what takes the messages of each sequenced feed. */
export function inListener(change: (listener: FeedListener) => void): Quirk {
  return ({ ports }) => {
    for (const { session } of ports) {
      if (!(session instanceof FixSession)) change((session as SoupClient)['listener']);
    }
  };
}

/** The transport takes each message rightly, and the book gets these in its place. */
export function appliesFeed(change: (message: Buffer) => readonly Buffer[]): Quirk {
  return inListener((listener) =>
    patch(listener, 'message', (apply, bytes) => change(bytes).forEach((each) => apply(each))),
  );
}

export function takes<S extends Shape>(
  layout: FixedLayout<S>,
  change: (values: Values<S>) => readonly Buffer[],
): Quirk {
  return appliesFeed((bytes) => {
    const values = layout.decode(bytes);
    return values ? change(values) : [bytes];
  });
}

export function misreads<S extends Shape>(
  layout: FixedLayout<S>,
  change: (values: Values<S>) => Partial<Values<S>>,
): Quirk {
  return takes(layout, (values) => [layout.encode({ ...values, ...change(values) })]);
}

export function skips(...layouts: readonly AnyLayout[]): Quirk {
  return appliesFeed((bytes) => (layouts.some((layout) => layout.matches(bytes)) ? [] : [bytes]));
}

/** Reads nothing more of a session after a message that is none of these. */
export function stopsAtUnknown(known: readonly AnyLayout[]): Quirk {
  return inListener((listener) => {
    let stopped = false;
    patch(listener, 'sessionStarted', (start) => ((stopped = false), start()));
    patch(
      listener,
      'message',
      (apply, bytes) => (stopped ||= !known.some((each) => each.matches(bytes))) || apply(bytes),
    );
  });
}

/** A Soup client with its private parts in reach. */
export type OpenSoup = Pick<SoupClient, keyof SoupClient> & {
  next: SoupClient['next'];
  sessionId: SoupClient['sessionId'];
  receive: SoupClient['receive'];
  link: SoupClient['link'];
};

export function inSoup(change: (client: OpenSoup) => void): Quirk {
  return ({ ports }) => {
    for (const { session } of ports) if (session instanceof SoupClient) change(session as unknown as OpenSoup);
  };
}

export function writesSoup(change: (packet: Buffer) => Buffer): Quirk {
  return onWire(
    (wire, { session }) =>
      session instanceof SoupClient && patch(wire, 'write', (write, bytes) => write(change(bytes))),
  );
}

/** Lets packets of this type use a sequence number. */
export function counts(type: string): Quirk {
  return inSoup((client) =>
    patch(client, 'receive', (receive, packet) => {
      if (packet.toString('latin1', 0, 1) === type) client.next++;
      receive(packet);
    }),
  );
}

/** Asks for a session that it has been in from a number that is off by so many. */
export function resumesOff(by: number): Quirk {
  return inSoup((client) =>
    patch(client, 'attach', (attach, link) => {
      if (client.next > 1) client.next += by;
      return attach(link);
    }),
  );
}

export const joinsLive: Quirk = inSoup((client) =>
  patch(client, 'attach', (attach, link) => {
    if (client.next === 1) client.next = 0;
    return attach(link);
  }),
);

export const sendsNoHeartbeats: Quirk = inSoup((client) => patch(client, 'poll', () => undefined));
export const leavesWithoutLogout: Quirk = inSoup((client) => patch(client, 'logout', () => client.link?.close()));
export const keepsOldBook: Quirk = inListener((listener) => patch(listener, 'sessionStarted', () => undefined));

/** Loses what a read brings of a packet that is not yet whole. */
export const losesSplitPackets: Quirk = onWire((wire, { endpoint, session }) => {
  if (!(session instanceof SoupClient)) return;
  patch(wire, 'receive', (receive, bytes) => endpoint.wire.reader((packet) => receive(packet.bytes))(bytes));
});
