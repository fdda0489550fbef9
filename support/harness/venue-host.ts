import type { Connection } from '../net/connection.js';
import type { Channel } from '../net/frame.js';
import { LOOPBACK, Network, type Address } from '../net/network.js';
import { RealTime, VirtualTime, type SessionTime } from '../net/session-time.js';
import { Tap } from '../net/tap.js';
import type { Random } from '../values/random.js';
import type { Micros } from '../values/time.js';
import { VirtualClock } from '../values/virtual-clock.js';
import { runControl, type ControlCommand } from '../venues/common/control.js';
import type { Endpoint, ReferenceVenue, VenueEnvironment, VenueSetup } from '../venues/common/profile.js';
import { MoldDoors } from './mold-doors.js';
import { Operator } from './operator.js';

const MAX_CONNECTIONS = 1000;
/** Of a connection that waits at a barred endpoint. */
const MAX_UNHEARD_BYTES = 1024 * 1024;

export interface HostOptions {
  readonly random: Random;
  readonly marketStart: Micros;
  /** Where a virtual session clock starts. Without it, the clock is real. */
  readonly sessionStart?: Micros;
  readonly tap?: (clock: SessionTime) => Tap;
  readonly operator?: (environment: VenueEnvironment) => Operator;
  /** Hears of each limit that a member goes past, and of each exception, which then does not end the program. */
  readonly trouble?: (where: string, cause: unknown) => void;
}

/** An open connection, with its place in the traffic. */
export interface Line {
  readonly connection: Connection;
  readonly channel: Channel;
}

/** Puts a reference venue on sockets and clocks. */
export class VenueHost {
  readonly network = new Network();
  readonly time: SessionTime;
  readonly tap: Tap;
  readonly mold: MoldDoors | undefined;
  operator: Operator;
  /** The market clock runs this many times as fast as the session clock. At 0 it moves only when told to. */
  speed = 0;
  /** Commands that act on the venue from outside, beside its own. */
  readonly hostControls: ControlCommand[] = [];
  private readonly trouble: HostOptions['trouble'];
  private readonly memberLines = new Set<Line>();
  private readonly backDoors = new Map<string, Promise<Address>>();
  /** For each barred endpoint, the way to let in each connection that waits there. */
  private readonly barred = new Map<string, (() => void)[]>();

  constructor(
    readonly setup: VenueSetup,
    options: HostOptions,
  ) {
    const { sessionStart } = options;
    this.time = sessionStart === undefined ? new RealTime(this.network) : new VirtualTime(this.network, sessionStart);
    this.tap = options.tap?.(this.time) ?? new Tap(this.time);
    this.trouble = this.network.datagrams.trouble = options.trouble;
    this.operator = this.start(options);
    this.mold = this.venue.mold && new MoldDoors(this.venue.mold, this.network.datagrams, this.tap);
    let last = this.time.now();
    this.time.onTick(() => {
      const now = this.time.now();
      const length = Math.round(Math.max(0, now - last) * this.speed);
      last = now;
      if (this.speed > 0) this.guard('the market', () => this.operator.runMarket(length));
      this.guard('the timers', () => this.operator.poll());
      this.venue.mold?.poll();
    });
  }

  get venue(): ReferenceVenue {
    return this.operator.venue;
  }

  get marketClock(): VirtualClock {
    return this.operator.marketClock;
  }

  endpoint(name: string): Endpoint {
    const endpoint = this.setup.endpoints.find((each) => each.name === name);
    if (!endpoint) throw new Error(`This venue has no endpoint ${name}`);
    return endpoint;
  }

  /** Listens for members, whose traffic is watched. */
  async openDoors(addressOf: (endpoint: Endpoint) => Address): Promise<Map<string, Address>> {
    const doors = new Map<string, Address>();
    for (const endpoint of this.setup.endpoints) {
      const { name, udp } = endpoint;
      const address = addressOf(endpoint);
      if (udp) doors.set(name, await this.mold!.open(endpoint, address));
      else doors.set(name, await this.network.listen(address, name, (each) => this.admit(endpoint, each)));
      if (udp?.role === 'feed' && !this.barred.has(name)) this.mold!.start();
    }
    return doors;
  }

