import { Given, When, type DataTable } from '@cucumber/cucumber';
import { NamedOrders } from '../support/harness/orders/named-orders.js';
import type { OrderPhrase } from '../support/harness/orders/phrase.js';
import { RandomFlow } from '../support/harness/orders/random-flow.js';
import { OrderRequests } from '../support/harness/orders/requests.js';
import type { PartyName } from '../support/harness/parties/parties.js';
import type { SeatedParty } from '../support/harness/parties/seated-party.js';
import { rowsOf, type Row } from '../support/harness/tables/cells.js';
import type { OrderChanges } from '../support/venues/common/driver/order-asks.js';
import type { VenueWorld } from './world.js';

type Step<Rest extends unknown[]> = (this: VenueWorld, name: PartyName, ...rest: Rest) => Promise<void>;

/** Defines a step twice: as it stands, and ending in `with:` and a table of fields that a played firm changes. */
function withOrWithoutFields<A>(pattern: string, step: Step<[A, Row | undefined]>): void {
  When(pattern, function (this: VenueWorld, name: PartyName, a: A) {
    return step.call(this, name, a, undefined);
  });
  When(`${pattern} with:`, function (this: VenueWorld, name: PartyName, a: A, table: DataTable) {
    return step.call(this, name, a, rowsOf(table.raw())[0]);
  });
}

async function replace(
  world: VenueWorld,
  name: PartyName,
  order: string,
  changes: OrderChanges,
  row?: Row,
): Promise<void> {
  const { scene, parties } = world;
  await scene.prop(OrderRequests).replace(await parties.ready(name), scene.prop(NamedOrders).get(order), changes, row);
}

withOrWithoutFields('{party} sends {order}', async function (name, phrase: OrderPhrase, row) {
  await this.scene.prop(OrderRequests).enter(await this.parties.ready(name), phrase.ticket, phrase.name, row);
});

withOrWithoutFields('{party} cancels order {string}', async function (name, order: string, row) {
  await this.scene
    .prop(OrderRequests)
    .cancel(await this.parties.ready(name), this.scene.prop(NamedOrders).get(order), row);
});

withOrWithoutFields('{party} asks for the status of order {string}', async function (name, order: string, row) {
  await this.scene
    .prop(OrderRequests)
    .status(await this.parties.ready(name), this.scene.prop(NamedOrders).get(order), row);
});

When(
  '{party} amends order {string} to {changes}',
  function (this: VenueWorld, name: PartyName, order: string, changes: OrderChanges) {
    return replace(this, name, order, changes);
  },
);

When(
  '{party} amends order {string} with:',
  function (this: VenueWorld, name: PartyName, order: string, table: DataTable) {
    return replace(this, name, order, {}, rowsOf(table.raw())[0]);
  },
);

When('the member asks for the status of all its orders', async function (this: VenueWorld) {
  await this.scene.prop(OrderRequests).massStatus((await this.parties.ready({ who: 'the member' })) as SeatedParty);
});

When(
  '{party} sends, {int} times over, {order}',
  async function (this: VenueWorld, name: PartyName, times: number, phrase: OrderPhrase) {
    for (let sent = 0; sent < times; sent++)
      await this.scene.prop(OrderRequests).enter(await this.parties.ready(name), phrase.ticket);
  },
);

Given('{party} has {order}', async function (this: VenueWorld, name: PartyName, phrase: OrderPhrase) {
  await this.scene.prop(OrderRequests).place(await this.parties.ready(name), phrase.ticket, phrase.name);
});

for (const [verbs, side] of [
  ['bids for', 'buy'],
  ['buys', 'buy'],
  ['offers', 'sell'],
  ['sells', 'sell'],
] as const) {
  Given(
    `{party} ${verbs} {int} {symbol} at {price}`,
    async function (this: VenueWorld, name: PartyName, quantity: number, symbol: string, price: string) {
      await this.scene
        .prop(OrderRequests)
        .place(await this.parties.ready(name), { symbol, side, quantity, price, type: 'limit', timeInForce: 'day' });
    },
  );
}

When(
  'another firm buys a random part, up to {int}, of {symbol} at {price}',
  async function (this: VenueWorld, most: number, symbol: string, price: string) {
    const quantity = this.scene.random.between(1, most);
    await this.scene.prop(OrderRequests).place(await this.parties.ready({ who: 'another firm' }), {
      symbol,
      side: 'buy',
      quantity,
      price,
      type: 'limit',
      timeInForce: 'day',
    });
  },
);

Given(
  'another firm has {int} random {word} in {symbol} from {price} to {price}',
  function (this: VenueWorld, count: number, kind: string, symbol: string, low: string, high: string) {
    return this.scene.prop(RandomFlow).rest(kind === 'bids' ? 'buy' : 'sell', count, { symbol, low, high });
  },
);

When(
  'another firm makes {int} random moves in {symbol} from {price} to {price}',
  function (this: VenueWorld, count: number, symbol: string, low: string, high: string) {
    return this.scene.prop(RandomFlow).churn(count, { symbol, low, high });
  },
);
