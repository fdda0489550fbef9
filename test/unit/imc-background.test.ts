import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../support/values/random.js';
import { MILLISECOND, MINUTE } from '../../support/values/time.js';
import { VirtualClock } from '../../support/values/virtual-clock.js';
import { background } from '../../support/venues/imc/market/background.js';
import { Dealer } from '../../support/venues/imc/market/dealer.js';
import { imc } from '../../support/venues/imc/profile.js';
import { readSettings } from '../../support/venues/imc/settings.js';
import { configurationOf } from '../../support/venues/registry.js';

function tenMinutes(mode, seed) {
  const clock = new VirtualClock(Date.parse('2025-06-11T08:00:00Z') * MILLISECOND);
  const dealer = new Dealer(readSettings(configurationOf(imc), false), clock);
  const seen = [];
  dealer.listen(({ type, slot, indication }) => {
    if (type !== 'indication') return seen.push(type);
    const [bid, offer] = ['buy', 'sell'].map((side) => dealer.indications.at({ ...slot, side })?.price);
    assert.ok(!(bid >= offer), `${slot.instrument.symbol} is crossed`);
    assert.ok(!indication || (indication.price > 0n && indication.quantity >= slot.instrument.minimumQuantity));
    seen.push(`${slot.room} ${indication?.price ?? 'withdrawn'}`);
  });
  background(dealer, [{ sessions: new Map() }])(mode, new Random(seed));
  clock.advanceBy(10 * MINUTE);
  return seen;
}

test('an active IMC moves its indications in every room, never crosses them, and repeats with its seed', () => {
  const seen = tenMinutes('active', 1);
  assert.ok(seen.some((each) => each.startsWith('BLOCK')) && new Set(seen).size > 100 && seen.includes('trade'));
  assert.ok(!seen.some((each) => each.endsWith('withdrawn')));
  assert.deepEqual(tenMinutes('active', 1), seen);
  assert.notDeepEqual(tenMinutes('active', 2), seen);
});

test('a disorderly IMC also withdraws them', () => {
  assert.ok(tenMinutes('disorderly', 1).some((each) => each.endsWith('withdrawn')));
});
