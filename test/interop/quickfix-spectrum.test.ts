import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certifiedQuickfix } from '../support/quickfix.js';

// Spectrum's shortest HeartBtInt is 6 seconds, so the scenarios that wait for heartbeats would take over a minute.
test('QuickFIX passes on Spectrum as a broker, a market maker and a market data user', async () => {
  const { output, rules } = await certifiedQuickfix('spectrum', { flags: ['--tags', 'not @realtime'] });
  assert.deepEqual(rules('fail'), [], output);
  assert.deepEqual(rules('not-run'), ['FIX-BEAT-01', 'FIX-BEAT-03'], output);
  for (const id of ['SP-ORD-21', 'SP-QUO-04', 'SP-REF-08', 'SP-MD-11']) assert.ok(rules('pass').includes(id), id);
});

for (const [fault, rule, cause] of [
  ['ignores-restatements', 'SP-ORD-21', /quantity 15.*quantity 20/],
  ['no-national-id', 'SP-PTY-01', /national ID/],
  ['rejection-keeps-quote', 'SP-QUO-07', /quotes nothing.*100 at 1.2/],
  ['last-fragment-only', 'SP-REF-03', /not TURBO1/],
]) {
  test(`a gateway with the fault ${fault} fails on ${rule}`, async () => {
    const { code, output, result, rules } = await certifiedQuickfix('spectrum', {
      settings: 'timeouts: { answer: 2 }',
      flags: ['--tags', `@${rule}`],
      fault,
    });
    assert.equal(code, 1, output);
    assert.deepEqual(rules('fail'), [rule]);
    assert.match(result.findings[0].message, cause);
  });
}
