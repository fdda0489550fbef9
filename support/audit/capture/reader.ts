import { InputError } from '../../input/input-error.js';
import { Examiner } from '../examiner.js';
import type { Members } from '../fix/members.js';
import type { Sighting, TrafficReader } from '../traffic.js';
import { Datagrams } from './datagrams.js';
import { CaptureFile, type Packet } from './file.js';
import { Flag, isKnownLink, segmentOf, type Segment } from './segment.js';
import { TcpConnection } from './tcp-connection.js';

/** Beyond this the oldest is let go, and is met again in mid-session if it goes on. */
const MAX_CONNECTIONS = 20_000;
const NOTHING = Buffer.alloc(0);

/** The connections of one or more captures. One may run on from file to file, as tcpdump's rotation leaves them. */
export class CapturedTraffic {
  private readonly connections = new Map<string, TcpConnection>();
  private readonly feeds: Examiner;
  private readonly datagrams: Datagrams;

  constructor(private readonly members: Members) {
    const { subject, findings } = members;
    this.feeds = new Examiner({ venue: subject.profile.name, setup: subject.setup, tally: findings.own });
    this.datagrams = new Datagrams(subject.setup, this.feeds, findings);
  }

  reader(file: string): TrafficReader & { readonly packets: number } {
    return new CaptureFile((packet) => this.take(packet, file));
  }

  end(): void {
    for (const connection of this.connections.values()) connection.end();
  }

  private take(packet: Packet, file: string): void {
    if (!isKnownLink(packet.linkType) && packet.number === 1)
      throw new InputError(
        `${file} has link type ${packet.linkType}. Ethernet, Linux cooked, loopback and raw IP are read`,
      );
    const segment = segmentOf(packet);
    const at: Sighting = { kind: 'close', bytes: NOTHING, time: packet.time, file, packet: packet.number };
    if (segment?.transport === 'udp') this.datagrams.take(segment, at);
    else if (segment) this.connectionOf(segment).take(segment, at);
  }

  private connectionOf(segment: Segment): TcpConnection {
    const { connections } = this;
    const { source, destination, flags, sequence } = segment;
    const key = source < destination ? `${source} ${destination}` : `${destination} ${source}`;
    const known = connections.get(key);
    const reopens =
      (flags & (Flag.syn | Flag.ack)) === Flag.syn && (known?.closed || sequence !== known?.first.sequence);
    if (known && !reopens) return known;
    const [oldest] = connections.keys();
    for (const ending of [key, connections.size >= MAX_CONNECTIONS ? oldest! : key]) {
      connections.get(ending)?.end();
      connections.delete(ending);
    }
    const connection = new TcpConnection(segment, this.members, this.feeds);
    connections.set(key, connection);
    return connection;
  }
}
