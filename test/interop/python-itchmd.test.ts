import assert from 'node:assert/strict';
import { test } from 'node:test';
import { packagePath } from '../../support/input/package-root.js';
import { certified } from '../support/command.js';

const file = (name) => packagePath('fixtures', 'gateways', 'python-itchmd', name);

function certify(fault, flags = []) {
  const driver = `python3 -B "${file('handler.py')}" ${fault}`;
  return certified('equiduct', ['--config', file('venuecert.yaml'), '--driver-cmd', driver, ...flags]);
}

test('the Python handler is certified on all four feeds', async () => {
  const { code, output, result, rules } = await certify('');
  assert.equal(code, 0, output);
  assert.equal(result.demonstration, false);
  assert.deepEqual(rules('advisory'), []);
  for (const rule of ['EQ-SOUP-07', 'EQ-ITCH-06', 'EQ-ITCH-23', 'EQ-ITCH-24', 'EQ-ITCH-25'])
    assert.ok(rules('pass').includes(rule), rule);
});

test('with a wrong offset it fails on that message alone, and is shown the level and what built it', async () => {
  const { code, output, result, rules } = await certify('--fault wrong-offset', [
    '--tags',
    '@EQ-ITCH-09 or @EQ-ITCH-10 or @EQ-ITCH-17',
  ]);
  assert.equal(code, 1, output);
  assert.deepEqual(rules('fail'), ['EQ-ITCH-10']);
  const [finding] = result.findings;
  assert.match(finding.message, /Offer level 1 of GMBBb is 765432109 at 22\.47.*1765432109 at 22\.47/);
  assert.match(finding.source, /section 5\.5/);
  assert.deepEqual(
    finding.messages.map(({ raw }) => raw[12]),
    ['a', 'e'],
  );
});
