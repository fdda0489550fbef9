import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certifiedQuickfix } from '../support/quickfix.js';

const settings = `
member:
  roles: [market-data, trade-reporter]
  uses: [fix-market-data, security-list, top-of-book, price-depth, time-and-sales, vbbo-book, conflation]
`;

test('QuickFIX is certified for FIX market data and as a trade reporter', async () => {
  const { code, output, rules } = await certifiedQuickfix('equiduct', { settings });
  assert.equal(code, 0, output);
  for (const rule of ['EQ-MD-01', 'EQ-MD-13', 'EQ-MD-17', 'EQ-MD-19', 'EQ-TRD-01', 'EQ-TRD-07'])
    assert.ok(rules('pass').includes(rule), rule);
});

test('a gateway that ignores a Change of price fails on EQ-MD-13', async () => {
  const flags = ['--tags', '@EQ-MD-12 or @EQ-MD-13 or @EQ-MD-14'];
  const { code, output, result, rules } = await certifiedQuickfix('equiduct', {
    settings,
    flags,
    fault: 'level-never-moves',
  });
  assert.equal(code, 1, output);
  assert.deepEqual(rules('fail'), ['EQ-MD-13']);
  const [finding] = result.findings;
  assert.match(finding.message, /Offer level 1 of GMBBb is 50 at 22\.52.*50 at 22\.51/);
  assert.match(finding.messages.at(-1).raw, /\|279=1\|.*\|270=22\.52\|/);
});
