import type { DatagramPort } from '../../net/datagrams.js';
import { LOOPBACK, type Address } from '../../net/network.js';
import { Outlet } from '../mold-doors.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import { FeedWatch } from './feed-watch.js';

const ANY_PORT: Address = { host: LOOPBACK, port: 0 };

/** A MoldUDP64 receiver that the harness plays. It sends nothing unasked, and reads packets by their offsets. */
export class PacketListener {
  /** What the venue has sent and no step has yet accounted for. */
  readonly unread: Buffer[] = [];
  private request: ((bytes: Buffer) => void) | undefined;

  constructor(private readonly scene: Scene) {}

  async join(endpoint: string, from: 'start' | 'now'): Promise<void> {
    const { scene } = this;
    const { mold, network, tap } = scene.host;
    const { udp, wire } = scene.host.endpoint(endpoint);
    if (!mold || udp?.role !== 'feed') throw new Error(`${endpoint} is not a MoldUDP64 feed`);
    const observer = tap.open({ endpoint, wire, watched: false }, 'member');
    const server = await mold.listen(udp.requests, ANY_PORT);
    const port: DatagramPort = await network.datagrams.bind(ANY_PORT, endpoint, (bytes) => {
      observer.read(bytes);
      this.unread.push(bytes);
    });
    const outlet = new Outlet(mold.server, network.datagrams, from, (packet) => server.send(packet, port.address));
    this.request = (bytes) => {
      observer.wrote(bytes);
      port.send(bytes, server.address);
    };
    scene.atEnd(() => [outlet, port, server].forEach((each) => each.close()));
    await scene.time.pause();
  }

  mark(): void {
    this.unread.length = 0;
  }

  async send(bytes: Buffer): Promise<void> {
    if (!this.request) throw new Error('No step has had a listener join');
    this.request(bytes);
    await this.scene.time.pause();
  }

  /** Every packet since the last `When`. */
  async take(): Promise<Buffer[]> {
    await this.scene.time.pause();
    return this.unread.splice(0);
  }

  /** For a listener that has been sent a session from its start. */
  async expectSameAs(endpoint: string): Promise<void> {
    const carried: string[] = [];
    for (const packet of await this.take()) {
      const first = Number(packet.readBigUInt64BE(10));
      for (let index = 0, at = 20; index < packet.readUInt16BE(18); index++)
        carried.push(`${first + index}: ${packet.toString('hex', at + 2, (at += 2 + packet.readUInt16BE(at)))}`);
    }
    const streamed = await new FeedWatch(this.scene).published(endpoint);
    for (let index = 0; index < Math.max(streamed.length, carried.length); index++) {
      const expected = `${index + 1}: ${streamed[index]?.message.toString('hex') ?? 'nothing'}`;
      if (carried[index] !== expected)
        throw new Mismatch({ expected: `Message ${expected}`, actual: `Message ${carried[index] ?? 'missing'}` });
    }
  }
}
