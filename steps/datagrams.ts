import { Given, Then, When, type DataTable } from '@cucumber/cucumber';
import { HeldPackets } from '../support/harness/feeds/held-packets.js';
import { PacketListener } from '../support/harness/feeds/packet-listener.js';
import { Mismatch } from '../support/harness/problems.js';
import { rowsOf, unescaped } from '../support/harness/tables/cells.js';
import { bytesFromSlices, differenceFromSlices } from '../support/harness/tables/feed-match.js';
import type { VenueWorld } from './world.js';

// MoldUDP64: a listener that the harness plays, and faults in what the member is sent.

function summary(session: unknown, sequence: unknown, count: unknown, size: unknown): string {
  return `${String(session)} from ${String(sequence)}, count ${String(count)}, ${String(size)} bytes`;
}

async function expectPackets({ scene }: VenueWorld, rows: readonly Record<string, string>[]): Promise<void> {
  const wanted = rows.map(({ session, sequence, count, size }) => summary(session, sequence, count, size));
  const sent = (await scene.prop(PacketListener).take()).map((bytes) =>
    summary(bytes.toString('latin1', 0, 10).trimEnd(), bytes.readBigUInt64BE(10), bytes.readUInt16BE(18), bytes.length),
  );
  const [expected, actual] = [wanted, sent].map((packets) => packets.join('; ') || 'No packet') as [string, string];
  if (expected !== actual) throw new Mismatch({ expected, actual });
}

Given('a listener has joined {endpoint}', function (this: VenueWorld, endpoint: string) {
  return this.scene.prop(PacketListener).join(endpoint, 'now');
});

When('a listener is sent the whole session on {endpoint}', function (this: VenueWorld, endpoint: string) {
  return this.scene.prop(PacketListener).join(endpoint, 'start');
});

When('the listener sends a request with these bytes:', function (this: VenueWorld, table: DataTable) {
  return this.scene.prop(PacketListener).send(bytesFromSlices(rowsOf(table.raw())));
});

Then('the listener is sent one packet, with these bytes:', async function (this: VenueWorld, table: DataTable) {
  const packets = await this.scene.prop(PacketListener).take();
  if (packets.length !== 1) throw new Mismatch({ expected: 'One packet', actual: `${packets.length} packets` });
  const difference = differenceFromSlices(rowsOf(table.raw()), packets[0]!, this.scene);
  if (difference) throw new Mismatch(difference);
});

Then('the listener is sent these packets:', function (this: VenueWorld, table: DataTable) {
  return expectPackets(this, table.hashes());
});

Then('the listener is sent no packet', function (this: VenueWorld) {
  return expectPackets(this, []);
});

Then('the listener has the messages of {endpoint}, under the same numbers', function (this: VenueWorld, name: string) {
  return this.scene.prop(PacketListener).expectSameAs(name);
});

Given("the member's packets are held back", function (this: VenueWorld) {
  return this.scene.prop(HeldPackets).hold();
});

When(
  'the held messages are cut into {int} part(s), and the member is sent {string}',
  function (this: VenueWorld, parts: number, items: string) {
    return this.scene.prop(HeldPackets).deliver(parts, items);
  },
);

Given('the next reply to a request will be lost', function (this: VenueWorld) {
  this.scene.host.mold!.repliesToLose = 1;
});

When(
  'the member is sent a packet of session {string}, with the number that it expects and this message:',
  function (this: VenueWorld, session: string, table: DataTable) {
    return this.scene.prop(HeldPackets).sendForeign(unescaped(session), bytesFromSlices(rowsOf(table.raw())));
  },
);

Then('the member asks for every message that it has missed', function (this: VenueWorld) {
  return this.scene.prop(HeldPackets).expectRecovery();
});
