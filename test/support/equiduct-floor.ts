import { Configuration } from '../../support/input/configuration.js';
import { packagePath } from '../../support/input/package-root.js';
import { FixReader } from '../../support/protocols/fix/reader.js';
import { formatTimestamp } from '../../support/protocols/fix/timestamp.js';
import { encode } from '../../support/protocols/fix/writer.js';
import { Random } from '../../support/values/random.js';
import { VirtualClock } from '../../support/values/virtual-clock.js';
import { runControl } from '../../support/venues/common/control.js';
import { equiduct } from '../../support/venues/equiduct/profile.js';
import { FeedHandler } from '../../support/venues/equiduct/simulator/feed-handler.js';

const START = Date.parse('2025-06-11T08:00:00Z') * 1000;
export const setup = equiduct.configure(
  new Configuration().withFile(packagePath('fixtures', 'equiduct', 'venuecert.yaml')),
  false,
);

/** The reference venue with its logins and one feed reader, joined by function calls in place of sockets. */
export class Floor {
  /** Every byte that the venue wrote, and every FIX message among them. */
  bytes = [];
  reports = [];
  clock = new VirtualClock(START);
  #firms = new Map();
  #feed;

  constructor(seed) {
    const environment = { marketClock: new VirtualClock(START), sessionClock: this.clock, random: new Random(seed) };
    this.venue = setup.start(environment);
  }

  control(command, parameters = {}) {
    return runControl(this.venue.controls, { command, ...parameters });
  }

  stayOn(firm) {
    if (!this.#firms.has(firm)) this.#logOn(firm);
  }

  /** Fields are by tag, and undefined ones are left out. */
  send(firm, msgType, { 57: route, ...fields }) {
    this.stayOn(firm);
    const parties = [
      [453, '1'],
      [448, firm],
      [447, 'C'],
      [452, '1'],
      [60, formatTimestamp(START)],
    ];
    const given = Object.entries(fields).flatMap(([tag, value]) => (value === undefined ? [] : [[+tag, `${value}`]]));
    this.#write(firm, msgType, [...(route ? [[57, route]] : []), ...parties, ...given]);
  }

  /** A body of exactly these fields. */
  sendFields(firm, msgType, fields) {
    this.stayOn(firm);
    this.#write(firm, msgType, fields);
  }

  /** GMBBb's book as a handler builds it from the whole of today's HybridBook feed. */
  bookFromFeed() {
    if (!this.#feed) {
      const handler = (this.#feed = new FeedHandler({ login: setup.logins[0], clock: this.clock }));
      const early = [];
      let toServer = (bytes) => early.push(bytes);
      const reader = handler.attach({
        write: (bytes) => toServer(bytes),
        close() {},
      });
      const server = this.venue.feeds.get('hybridbook-1').accept({
        write: (bytes) => (this.bytes.push(Buffer.from(bytes)), reader.receive(bytes)),
        close: () => (this.#feed = undefined),
      });
      toServer = (bytes) => server.receive(bytes);
      early.forEach(toServer);
    }
    return this.#feed.book({ symbol: 'GMBBb' });
  }

  #logOn(firm) {
    const reader = new FixReader({ message: (message) => this.reports.push(message), garbled() {} });
    const receiver = this.venue.fix.get('order-entry').accept({
      write: (bytes) => (this.bytes.push(Buffer.from(bytes)), reader.push(bytes)),
      close: () => this.#firms.delete(firm),
    });
    this.#firms.set(firm, { receiver, seqNum: 0 });
    this.#write(firm, 'A', [
      [98, '0'],
      [108, '30'],
      [141, 'Y'],
      [553, firm],
      [554, 'demo'],
    ]);
  }

  #write(firm, msgType, body) {
    const line = this.#firms.get(firm);
    const header = [
      [35, msgType],
      [49, firm],
      [56, 'EQTX'],
      [34, `${++line.seqNum}`],
      [52, formatTimestamp(START)],
    ];
    line.receiver.receive(encode('FIX.4.4', [...header, ...body]));
  }
}
