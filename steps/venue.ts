import { Given, Then, When, type DataTable } from '@cucumber/cucumber';
import { Presence } from '../support/harness/member/presence.js';
import { expectWatched } from '../support/harness/member/watched-rules.js';
import { rowsOf, valueOf } from '../support/harness/tables/cells.js';
import { MILLISECOND, SECOND } from '../support/values/time.js';
import type { VenueWorld } from './world.js';

// The venue's settings, its clocks and market control.

Given('the venue has these settings:', function (this: VenueWorld, yaml: string) {
  this.scene.prepare().settings.push(yaml);
});

Given("the market's date is {word}", function (this: VenueWorld, date: string) {
  this.scene.prepare().date = Date.parse(`${date}T12:00:00Z`) * MILLISECOND;
});

When('the market clock moves to {string}', async function (this: VenueWorld, to: string) {
  await this.scene.control('clock', { to });
});

When('{float} second(s) pass(es)', async function (this: VenueWorld, seconds: number) {
  await this.scene.time.until(() => false, seconds * SECOND, this.scene.signal);
});

When('the next trading day begins', async function (this: VenueWorld) {
  await (this.scene.seated ? this.scene.prop(Presence).overnight() : this.scene.control('new-day'));
  this.parties.newDay();
});

When('the next trading week begins', async function (this: VenueWorld) {
  await (this.scene.seated ? this.scene.prop(Presence).overnight({}, 'new-week') : this.scene.control('new-week'));
  this.parties.newDay();
});

When('market control runs {string} with:', async function (this: VenueWorld, command: string, table: DataTable) {
  for (const row of rowsOf(table.raw())) {
    const parameters = row.map(([name, cell]) => [
      name,
      cell === 'the member' ? this.parties.loginOf(cell).id : valueOf(cell, this.scene),
    ]);
    await this.scene.control(command, Object.fromEntries(parameters) as object);
  }
});

When('market control suspends {symbol}', async function (this: VenueWorld, symbol: string) {
  await this.scene.control('suspend', { symbol });
});

When('market control resumes {symbol}', async function (this: VenueWorld, symbol: string) {
  await this.scene.control('resume', { symbol });
});

When('market control cancels the last trade', async function (this: VenueWorld) {
  await this.scene.control('cancel-trade');
});

Given(
  /^the venue will reject the member's next request(?: at (session|business) level)?$/,
  async function (this: VenueWorld, level: string | null) {
    await this.scene.control('reject-next', {
      member: this.parties.loginOf('the member').id,
      level: level ?? 'application',
    });
  },
);

Given("the venue will not know the order in the member's next request", async function (this: VenueWorld) {
  await this.scene.control('reject-next', { member: this.parties.loginOf('the member').id, level: 'unknown-order' });
});

Given(/^this part tests ([A-Z0-9, -]+)$/, function (this: VenueWorld, rules: string) {
  this.scene.focusOn(rules.split(', '));
});

Then("the member's messages keep to the rule(s)", function (this: VenueWorld) {
  return expectWatched(this.scene);
});
