import { Given, Then, When } from '@cucumber/cucumber';
import { Dialogue } from '../support/harness/session/dialogue.js';
import { expectQueuedOrder, orderAmidResends, orderWhileAway } from '../support/harness/session/awkward-orders.js';
import { Interference } from '../support/harness/session/interference.js';
import { SampleTrades } from '../support/harness/session/sample-trades.js';
import { MsgType } from '../support/protocols/fix/standard-fields.js';
import type { VenueWorld } from './world.js';

// Mishaps on the FIX session of the member in the seat.

Given("the member's order {string} is filled, and the fill is held back", function (this: VenueWorld, order: string) {
  return this.scene.prop(Interference).holdFill(order);
});

Given(
  "the member's order {string} is filled, and the fill is held back behind a ResendRequest",
  function (this: VenueWorld, order: string) {
    return this.scene.prop(Interference).holdFillBehindResendRequest(order);
  },
);

Given(
  "the member's order {string} is filled, and all its reports are held back",
  function (this: VenueWorld, order: string) {
    return this.scene.prop(Interference).holdReports(order);
  },
);

Given("the member has connected again, and the venue's Logon is held back", function (this: VenueWorld) {
  return this.scene.prop(Interference).holdLogon();
});

Given(
  "the member's order {string} is filled, and its reports are lost with {int} session messages",
  function (this: VenueWorld, order: string, count: number) {
    return this.scene.prop(Interference).holdFillAfterGap(order, count);
  },
);

When('the reports arrive in reverse order', function (this: VenueWorld) {
  this.scene.prop(Interference).reverse();
});

When('one of the reports is lost, and the others arrive twice', function (this: VenueWorld) {
  return this.scene.prop(Interference).mangle();
});

When('the connection is cut in the middle of a report', function (this: VenueWorld) {
  return this.scene.prop(Interference).cutMidMessage();
});

When('the reports are lost, and the connection is cut in the middle of their resend', function (this: VenueWorld) {
  return this.scene.prop(Interference).cutMidResend();
});

When('the venue takes three heartbeat intervals over a resend', function (this: VenueWorld) {
  return this.scene.prop(Interference).resendSlowly();
});

Given("the venue will find a gap before the member's Logout", function (this: VenueWorld) {
  return this.scene.prop(Interference).missLastBeforeLogout();
});

When('the venue logs the member out', async function (this: VenueWorld) {
  const dialogue = this.scene.prop(Dialogue);
  const { line, session } = await dialogue.asVenue();
  for (const bytes of dialogue.prelude.splice(0)) line.connection.deliver(bytes);
  session.logout();
});

When('the member is asked to log out', async function (this: VenueWorld) {
  const { party } = await this.scene.prop(Dialogue).asVenue();
  const from = party.sent.length;
  await party.logOut();
  await party.sends(MsgType.Logout, from, 'A Logout before the member leaves');
});

When('the venue sends a Logon with ResetSeqNumFlag in mid-session', async function (this: VenueWorld) {
  const { session, interval } = await this.scene.prop(Dialogue).asVenue();
  session.logon(interval, [], true);
});

When('the member sends {int} orders, each crossing a ResendRequest', function (this: VenueWorld, count: number) {
  return orderAmidResends(this.scene, count);
});

When('the member is given order {string} while it is disconnected', function (this: VenueWorld, order: string) {
  return orderWhileAway(this.scene, order);
});

Then(
  'order {string} reaches the venue, or the member shows it as rejected',
  function (this: VenueWorld, order: string) {
    return expectQueuedOrder(this.scene, order);
  },
);

Then('the member has booked each fill of order {string}, once', function (this: VenueWorld, order: string) {
  return this.scene.prop(SampleTrades).expectBooked(order);
});
