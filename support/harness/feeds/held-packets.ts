import { readDownstream, writeDownstream } from '../../protocols/moldudp64/packets.js';
import type { Outlet } from '../mold-doors.js';
import type { Scene } from '../scene.js';

const IDLE = ['a heartbeat', 'the end of session'];

/** What a scenario does to the member's MoldUDP64 stream. */
export class HeldPackets {
  /** The numbers of the messages that the member has had no way to get. */
  private readonly lost = new Set<number>();

  constructor(private readonly scene: Scene) {
    scene.onFrame(({ channel, from, bytes }) => {
      const packet = from === 'venue' && scene.host.endpoint(channel.endpoint).udp && readDownstream(bytes);
      if (!packet || typeof packet === 'string') return;
      for (const index of packet.messages.keys()) this.lost.delete(Number(packet.sequence) + index);
    });
  }

  async hold(): Promise<void> {
    await this.caughtUp();
    this.outlet.hold();
  }

  /**
   * Cuts what was held into equal parts and sends some of them, as in `1, 3-4, 3, a heartbeat`. Each item is one
   * packet, or as few as it fits in. The stream then goes on from the end of what was held.
   */
  async deliver(parts: number, items: string): Promise<void> {
    const { outlet } = this;
    const { session, next: first } = outlet.downlink;
    const count = session.nextSequence - first;
    if (count < parts) throw new Error(`Only ${count} messages are held`);
    const startOf = (part: number): number => first + Math.floor(((part - 1) * count) / parts);
    for (let number = first; number < first + count; number++) this.lost.add(number);
    for (const item of items.split(', ')) {
      const [, from, to = from] = /^([1-9]\d*)(?:-(\d+))?$/.exec(item) ?? [];
      if (item === IDLE[Number(session.ended)]) outlet.send(session.idlePacket());
      else if (!(Number(to) <= parts)) throw new Error(`Expected parts from 1 to ${parts}, not "${item}"`);
      for (let next = startOf(Number(from)), end = startOf(Number(to) + 1); next < end;) {
        const packet = session.packet(next, end);
        outlet.send(packet.bytes);
        next += packet.count;
      }
      await this.scene.time.pause();
    }
    outlet.downlink.next = first + count;
    outlet.release();
  }

  /** A packet with the number that the member expects next, which only its session tells from the real one. */
  async sendForeign(session: string, message: Buffer): Promise<void> {
    await this.caughtUp();
    const sequence = BigInt(this.outlet.downlink.next);
    this.outlet.send(writeDownstream({ session, sequence, messages: [message], endOfSession: false }));
    await this.scene.time.pause();
  }

  async expectRecovery(): Promise<void> {
    const { scene, lost } = this;
    const expected = `Requests to the re-request server for the ${lost.size || 'lost'} messages that it has missed`;
    await scene.expect(expected, () => lost.size === 0, scene.member.patience('connect'));
  }

  private get outlet(): Outlet {
    const outlet = this.scene.host.mold?.outlet;
    if (!outlet) throw new Error('No step has had the member join the MoldUDP64 feed');
    return outlet;
  }

  private async caughtUp(): Promise<void> {
    const { downlink } = this.outlet;
    await this.scene.expect('The feed has gone out', () => downlink.next === downlink.session.nextSequence);
  }
}
