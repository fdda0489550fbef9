import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { certifiedQuickfix, EQUIDUCT_OVER_FIX as settings } from '../support/quickfix.js';

// The runs mostly wait for heartbeats and reconnects, so they go side by side.
describe('QuickFIX on Equiduct', { concurrency: 2 }, () => {
  it('is certified in every role, with every capability over FIX', async () => {
    const { code, output, result, rules } = await certifiedQuickfix('equiduct', { settings });
    assert.equal(code, 0, output);
    assert.equal(result.demonstration, false);
    for (const id of ['FIX-SEQ-06', 'EQ-TIF-10', 'EQ-ORD-22', 'EQ-QUO-13', 'EQ-REL-03', 'EQ-MD-13', 'EQ-TRD-07'])
      assert.ok(rules('pass').includes(id), id);
    assert.ok(rules('not-applicable').includes('EQ-SOUP-07'));
  });

  it('fails on EQ-TIF-10 when it takes a part-filled IOC for open, and the reports say why', async () => {
    const flags = ['--tags', '@EQ-TIF-10 or @EQ-TIF-11'];
    const { code, output, result, rules, read } = await certifiedQuickfix('equiduct', {
      settings,
      flags,
      fault: 'ioc-stays-open',
    });
    assert.equal(code, 1, output);
    assert.deepEqual(rules('fail'), ['EQ-TIF-10']);
    const [finding] = result.findings;
    assert.match(finding.message, /as cancelled with 1000 filled.*as open with 1000 filled/);
    assert.match(finding.source, /3\.2\.2 and 5\.1\.1/);
    assert.match(finding.messages.at(-1).raw, /\|150=F\|.*\|39=4\|/);
    assert.match(read('run', 'junit.xml'), /<failure message="EQ-TIF-10/);
  });

  for (const [fault, broken, kept, message] of [
    ['level-never-moves', 'EQ-MD-13', 'EQ-MD-12', /Offer level 1 of GMBBb is 50 at 22\.52.*50 at 22\.51/],
    ['ignores-refresh', 'EQ-QUO-09', 'EQ-QUO-03', /offers: 100 at 22\.53.*offers: 60 at 22\.5/],
    ['ignores-sweeps', 'EQ-VBO-12', 'EQ-VBO-15', /latest trades as a market maker/],
  ]) {
    it(`fails on ${broken} with the fault ${fault}`, async () => {
      const flags = ['--tags', `@${broken} or @${kept}`];
      const { code, output, result, rules } = await certifiedQuickfix('equiduct', { settings, flags, fault });
      assert.equal(code, 1, output);
      assert.ok(rules('fail').includes(broken) && !rules('fail').includes(kept), output);
      assert.match(result.findings[0].message, message);
    });
  }
});
