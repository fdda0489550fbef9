import { Given, Then, When, type DataTable } from '@cucumber/cucumber';
import { expectFacts, stockView, type Facts } from '../support/harness/feeds/feed-facts.js';
import { feedView, Following } from '../support/harness/feeds/following.js';
import { expectBelief, expectFeedTime, expectVolume } from '../support/harness/feeds/market-beliefs.js';
import { Presence } from '../support/harness/member/presence.js';
import { rowsOf, valueOf } from '../support/harness/tables/cells.js';
import type { Side } from '../support/values/quantity.js';
import type { VenueWorld } from './world.js';

// What the member makes of a feed that shows each order.

const ASKS = { imbalance: 'imbalance', 'latest cross': 'cross', 'directory entry': 'directory' } as const;
const ORDERS_ASKED = 6;

function factsOf(table: DataTable): Facts {
  return Object.fromEntries(rowsOf(table.raw())[0]!);
}

function expectOrder({ scene }: VenueWorld, endpoint: string, reference: string, truth: Facts): Promise<void> {
  return expectFacts(scene, { ask: 'book-order', endpoint, reference }, `Order ${reference}`, truth);
}

Given('the member follows {symbol} on {endpoint}', function (this: VenueWorld, symbol: string, endpoint: string) {
  return this.scene.prop(Following).start({ endpoint, symbol });
});

When(
  'the member joins {endpoint} at {word} on the next trading day',
  async function (this: VenueWorld, endpoint: string, at: string) {
    await this.scene.prop(Presence).overnight({ at });
    await this.scene.prop(Presence).reconnect(endpoint);
  },
);

Then(
  "the member's order {string} from {endpoint} is",
  function (this: VenueWorld, name: string, endpoint: string, table: DataTable) {
    return expectOrder(this, endpoint, valueOf(`"${name}"`, this.scene), factsOf(table));
  },
);

Then("the member's order {string} from {endpoint} is gone", function (this: VenueWorld, name: string, feed: string) {
  return expectOrder(this, feed, valueOf(`"${name}"`, this.scene), { quantity: 0 });
});

Then(
  "the member's latest orders in {symbol} from {endpoint} are the venue's",
  async function (this: VenueWorld, symbol: string, endpoint: string) {
    const { orders } = await stockView(this.scene, symbol);
    for (const { reference, ...truth } of orders.slice(-ORDERS_ASKED))
      await expectOrder(this, endpoint, reference, truth);
  },
);

Then(
  /^the member's queue to (buy|sell) (\S+) at ([\d.]+) from (\S+) is ("\w+"(?:, "\w+")*)$/,
  function (this: VenueWorld, side: Side, symbol: string, price: string, endpoint: string, names: string) {
    const truth = names.split(', ').map((name) => valueOf(name, this.scene));
    return expectBelief<'book-queue'>(
      this.scene,
      { ask: 'book-queue', endpoint, symbol, side, price },
      `The queue to ${side} ${symbol} at ${price}`,
      truth.join(', '),
      ({ references }) => references.join(', ') || 'no orders',
    );
  },
);

Then(
  /^the member's (imbalance|latest cross|directory entry) for (\S+) from (\S+) is$/,
  function (this: VenueWorld, what: keyof typeof ASKS, symbol: string, endpoint: string, table: DataTable) {
    return expectFacts(this.scene, { ask: ASKS[what], endpoint, symbol }, `The ${what} for ${symbol}`, factsOf(table));
  },
);

Then(
  /^the member's (imbalance|latest cross) for (\S+) from (\S+) is the venue's$/,
  async function (this: VenueWorld, what: 'imbalance' | 'latest cross', symbol: string, endpoint: string) {
    const truth = (await stockView(this.scene, symbol))[ASKS[what]];
    if (!truth) throw new Error(`The venue has no ${what} for ${symbol}`);
    await expectFacts(this.scene, { ask: ASKS[what], endpoint, symbol }, `The ${what} for ${symbol}`, truth);
  },
);

Then(
  "the member's position of {word} in {symbol} from {endpoint} is",
  function (this: VenueWorld, mpid: string, symbol: string, endpoint: string, table: DataTable) {
    const what = `The position of ${mpid} in ${symbol}`;
    return expectFacts(this.scene, { ask: 'participant', endpoint, symbol, mpid }, what, factsOf(table));
  },
);

Then(
  "the member's latest system event from {endpoint} is {word}",
  function (this: VenueWorld, endpoint: string, eventCode: string) {
    return expectFacts(this.scene, { ask: 'system-event', endpoint }, 'The latest system event', { eventCode });
  },
);

Then(
  "the member's volume for {symbol} from {endpoint} has grown by {int}",
  function (this: VenueWorld, symbol: string, endpoint: string, shares: number) {
    return expectVolume(this.scene, { endpoint, symbol }, this.scene.prop(Following).volumeAtStart(symbol) + shares);
  },
);

Then(
  "the member's time for the latest message from {endpoint} is the venue's",
  async function (this: VenueWorld, endpoint: string) {
    await expectFeedTime(this.scene, endpoint, (await feedView(this.scene)).time);
  },
);
