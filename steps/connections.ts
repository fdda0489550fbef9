import { Given, Then, When } from '@cucumber/cucumber';
import { Presence } from '../support/harness/member/presence.js';
import { trickle } from '../support/harness/member/wire-faults.js';
import type { PartyName } from '../support/harness/parties/parties.js';
import { MsgType } from '../support/protocols/fix/standard-fields.js';
import type { VenueWorld } from './world.js';

// A party's FIX session, and the member's connection to any endpoint.

Given('{party} is logged on', async function (this: VenueWorld, name: PartyName) {
  await this.parties.ready(name);
});

When('{party} logs on( again)', function (this: VenueWorld, name: PartyName) {
  return this.parties.get(name).logOn();
});

When('{party} logs out', async function (this: VenueWorld, name: PartyName) {
  await (await this.parties.ready(name)).logOut();
});

When('{party} loses its connection', async function (this: VenueWorld, name: PartyName) {
  await (await this.parties.ready(name)).cut();
});

Then('{party} is disconnected', async function (this: VenueWorld, name: PartyName) {
  const party = this.parties.get(name);
  await this.scene.expect(
    `The connection of ${party.login.id} is closed`,
    () => !party.connected,
    this.scene.closingPatience,
  );
});

Then('{party} is still logged on', async function (this: VenueWorld, name: PartyName) {
  const party = this.parties.get(name);
  await party.sync();
  await this.scene.expect(`${party.login.id} is still logged on`, () => party.connected, 0);
});

Given('the member is connected to {endpoint}', async function (this: VenueWorld, endpoint: string) {
  await this.scene.prop(Presence).line(endpoint);
});

When('the member loses its connection to {endpoint}', function (this: VenueWorld, endpoint: string) {
  return this.scene.prop(Presence).cut(endpoint);
});

When('the member logs out of {endpoint}', function (this: VenueWorld, endpoint: string) {
  return this.scene.prop(Presence).logOut(endpoint);
});

When('{endpoint} logs the member out, and is answered', async function (this: VenueWorld, endpoint: string) {
  const member = await this.parties.member(endpoint);
  const from = member.sent.length;
  this.scene.host.bar(endpoint);
  this.scene.member.session(endpoint).logout();
  await member.sends(MsgType.Logout, from, `A Logout in answer to that of ${endpoint}`);
});

When('the member connects to {endpoint} again', function (this: VenueWorld, endpoint: string) {
  const { scene, parties } = this;
  if (scene.host.venue.fix.has(endpoint)) return parties.get({ who: 'the member', endpoint }).logOn();
  return scene.prop(Presence).reconnect(endpoint);
});

Given('what {endpoint} sends the member is held back', async function (this: VenueWorld, endpoint: string) {
  (await this.scene.prop(Presence).line(endpoint)).connection.hold();
});

When('what {endpoint} held back arrives in one piece', async function (this: VenueWorld, endpoint: string) {
  const { connection } = await this.scene.prop(Presence).line(endpoint);
  connection.deliver(Buffer.concat(connection.release()));
});

When(
  'what {endpoint} held back arrives in pieces of up to {int} byte(s)',
  async function (this: VenueWorld, endpoint: string, most: number) {
    const { connection } = await this.scene.prop(Presence).line(endpoint);
    const held = Buffer.concat(connection.release());
    // Whatever comes meanwhile must wait its turn.
    connection.hold();
    await trickle(this.scene, connection, held, () => this.scene.random.between(1, most));
    for (const bytes of connection.release()) connection.deliver(bytes);
  },
);

When(
  'what {endpoint} held back is cut off in the middle of a message',
  async function (this: VenueWorld, endpoint: string) {
    const presence = this.scene.prop(Presence);
    const { connection } = await presence.line(endpoint);
    const held = connection.release();
    const middle = held.length >> 1;
    connection.deliver(Buffer.concat([...held.slice(0, middle), held[middle]!.subarray(0, held[middle]!.length >> 1)]));
    await presence.cut(endpoint);
  },
);
