import type { Channel } from '../../net/frame.js';
import { END_OF_SESSION, Header, readDownstream } from '../../protocols/moldudp64/packets.js';
import type { Endpoint, VenueSetup } from '../../venues/common/profile.js';
import { frameOf, newChannel, type Examiner } from '../examiner.js';
import type { Findings } from '../findings.js';
import type { Sighting } from '../traffic.js';
import type { Segment } from './segment.js';

const SESSION = /^[ -~]{10}/;

function isRequest(bytes: Buffer): boolean {
  const count = bytes.length === Header.size ? Header.decode(bytes)?.count : undefined;
  return !!count && count !== END_OF_SESSION;
}

/** Finds MoldUDP64 among a capture's datagrams: the feed, the member's requests, and the replies to those. */
export class Datagrams {
  /** By the address that the feed is sent to, and that requests are sent to. */
  private readonly feeds = new Map<string, Channel>();
  private readonly servers = new Map<string, Channel>();
  private readonly feed: Endpoint | undefined;
  private readonly requests: Endpoint | undefined;

  constructor(
    private readonly setup: VenueSetup,
    private readonly examiner: Examiner,
    private readonly findings: Findings,
  ) {
    [this.feed, this.requests] = setup.endpoints.filter(({ wire }) => wire.protocol === 'moldudp64');
  }

  take({ source, destination, destinationPort, payload: bytes, missing }: Segment, at: Sighting): void {
    const { feed, requests, feeds, servers, findings } = this;
    if (!feed || !requests) return findings.note('other-traffic', at);
    const hasSession = SESSION.test(bytes.toString('latin1', 0, 10));
    const toServer =
      servers.has(destination) ||
      destinationPort === (this.setup.settings.ports[requests.name] ?? requests.port) ||
      (hasSession && isRequest(bytes) && !feeds.has(destination) && !servers.has(source));
    const packet = readDownstream(bytes);
    const isWhole = hasSession && typeof packet !== 'string';
    if (!toServer && !isWhole && !servers.has(source) && !feeds.has(destination))
      return findings.note('other-traffic', at);
    if (missing > 0) return findings.damage(at, 'The capture holds only part of this datagram');
    if (!toServer && typeof packet === 'string') return findings.damage(at, packet);

    findings.messages += typeof packet === 'string' ? 1 : Math.max(1, packet.messages.length);
    const [channels, endpoint] = toServer ? [servers, requests] : [feeds, feed];
    const isReply = !toServer && !feeds.has(destination) && servers.has(source);
    if (!isReply && !channels.has(destination)) channels.set(destination, newChannel(endpoint));
    const channel = isReply ? servers.get(source)! : channels.get(destination)!;
    this.examiner.see(frameOf({ ...at, kind: 'message', bytes }, channel, toServer ? 'member' : 'venue', at.time!));
  }
}
