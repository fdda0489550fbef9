import { Then, When, type DataTable } from '@cucumber/cucumber';
import { Presence } from '../support/harness/member/presence.js';
import { withReportsReversed } from '../support/harness/member/overtaking.js';
import { expectSent, expectUniqueExecIds } from '../support/harness/parties/history.js';
import type { PartyName } from '../support/harness/parties/parties.js';
import { rowsOf } from '../support/harness/tables/cells.js';
import type { VenueWorld } from './world.js';

// Reports out of their order, and what a scenario's traffic as a whole must show.

When('the reports that {endpoint} held back change places', async function (this: VenueWorld, endpoint: string) {
  const { connection, channel } = await this.scene.prop(Presence).line(endpoint);
  for (const bytes of withReportsReversed(connection.release(), channel.wire)) connection.deliver(bytes);
});

Then(
  '{party} has sent a(n) {message} with:',
  async function (this: VenueWorld, name: PartyName, message: string, table: DataTable) {
    await expectSent(this.scene, await this.parties.member(name.endpoint), [
      ['message', message],
      ...rowsOf(table.raw())[0]!,
    ]);
  },
);

Then('no two reports have had the same ExecID', function (this: VenueWorld) {
  expectUniqueExecIds(this.scene);
});
