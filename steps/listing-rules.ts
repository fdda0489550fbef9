import { Then, type DataTable } from '@cucumber/cucumber';
import { expectTickSize } from '../support/harness/orders/tick-sizes.js';
import type { PartyName } from '../support/harness/parties/parties.js';
import { Mismatch } from '../support/harness/problems.js';
import { InputError } from '../support/input/input-error.js';
import { price } from '../support/values/price.js';
import type { VenueWorld } from './world.js';

Then(
  'from {price} up to {price}, {party} finds these tick sizes:',
  async function (this: VenueWorld, low: string, high: string, name: PartyName, table: DataTable) {
    const party = await this.parties.ready(name);
    for (const { symbols = '', tick = '' } of table.hashes())
      for (const symbol of symbols.split(' '))
        await expectTickSize(this.scene, party, { symbol, low, high }, price(tick));
  },
);

Then('the venue refuses its settings because {string}', function (this: VenueWorld, reason: string) {
  let actual = 'It starts';
  try {
    void this.scene.host;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    actual = error.message;
  }
  if (!actual.includes(reason)) throw new Mismatch({ expected: `The settings are refused: ${reason}`, actual });
});
