import { FixClient } from '../../support/venues/common/fix/client.js';
import { MARKET_DATA_FIX } from '../../support/venues/equiduct/market-data/endpoint.js';
import { DataSubscriber } from '../../support/venues/equiduct/simulator/data-subscriber.js';
import { FeedHandler } from '../../support/venues/equiduct/simulator/feed-handler.js';
import { setup } from './equiduct-floor.js';

/** A client joined to the venue by two queues. While `stalled`, the venue's link says that it is congested. */
class Pipe {
  open = false;
  stalled = false;
  /** Bytes that the venue has written. */
  written = 0;
  #toVenue = [];
  #toClient = [];
  #ends;

  constructor(service, client, connected = () => undefined) {
    Object.assign(this, { service, client, connected });
  }

  /** Connects if need be, and lets both sides say all that they have to. */
  settle() {
    if (!this.open) this.#connect();
    if (this.stalled) return;
    this.#ends.venue.drained?.();
    this.service.poll();
    this.#drain();
  }

  #connect() {
    const close = () => (this.open = false);
    const venueLink = {
      write: (bytes) => ((this.written += bytes.length), this.#toClient.push(Buffer.from(bytes))),
      close,
    };
    Object.defineProperty(venueLink, 'congested', { get: () => this.stalled });
    // A feed refuses the first login after a new day.
    for (let tries = 0; !this.open && tries < 2; tries++) {
      this.#ends?.client.closed();
      [this.open, this.#toVenue, this.#toClient] = [true, [], []];
      const venue = this.service.accept(venueLink);
      this.#ends = { venue, client: this.client.attach({ write: (bytes) => this.#toVenue.push(bytes), close }) };
      this.#drain();
    }
    this.connected();
  }

  #drain() {
    while (this.#toVenue.length + this.#toClient.length > 0) {
      for (const bytes of this.#toVenue.splice(0)) this.#ends.venue.receive(bytes);
      for (const bytes of this.#toClient.splice(0)) this.#ends.client.receive(bytes);
    }
  }
}

const environmentOf = (floor, id) => ({ clock: floor.clock, login: setup.logins.find((login) => login.id === id) });

export function feedReader(floor, endpoint) {
  const view = new FeedHandler(environmentOf(floor, 'BRK1'));
  return { view, pipe: new Pipe(floor.venue.feeds.get(endpoint), view) };
}

/** Subscribes to all four of GMBBb's book types on each connection. `requests` counts what it has asked for. */
export function fixReader(floor, login) {
  const reader = { requests: 0, connections: 0 };
  reader.view = new DataSubscriber(() => (reader.requests++, client.session));
  const client = new FixClient(MARKET_DATA_FIX, environmentOf(floor, login), reader.view);
  reader.pipe = new Pipe(floor.venue.fix.get('market-data'), client, () => {
    reader.connections++;
    for (const view of ['depth', 'top', 'trades', 'vbbo']) reader.view.handlers.subscribe({ symbol: 'GMBBb', view });
  });
  return reader;
}
