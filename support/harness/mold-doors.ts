import type { Observer } from '../net/connection.js';
import type { DatagramPort, Datagrams } from '../net/datagrams.js';
import { LOOPBACK, type Address } from '../net/network.js';
import type { Tap } from '../net/tap.js';
import type { Downlink, MoldServer } from '../protocols/moldudp64/server.js';
import type { Endpoint } from '../venues/common/profile.js';

/** A stream of MoldUDP64 packets to one address. */
export class Outlet {
  readonly downlink: Downlink;
  readonly wake: () => void;
  private held = false;

  constructor(
    private readonly server: MoldServer,
    datagrams: Datagrams,
    from: 'start' | 'now',
    /** Sends any bytes, even while the stream is held. */
    readonly send: (packet: Buffer) => void,
  ) {
    this.wake = datagrams.pacer(() => {
      const packet = this.held ? undefined : this.downlink.take();
      if (packet) send(packet);
      return packet !== undefined;
    });
    this.downlink = server.open(from, this.wake);
    this.wake();
  }

  /** Nothing more goes out by itself, not even a heartbeat, so that a scenario can lose, repeat or reorder it. */
  hold(): void {
    this.held = true;
  }

  release(): void {
    this.held = false;
    this.wake();
  }

  close(): void {
    this.hold();
    this.server.close(this.downlink);
  }
}

/** A venue's MoldUDP64 publisher and re-request server, on sockets. */
export class MoldDoors {
  /** To the members, while they are being sent the feed. */
  outlet: Outlet | undefined;
  /** So many of the next replies to members are lost on the way. */
  repliesToLose = 0;
  private send: ((packet: Buffer) => void) | undefined;

  constructor(
    public server: MoldServer,
    private readonly datagrams: Datagrams,
    private readonly tap: Tap,
  ) {}

  /** Gives the address that members use. For the feed, that is the one that they bind. */
  async open(endpoint: Endpoint, address: Address): Promise<Address> {
    const { name, wire, udp } = endpoint;
    let observer: Observer | undefined;
    const observed = (): Observer => (observer ??= this.tap.open({ endpoint: name, wire, watched: true }, 'venue'));
    if (udp?.role !== 'feed') return (await this.listen(name, address, observed)).address;

    // A free port is one of this machine, whatever the settings say.
    const host = address.port === 0 ? LOOPBACK : udp.destination;
    const source = await this.datagrams.bind({ host: host === LOOPBACK ? host : udp.source, port: 0 }, name, ignore);
    const destination = address.port === 0 ? await this.freeAddress(name) : { host, port: address.port };
    this.send = (packet) => {
      observed().wrote(packet);
      source.send(packet, destination);
    };
    return destination;
  }

  /** Starts sending members the present session, from its first message. */
  start(): void {
    if (this.send) this.outlet ??= new Outlet(this.server, this.datagrams, 'start', this.send);
  }

  stop(): void {
    this.outlet?.close();
    this.outlet = undefined;
  }

  /** Puts another venue's server behind the same sockets. */
  serve(server: MoldServer): void {
    const sending = this.outlet !== undefined;
    this.stop();
    this.server = server;
    if (sending) this.start();
  }

  /** Ends whatever a scenario did to the stream. */
  restore(): void {
    this.repliesToLose = 0;
    this.outlet?.release();
  }

  /** A re-request server. */
  async listen(name: string, address: Address, observed?: () => Observer): Promise<DatagramPort> {
    const port: DatagramPort = await this.datagrams.bind(address, name, (request, from) => {
      observed?.().read(request);
      const reply = this.server.answer(request);
      if (!reply) return;
      if (this.repliesToLose > 0) return void this.repliesToLose--;
      observed?.().wrote(reply);
      port.send(reply, from);
    });
    return port;
  }

  private async freeAddress(name: string): Promise<Address> {
    const probe = await this.datagrams.bind({ host: LOOPBACK, port: 0 }, name, ignore);
    probe.close();
    return probe.address;
  }
}

function ignore(): void {}
