import { defineParameterType, Given, Then, When, type DataTable } from '@cucumber/cucumber';
import { expectExactly } from '../support/harness/parties/expectations.js';
import type { PartyName } from '../support/harness/parties/parties.js';
import { instrumentCalled } from '../support/harness/quotes/beliefs.js';
import {
  expectRelationship,
  RelationshipRequests,
  type RelationshipName,
} from '../support/harness/quotes/relationships.js';
import { rowsOf, type Row } from '../support/harness/tables/cells.js';
import type { AnswerTo, AskOf } from '../support/venues/common/driver/vocabulary.js';
import type { VenueWorld } from './world.js';

// PartnerEx relationships. In `the GMBBb relationship of BRK1 with MM1`, the customer comes first.

type Status = AnswerTo<'relationship-state'>['status'];
type Update = Pick<AskOf<'update-relationship'>, 'action' | 'quantity' | 'priority'>;

defineParameterType({
  name: 'relationship',
  regexp: /the (\w+) relationship of (the member|another firm|\w+) with (the member|\w+)/,
  transformer(this: VenueWorld, symbol: string, customer: string, provider: string): RelationshipName {
    return { symbol, customer: this.parties.loginOf(customer).id, provider: this.parties.loginOf(provider).id };
  },
  useForSnippets: false,
});

async function update(world: VenueWorld, by: PartyName, name: RelationshipName, change: Update): Promise<void> {
  const { scene, parties } = world;
  const ask = { ask: 'update-relationship', ...name, ...instrumentCalled(scene, name.symbol), ...change } as const;
  await scene.prop(RelationshipRequests).make(await parties.ready(by), ask);
}

Given(
  'market control sets up {relationship} for {int}',
  async function (this: VenueWorld, name: RelationshipName, quantity: number) {
    // Both are told at once, and not at a later logon in the middle of the scenario.
    for (const who of [name.customer, name.provider]) await this.parties.ready({ who });
    await this.scene.control('relationship', { ...name, quantity });
  },
);

When('{party} asks for all its relationships', async function (this: VenueWorld, by: PartyName) {
  await this.scene.prop(RelationshipRequests).make(await this.parties.ready(by), { ask: 'request-relationships' });
});

for (const action of ['halt', 'resume'] as const) {
  When(`{party} ${action}s {relationship}`, function (this: VenueWorld, by: PartyName, name: RelationshipName) {
    return update(this, by, name, { action });
  });
}

for (const term of ['quantity', 'priority'] as const) {
  When(
    `{party} amends {relationship} to ${term} {int}`,
    function (this: VenueWorld, by: PartyName, name: RelationshipName, value: number) {
      return update(this, by, name, { action: 'amend', [term]: value });
    },
  );
}

Then('{party} is sent these relationship statuses:', function (this: VenueWorld, name: PartyName, table: DataTable) {
  const rows = rowsOf(table.raw()).map((row): Row => [['message', 'PartnerEx Relationship Status'], ...row]);
  return expectExactly(this.scene, this.parties.get(name), rows);
});

Then('the member shows {relationship} as {word}', function (this: VenueWorld, name: RelationshipName, status: Status) {
  return expectRelationship(this.scene, name, { status });
});

Then(
  'the member shows {relationship} as {word} for {int}',
  function (this: VenueWorld, name: RelationshipName, status: Status, quantity: number) {
    return expectRelationship(this.scene, name, { status, quantity });
  },
);
