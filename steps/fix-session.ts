import { defineParameterType, Given, Then, When, type DataTable } from '@cucumber/cucumber';
import { THE_MEMBER, type PartyName } from '../support/harness/parties/parties.js';
import { PlayedFirm } from '../support/harness/parties/played-firm.js';
import {
  expectAccepted,
  expectAnswers,
  expectEnded,
  expectFramed,
  expectNone,
  expectUndisturbed,
} from '../support/harness/session/answers.js';
import { Dialogue } from '../support/harness/session/dialogue.js';
import { expectGivenUp, expectHeartbeat, expectTestRequest } from '../support/harness/session/heartbeats.js';
import { expectReplay } from '../support/harness/session/replay.js';
import { SampleTrades } from '../support/harness/session/sample-trades.js';
import { FLAWS, Script } from '../support/harness/session/script.js';
import { cellOf, rowsOf, type Row } from '../support/harness/tables/cells.js';
import { messageOf } from '../support/harness/tables/fix-fields.js';
import { MsgType } from '../support/protocols/fix/standard-fields.js';
import type { VenueWorld } from './world.js';

// The FIX session layer. The harness speaks for one side, rightly or wrongly, and the other side is under test.

defineParameterType({
  name: 'flaw',
  regexp: new RegExp(FLAWS.join('|')),
  transformer: (flaw) => flaw,
  useForSnippets: false,
});

async function firmSends(
  { scene }: VenueWorld,
  name: PartyName,
  rows: readonly Row[],
  pace?: 'byte by byte',
): Promise<void> {
  await scene.prop(Dialogue).asFirm(name, cellOf(rows[0]!, 'message') === 'Logon');
  await scene.prop(Script).send(rows, pace);
}

async function venueSends({ scene }: VenueWorld, rows: readonly Row[], pace?: 'byte by byte'): Promise<void> {
  await scene.prop(Dialogue).asVenue();
  await scene.prop(Script).send(rows, pace);
}

for (const [ending, pace] of [
  ['', undefined],
  [', one byte at a time', 'byte by byte'],
] as const) {
  When(`{party} sends${ending}:`, function (this: VenueWorld, name: PartyName, table: DataTable) {
    return firmSends(this, name, rowsOf(table.raw()), pace);
  });
  When(`the venue sends${ending}:`, function (this: VenueWorld, table: DataTable) {
    return venueSends(this, rowsOf(table.raw()), pace);
  });
}

When(
  '{party} sends a(n) {message} with {flaw}',
  function (this: VenueWorld, name: PartyName, message: string, flaw: string) {
    return firmSends(this, name, [Object.entries({ message, with: flaw })]);
  },
);

Given('{party} has connected without logging on', async function (this: VenueWorld, name: PartyName) {
  await this.scene.prop(Dialogue).asFirm(name, true);
});

When('the member logs on with ResetSeqNumFlag', function (this: VenueWorld) {
  this.parties.played(THE_MEMBER).nextOut = 1;
  return firmSends(this, THE_MEMBER, [Object.entries({ message: 'Logon', ResetSeqNumFlag: 'Y' })]);
});

Then('each message from the venue is framed as the standard says', function (this: VenueWorld) {
  expectFramed(this.scene);
});

Then('a second connection that logs on as the member is closed without a reply', async function (this: VenueWorld) {
  const { login, endpoint, nextOut } = this.parties.played(THE_MEMBER);
  const double = new PlayedFirm(this.scene, login, endpoint);
  double.nextOut = nextOut;
  await double.connect();
  double.send(MsgType.Logon, double.logonFields());
  await this.scene.expect('The venue closes it in silence', () => !double.connected && double.received.length === 0);
});

Given("the member sends the venue's sample order {string}", function (this: VenueWorld, name: string) {
  return this.scene.prop(SampleTrades).enter(name);
});

When('the other side of that order is taken', function (this: VenueWorld) {
  return this.scene.prop(SampleTrades).takeOtherSide();
});

Given('the venue/member has answered a TestRequest', async function (this: VenueWorld) {
  await (await this.scene.prop(Dialogue).speak()).party.sync();
});

When(/^the (?:venue|member) (falls silent|speaks again)$/, async function (this: VenueWorld, change: string) {
  (await this.scene.prop(Dialogue).speak()).setSilent(change === 'falls silent');
});

Then('the venue/member answers:', function (this: VenueWorld, table: DataTable) {
  return expectAnswers(this.scene, rowsOf(table.raw()));
});

Then('the venue/member has sent no other {message}', function (this: VenueWorld, name: string) {
  const { dictionary } = this.scene.prop(Dialogue).voice.party.fix;
  expectNone(this.scene, [messageOf(dictionary, name).msgType], `No further ${name}`);
});

Then('the session goes on in step', function (this: VenueWorld) {
  return expectUndisturbed(this.scene);
});

Then('the venue/member ends the session', function (this: VenueWorld) {
  return expectEnded(this.scene);
});

Then('the venue closes the connection without a reply', async function (this: VenueWorld) {
  await expectEnded(this.scene);
  expectNone(this.scene, Object.values(MsgType), 'No reply');
});

Then('the venue/member resends each of those messages, or fills its gap', function (this: VenueWorld) {
  return expectReplay(this.scene);
});

Then(/^the venue has accepted orders? ("\w+"(?:(?:,| and) "\w+")*) once$/, function (this: VenueWorld, names: string) {
  return expectAccepted(this.scene, names.match(/(?<=")\w+(?=")/g)!);
});

Then('the venue/member sends a Heartbeat unasked within its interval', function (this: VenueWorld) {
  return expectHeartbeat(this.scene);
});

Then('the venue/member sends a TestRequest once the interval has passed', function (this: VenueWorld) {
  return expectTestRequest(this.scene);
});

Then('the venue/member gives up on the session', function (this: VenueWorld) {
  return expectGivenUp(this.scene);
});
