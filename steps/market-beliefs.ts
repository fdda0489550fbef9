import { Then, type DataTable } from '@cucumber/cucumber';
import { expectBook, expectTradingStatus, expectVolume, venueView } from '../support/harness/feeds/market-beliefs.js';
import type { Levels } from '../support/venues/common/driver/market-data-asks.js';
import type { VenueWorld } from './world.js';

// Questions to the member about the market.

function levels(table: DataTable, wanted: string): Levels {
  return table
    .hashes()
    .flatMap(({ side, quantity, price }) => (side === wanted ? { quantity: Number(quantity), price: price! } : []));
}

Then(
  "the member's book for {symbol} from {endpoint} is",
  function (this: VenueWorld, symbol: string, endpoint: string, table: DataTable) {
    return expectBook(this.scene, { endpoint, symbol }, { bids: levels(table, 'bid'), offers: levels(table, 'offer') });
  },
);

Then(
  "the member's book for {symbol} from {endpoint} is the venue's",
  async function (this: VenueWorld, symbol: string, endpoint: string) {
    await expectBook(this.scene, { endpoint, symbol }, await venueView(this.scene, symbol));
  },
);

Then(
  "the member's volume for {symbol} from {endpoint} is the venue's",
  async function (this: VenueWorld, symbol: string, endpoint: string) {
    await expectVolume(this.scene, { endpoint, symbol }, (await venueView(this.scene, symbol)).volume);
  },
);

Then(
  "the member's status for {symbol} from {endpoint} is {word}",
  function (this: VenueWorld, symbol: string, endpoint: string, status: string) {
    return expectTradingStatus(this.scene, { endpoint, symbol }, status);
  },
);
