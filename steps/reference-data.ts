import { Then, When, type DataTable } from '@cucumber/cucumber';
import { expectDefinition, expectSessionStatus, follow } from '../support/harness/feeds/reference-beliefs.js';
import type { VenueWorld } from './world.js';

// Instruments' definitions and statuses, as the member follows them.

When('the member follows new and changed instruments on {endpoint}', function (this: VenueWorld, endpoint: string) {
  return follow(this.scene, endpoint, 'instruments');
});

When("the member follows the exchange's status on {endpoint}", function (this: VenueWorld, endpoint: string) {
  return follow(this.scene, endpoint, 'session-status');
});

When(
  'the member follows the trading status of {symbol} on {endpoint}',
  function (this: VenueWorld, symbol: string, endpoint: string) {
    return follow(this.scene, endpoint, 'trading-status', symbol);
  },
);

Then(
  'the member has these definitions from {endpoint}:',
  async function (this: VenueWorld, endpoint: string, table: DataTable) {
    for (const row of table.hashes()) await expectDefinition(this.scene, endpoint, row);
  },
);

Then(
  "the member's status for the exchange from {endpoint} is {word}",
  function (this: VenueWorld, endpoint: string, status: string) {
    return expectSessionStatus(this.scene, endpoint, status);
  },
);
