import { Then, When, type DataTable } from '@cucumber/cucumber';
import { expectExactly, expectMessage } from '../support/harness/parties/expectations.js';
import type { PartyName } from '../support/harness/parties/parties.js';
import { rowsOf, type Row } from '../support/harness/tables/cells.js';
import { messageOf } from '../support/harness/tables/fix-fields.js';
import { MsgType } from '../support/protocols/fix/standard-fields.js';
import type { VenueWorld } from './world.js';

// Any FIX message, by the names in the venue's dictionary.

/** A Logon starts out right, and opens its own connection. Any other message has only the fields that the row gives. */
async function send(
  { parties, scene }: VenueWorld,
  name: PartyName,
  message: string,
  rows: readonly Row[],
): Promise<void> {
  const firm = parties.played(name);
  const { msgType } = messageOf(firm.fix.dictionary, message);
  await (msgType === MsgType.Logon ? firm.connect() : firm.ready());
  for (const row of rows) firm.send(msgType, msgType === MsgType.Logon ? firm.logonFields() : [], row);
  await scene.time.pause();
}

When('{party} sends a(n) {message}', function (this: VenueWorld, name: PartyName, message: string) {
  return send(this, name, message, [[]]);
});

When(
  '{party} sends a(n) {message} with:',
  function (this: VenueWorld, name: PartyName, message: string, table: DataTable) {
    return send(this, name, message, rowsOf(table.raw()));
  },
);

Then('{party} is sent', function (this: VenueWorld, name: PartyName, table: DataTable) {
  return expectExactly(this.scene, this.parties.get(name), rowsOf(table.raw()));
});

Then('{party} is sent nothing( more)', function (this: VenueWorld, name: PartyName) {
  return expectExactly(this.scene, this.parties.played(name), []);
});

Then('{party} is sent a(n) {message}', function (this: VenueWorld, name: PartyName, message: string) {
  return expectMessage(this.scene, this.parties.get(name), [['message', message]]);
});

Then(
  '{party} is sent a(n) {message} with:',
  async function (this: VenueWorld, name: PartyName, message: string, table: DataTable) {
    for (const row of rowsOf(table.raw()))
      await expectMessage(this.scene, this.parties.get(name), [['message', message], ...row]);
  },
);
