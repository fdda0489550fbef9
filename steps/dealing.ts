import { Then, When, type DataTable } from '@cucumber/cucumber';
import * as Dealing from '../support/harness/orders/dealing.js';
import type { PartyName } from '../support/harness/parties/parties.js';
import type { AnswerTo } from '../support/venues/common/driver/vocabulary.js';
import { bookOf } from '../support/harness/tables/levels.js';
import { expectListed } from '../support/harness/tables/listing.js';
import type { VenueWorld } from './world.js';

// A venue that deals on its own indications, and its drop copy.

When(
  /^the dealer (bids for|offers) (\d+) (\w+) at (\d+(?:\.\d+)?)(?: in room (\w+))?$/,
  async function (
    this: VenueWorld,
    verb: string,
    quantity: number,
    symbol: string,
    price: string,
    room: string | null,
  ) {
    const side = verb === 'offers' ? 'sell' : 'buy';
    await this.scene.control('indicate', { symbol, side, quantity, price, room: room ?? undefined });
  },
);

When(
  /^the dealer withdraws its (bid|offer) in (\w+)(?: from room (\w+))?$/,
  async function (this: VenueWorld, which: string, symbol: string, room: string | null) {
    await this.scene.control('withdraw', { symbol, side: which === 'bid' ? 'buy' : 'sell', room: room ?? undefined });
  },
);

When(
  'the dealer shows {int} random indications for {symbol} from {price} to {price} in room {word}',
  async function (this: VenueWorld, count: number, symbol: string, low: string, high: string, room: string) {
    for (let shown = 0; shown < count; shown++) await Dealing.indicateAtRandom(this.scene, { symbol, low, high }, room);
  },
);

When(
  '{party} makes {int} random deals in {symbol} from {price} to {price}',
  async function (this: VenueWorld, name: PartyName, count: number, symbol: string, low: string, high: string) {
    await Dealing.dealAtRandom(this.scene, await this.parties.ready(name), count, { symbol, low, high });
  },
);

Then('market control lists these {string}:', async function (this: VenueWorld, command: string, table: DataTable) {
  expectListed(command, await this.scene.control(command), table.hashes());
});

Then(
  "the member's indications for {symbol} in room {word} are",
  function (this: VenueWorld, symbol: string, quoteRoom: string, table: DataTable) {
    return Dealing.expectIndications(this.scene, { symbol, quoteRoom }, bookOf(table.hashes()));
  },
);

Then(
  'the member has no indication for {symbol} in room {word}',
  function (this: VenueWorld, symbol: string, quoteRoom: string) {
    return Dealing.expectIndications(this.scene, { symbol, quoteRoom }, { bids: [], offers: [] });
  },
);

Then(
  "the member's indications for {symbol} in room {word} are the venue's",
  async function (this: VenueWorld, symbol: string, quoteRoom: string) {
    const truth = (await this.scene.control('book', { symbol, room: quoteRoom })) as AnswerTo<'indications'>;
    await Dealing.expectIndications(this.scene, { symbol, quoteRoom }, truth);
  },
);

Then(
  'the member has booked each trade of {party} from its drop copy, once',
  function (this: VenueWorld, name: PartyName) {
    return Dealing.expectCopiedTrades(this.scene, this.parties.get(name));
  },
);
