import { Then, When, type DataTable } from '@cucumber/cucumber';
import { expectEntries } from '../support/harness/parties/group-entries.js';
import type { PartyName } from '../support/harness/parties/parties.js';
import { Mismatch } from '../support/harness/problems.js';
import { rowsOf } from '../support/harness/tables/cells.js';
import { MsgType, Tag } from '../support/protocols/fix/standard-fields.js';
import type { VenueWorld } from './world.js';

// FIX market data on the wire.

Then(
  '{party} is sent a(n) {message} with these entries:',
  function (this: VenueWorld, name: PartyName, message: string, table: DataTable) {
    return expectEntries(this.scene, this.parties.get(name), message, rowsOf(table.raw()));
  },
);

Then(
  'the member has had no need of a second snapshot on {endpoint}',
  async function (this: VenueWorld, endpoint: string) {
    const member = await this.parties.member(endpoint);
    await member.sync();
    const update = member.received.find(({ fix }) => fix!.msgType === MsgType.MarketDataIncrementalRefresh);
    const request = member.sent.find(
      ({ fix, number }) => fix!.msgType === MsgType.MarketDataRequest && number > (update?.number ?? Infinity),
    );
    if (!request) return;
    const expected = 'No new request, since no update was missed';
    throw new Mismatch({
      expected,
      actual: `Market Data Request ${request.fix!.get(Tag.MDReqID)}`,
      frames: [update!, request],
    });
  },
);

When('{endpoint} misses a message from the member', async function (this: VenueWorld, endpoint: string) {
  const member = await this.parties.member(endpoint);
  await member.sync();
  const session = this.scene.member.session(endpoint);
  session.inbound.next--;
  // Its answer shows the gap.
  session.send(MsgType.TestRequest, [[Tag.TestReqID, 'GAP']]);
});

Then('the member fills the gap on {endpoint}', async function (this: VenueWorld, endpoint: string) {
  const member = await this.parties.member(endpoint);
  await this.scene.expect('A gap fill, or the missing message again', () =>
    member.sent.find(({ fix }) => fix!.flag(Tag.PossDupFlag) || fix!.msgType === MsgType.SequenceReset),
  );
  await member.sync();
});
