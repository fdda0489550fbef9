import type { Sender } from '../../net/frame.js';
import type { Endpoint } from '../../venues/common/profile.js';
import type { Examiner } from '../examiner.js';
import type { Side } from '../fix/conversation.js';
import type { Members } from '../fix/members.js';
import type { Sighting } from '../traffic.js';
import { FeedListener, fixListener, type Listener } from './listeners.js';
import { RECOGNISERS, type Foothold } from './recognise.js';
import { Flag, type Segment } from './segment.js';
import { TcpStream } from './tcp-stream.js';

/** How far a direction is searched for the start of a message. */
const MAX_SEARCHED_BYTES = 1 << 16;
const NOTHING = Buffer.alloc(0);

interface Direction {
  /** Bytes in which no message has yet been found. */
  unread: Buffer;
  searched: number;
  /** Nothing has been missed since the connection opened. */
  aligned: boolean;
  read?: (bytes: Buffer) => void;
  at?: Sighting;
}

/** One TCP connection of a capture. Side 0 sent its first packet. */
export class TcpConnection {
  closed = false;
  private readonly caller: Side | undefined;
  private readonly ports: readonly number[];
  private readonly directions: readonly Direction[];
  private readonly streams: readonly TcpStream<Sighting>[];
  private endpoint: Endpoint | undefined;
  private listener: Listener | undefined;

  constructor(
    readonly first: Segment,
    private readonly members: Members,
    private readonly feeds: Examiner,
  ) {
    const { flags, sourcePort, destinationPort } = first;
    if (flags & Flag.syn) this.caller = flags & Flag.ack ? 1 : 0;
    this.ports = [sourcePort, destinationPort];
    this.directions = [0, 1].map(() => ({ unread: NOTHING, searched: 0, aligned: this.caller !== undefined }));
    this.streams = ([0, 1] as const).map(
      (side) =>
        new TcpStream<Sighting>({
          data: (bytes, at) => this.data(side, bytes, at),
          gap: (at) => this.gap(side, at),
          ended: (at) => this.close(side, at),
        }),
    );
  }

  /** `at` is the closing that this packet would be. */
  take(segment: Segment, at: Sighting): void {
    const side = segment.source === this.first.source ? 0 : 1;
    if (segment.flags & Flag.ack) this.streams[1 - side]!.acknowledged(segment.acknowledgement);
    this.streams[side]!.take(segment, at);
    if (segment.flags & Flag.reset) this.end(side, at);
  }

  end(side?: Side, at?: Sighting): void {
    for (const stream of this.streams) stream.end();
    this.close(side, at);
  }

  private close(side?: Side, at?: Sighting): void {
    if (this.closed) return;
    this.closed = true;
    const unknown = this.directions.find((direction) => direction.at)?.at;
    if (this.listener) this.listener.close(side, at);
    else if (unknown) this.members.findings.note('other-traffic', unknown);
  }

  private gap(side: Side, at: Sighting): void {
    Object.assign(this.directions[side]!, { unread: NOTHING, aligned: false, read: undefined });
    if (!this.listener) return;
    this.members.findings.damage(at, 'The capture lacks some bytes of this connection');
    this.listener.gap(at);
  }

  private data(side: Side, bytes: Buffer, at: Sighting): void {
    const direction = this.directions[side]!;
    direction.at = at;
    if (direction.read) return direction.read(bytes);
    if (!this.listener && direction.searched > MAX_SEARCHED_BYTES) return;
    direction.searched += bytes.length;
    const unread = Buffer.concat([direction.unread, bytes]);
    const foothold = this.find(side, unread);
    direction.unread = foothold ? NOTHING : unread.subarray(-MAX_SEARCHED_BYTES / 16);
    if (!foothold) return;
    direction.read = this.reader(side, foothold.from);
    direction.read(unread.subarray(foothold.offset));
  }

  private find(side: Side, bytes: Buffer): Foothold | undefined {
    const { setup } = this.members.subject;
    const { aligned } = this.directions[side]!;
    const candidates = setup.endpoints.filter(({ wire }) => wire.protocol in RECOGNISERS);
    const served = this.caller === undefined ? this.ports : [this.ports[1 - this.caller]!];
    const portOf = ({ name, port }: Endpoint): number => setup.settings.ports[name] ?? port;
    const byPort = candidates.find((endpoint) => served.includes(portOf(endpoint)));
    const oneOfEach = candidates.filter(({ wire }, index) => candidates[index - 1]?.wire.protocol !== wire.protocol);
    for (const endpoint of this.endpoint ? [this.endpoint] : [byPort ?? [], oneOfEach].flat()) {
      // From the opening of a connection that is known to be the venue's, even nonsense is the sender's to answer for.
      const isKnown = aligned && (endpoint === this.endpoint || endpoint === byPort);
      const foothold = isKnown ? { offset: 0 } : RECOGNISERS[endpoint.wire.protocol]!(bytes, aligned);
      if (!foothold) continue;
      const hints = { caller: this.caller, port: byPort && portOf(byPort) };
      this.endpoint = endpoint;
      this.listener ??= endpoint.fix ? fixListener(this.members, hints) : new FeedListener(endpoint, this.feeds, hints);
      return foothold;
    }
    return undefined;
  }

  private reader(side: Side, from: Sender | undefined): (bytes: Buffer) => void {
    const { findings } = this.members;
    return this.endpoint!.wire.reader((content) => {
      const at = this.directions[side]!.at!;
      if (content.kind === 'message') findings.messages++;
      else findings.damage(at, content.problem ?? 'Garbled bytes');
      // What crosses after one side has closed reached nobody.
      if (!this.closed) this.listener!.take({ ...at, ...content }, side, from);
    });
  }
}
