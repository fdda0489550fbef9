import { When } from '@cucumber/cucumber';
import { readOrderPhrase, type OrderPhrase } from '../support/harness/orders/phrase.js';
import { OrderRequests } from '../support/harness/orders/requests.js';
import { addDays } from '../support/values/calendar.js';
import type { OrderTicket } from '../support/venues/common/driver/order-asks.js';
import type { VenueWorld } from './world.js';

// A broker's orders with terms that the member cannot be given as fields: who decided on them, and their last day.

const HANDS: Readonly<Record<string, Partial<OrderTicket>>> = {
  'the client enters': { executedBy: 'client', routed: false },
  'its trader enters for the client': { executedBy: 'broker', routed: false },
  'the client enters through a router': { executedBy: 'client', routed: true },
  "a router's trader enters for the client": { executedBy: 'router', routed: true },
};

async function enter(world: VenueWorld, { name, ticket }: OrderPhrase, terms: Partial<OrderTicket>): Promise<void> {
  await world.scene.prop(OrderRequests).enter(await world.parties.member(), { ...ticket, ...terms }, name);
}

When(
  new RegExp(`^the member passes on (order .+), which (${Object.keys(HANDS).join('|')})$`),
  function (this: VenueWorld, order: string, hand: string) {
    return enter(this, readOrderPhrase(order), HANDS[hand]!);
  },
);

When(
  /^the member places (order .+), good till (the business date|a week later)$/,
  async function (this: VenueWorld, order: string, till: string) {
    const { tradeDate } = (await this.scene.control('business-date')) as { tradeDate: string };
    const expireDate = addDays(tradeDate, till === 'a week later' ? 7 : 0);
    await enter(this, readOrderPhrase(order), { timeInForce: 'gtd', expireDate });
  },
);
