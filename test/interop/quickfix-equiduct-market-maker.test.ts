import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certifiedQuickfix } from '../support/quickfix.js';

// The trader's test has the session layer's scenarios, so these keep to the role's own.
const settings = 'member: { roles: [market-maker] }';
const only = (tags) => ['--tags', tags];

test('QuickFIX passes every scenario of a market maker and PartnerEx provider', async () => {
  const { output, rules } = await certifiedQuickfix('equiduct', { settings, flags: only('@market-maker') });
  assert.deepEqual(rules('fail'), [], output);
  assert.deepEqual(
    rules('not-run').filter((id) => /^EQ-(QUO|VBO|REL)/.test(id)),
    [],
    output,
  );
  for (const id of ['EQ-QUO-02', 'EQ-QUO-13', 'EQ-VBO-12', 'EQ-REL-03']) assert.ok(rules('pass').includes(id), id);
});

test('a gateway that misses a refresh of its quote fails on EQ-QUO-09', async () => {
  const flags = only('@EQ-QUO-03 or @EQ-QUO-09');
  const { code, output, result, rules } = await certifiedQuickfix('equiduct', {
    settings,
    flags,
    fault: 'ignores-refresh',
  });
  assert.equal(code, 1, output);
  assert.ok(rules('fail').includes('EQ-QUO-09'));
  assert.ok(rules('pass').includes('EQ-QUO-03'));
  assert.match(result.findings[0].message, /offers: 100 at 22\.53.*offers: 60 at 22\.5/);
});

test('a gateway that does not book sweeps fails on EQ-VBO-12', async () => {
  const flags = only('@EQ-VBO-12 or @EQ-VBO-15');
  const { code, output, rules } = await certifiedQuickfix('equiduct', { settings, flags, fault: 'ignores-sweeps' });
  assert.equal(code, 1, output);
  assert.deepEqual(rules('fail'), ['EQ-VBO-12']);
});
