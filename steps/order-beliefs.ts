import { Then, type DataTable } from '@cucumber/cucumber';
import { expectFills, expectOrderState, reportedFills } from '../support/harness/orders/beliefs.js';
import { NamedOrders } from '../support/harness/orders/named-orders.js';
import type { OrderChanges, OrderStatus } from '../support/venues/common/driver/order-asks.js';
import type { VenueWorld } from './world.js';

// Questions to the member about its own orders.

Then(
  'the member shows order {string} as {word} with {int} filled',
  function (this: VenueWorld, name: string, status: OrderStatus, filled: number) {
    return expectOrderState(this.scene, this.scene.prop(NamedOrders).get(name), { status, filled });
  },
);

Then(
  'the member shows order {string} as {word} for {changes} with {int} filled',
  function (this: VenueWorld, name: string, status: OrderStatus, terms: OrderChanges, filled: number) {
    return expectOrderState(this.scene, this.scene.prop(NamedOrders).get(name), { status, filled, ...terms });
  },
);

// A live order that is outside the book may fairly be called either pending or open.
Then('the member shows order {string} as waiting', function (this: VenueWorld, name: string) {
  return expectOrderState(this.scene, this.scene.prop(NamedOrders).get(name), { status: 'open', filled: 0 }, 'pending');
});

Then(
  'the member has booked these fills for order {string}:',
  function (this: VenueWorld, name: string, table: DataTable) {
    const fills = table.hashes().map(({ quantity, price }) => ({ quantity: Number(quantity), price: price! }));
    return expectFills(this.scene, this.scene.prop(NamedOrders).get(name), fills);
  },
);

Then(
  'the member has booked each fill that it was sent for order {string}, once',
  function (this: VenueWorld, name: string) {
    const order = this.scene.prop(NamedOrders).get(name);
    return expectFills(this.scene, order, reportedFills(this.scene, order));
  },
);
