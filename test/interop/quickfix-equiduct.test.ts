import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certifiedQuickfix } from '../support/quickfix.js';

const settings = 'member: { roles: [trader] }';

test('QuickFIX is certified as a trader with every capability', async () => {
  const { code, output, result, rules } = await certifiedQuickfix('equiduct', { settings });
  assert.equal(code, 0, output);
  assert.equal(result.demonstration, false);
  assert.ok(rules('pass').includes('EQ-TIF-10'));
  assert.ok(!rules('pass').some((id) => id.startsWith('EQ-SOUP')));
});

test('a gateway that takes a part-filled IOC for open fails on EQ-TIF-10, and the reports say why', async () => {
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