  /** Where the harness's own firms connect. They record their traffic themselves. */
  backDoor(name: string): Promise<Address> {
    if (!this.backDoors.has(name)) {
      const accept = (connection: Connection): void =>
        connection.bind(this.operator.accept(this.endpoint(name).name, connection));
      this.backDoors.set(name, this.network.listen({ host: LOOPBACK, port: 0 }, name, accept));
    }
    return this.backDoors.get(name)!;
  }

  /** Members' open connections, oldest first. */
  lines(endpoint?: string): Line[] {
    for (const line of this.memberLines) if (!line.connection.open) this.memberLines.delete(line);
    return [...this.memberLines].filter(({ channel }) => endpoint === undefined || channel.endpoint === endpoint);
  }

  /** New connections wait unheard. Refusing them would make a member spend sequence numbers on lost logons. */
  bar(endpoint: string): void {
    if (!this.barred.has(endpoint)) this.barred.set(endpoint, []);
    if (this.endpoint(endpoint).udp?.role === 'feed') this.mold!.stop();
  }

  /** Without an endpoint, all of them. */
  unbar(endpoint?: string): void {
    for (const [name, waiting] of this.barred) {
      if (endpoint !== undefined && name !== endpoint) continue;
      this.barred.delete(name);
      for (const letIn of waiting) letIn();
    }
  }

  get controls(): readonly ControlCommand[] {
    return [...this.venue.controls, ...this.hostControls];
  }

  control(request: unknown): unknown {
    const isOwn = this.venue.controls.some(({ name }) => name === (request as { command?: unknown } | null)?.command);
    return isOwn ? this.operator.control(request) : runControl(this.controls, request);
  }

  /** Puts a new venue behind the same doors. Members lose their connections. */
  restart(options: HostOptions): void {
    for (const { connection } of this.lines()) connection.destroy();
    this.operator = this.start(options);
    this.mold?.serve(this.venue.mold!);
  }

  close(): void {
    this.time.stop();
    this.network.close();
  }

  private start({ random, marketStart, operator }: HostOptions): Operator {
    const environment = { marketClock: new VirtualClock(marketStart), sessionClock: this.time, random };
    return operator?.(environment) ?? new Operator(this.setup, environment);
  }

  private guard(where: string, act: () => void): void {
    try {
      act();
    } catch (error) {
      if (!this.trouble) throw error;
      this.trouble(where, error);
    }
  }

  private admit({ name, wire }: Endpoint, connection: Connection): void {
    const { trouble } = this;
    let channel: Channel | undefined;
    connection.trouble = trouble && ((cause) => trouble(channel?.login ? `${name}, ${channel.login}` : name, cause));
    if (this.lines().length >= MAX_CONNECTIONS)
      return connection.close(`The limit of ${MAX_CONNECTIONS} connections is reached`);
    const early: Buffer[] = [];
    const letIn = (): void => {
      if (!connection.open) return;
      const observer = this.tap.open({ endpoint: name, wire, watched: true }, 'venue');
      const receiver = this.operator.accept(name, connection);
      connection.observer = observer;
      connection.bind(receiver);
      this.memberLines.add({ connection, channel: (channel = observer.channel) });
      for (const bytes of early.splice(0)) {
        observer.read(bytes);
        receiver.receive(bytes);
      }
    };
    const waiting = this.barred.get(name);
    if (!waiting) return connection.guard(letIn);
    connection.bind({
      receive: (bytes) => (connection.bytesRead > MAX_UNHEARD_BYTES ? connection.close() : early.push(bytes)),
      closed: () => undefined,
    });
    waiting.push(letIn);
  }
}
