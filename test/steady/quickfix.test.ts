import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';
import { EQUIDUCT_OVER_FIX, certifiedQuickfix } from '../support/quickfix.js';

// SPINNERS=0 suits a machine that is busy already.
const { SPINNERS = availableParallelism(), VENUE = 'equiduct', FIRST_SEED = 1, RUNS = 20 } = process.env;
for (let count = 0; count < Number(SPINNERS); count++) new Worker('for (;;);', { eval: true }).unref();

for (let seed = Number(FIRST_SEED); seed < Number(FIRST_SEED) + Number(RUNS); seed++) {
  test(`QuickFIX passes on ${VENUE} with seed ${seed}, while every core is busy`, async () => {
    const flags = ['--seed', `${seed}`];
    const { code, output } = await certifiedQuickfix(VENUE, {
      settings: VENUE === 'equiduct' ? EQUIDUCT_OVER_FIX : '',
      flags,
    });
    assert.equal(code, 0, output.replace(/^\[.*\] pass .*\n/gm, ''));
  });
}
