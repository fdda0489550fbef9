import { Then, type DataTable } from '@cucumber/cucumber';
import { expectDefined, expectEntries } from '../support/harness/parties/group-entries.js';
import type { PartyName } from '../support/harness/parties/parties.js';
import { rowsOf } from '../support/harness/tables/cells.js';
import type { VenueWorld } from './world.js';

Then(
  '{party} is sent a(n) {message} with these entries, in any order:',
  function (this: VenueWorld, name: PartyName, message: string, table: DataTable) {
    return expectEntries(this.scene, this.parties.get(name), message, rowsOf(table.raw()), true);
  },
);

Then(
  '{party} has been sent this definition of {symbol}:',
  function (this: VenueWorld, name: PartyName, symbol: string, table: DataTable) {
    return expectDefined(this.scene, this.parties.get(name), symbol, rowsOf(table.raw())[0]!);
  },
);
