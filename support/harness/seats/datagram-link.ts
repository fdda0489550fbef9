import type { Datagrams } from '../../net/datagrams.js';
import type { Address } from '../../net/network.js';
import type { Link, Receiver } from '../../protocols/link.js';

/** A member's link for a datagram feed: it reads the feed and the replies, and writes to the re-request server. */
export async function joinFeed(
  datagrams: Datagrams,
  addresses: { readonly feed: Address; readonly requests: Address },
  attach: (link: Link) => Receiver,
  ended: () => void,
): Promise<void> {
  const { feed, requests } = addresses;
  let receiver: Receiver | undefined;
  const hear = (bytes: Buffer): void => receiver?.receive(bytes);
  const local = { host: requests.host.startsWith('127.') ? requests.host : '0.0.0.0', port: 0 };
  const bound = await Promise.allSettled([feed, local].map((address) => datagrams.bind(address, 'the feed', hear)));
  const ports = bound.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
  const close = (): void => {
    for (const port of ports.splice(0)) port.close();
    receiver?.closed();
    ended();
  };
  if (ports.length < bound.length) close();
  else receiver = attach({ write: (bytes) => ports[1]?.send(bytes, requests), close });
}
