import assert from 'node:assert/strict';
import { test } from 'node:test';
import { packagePath } from '../../support/input/package-root.js';
import { certified, scratch } from '../support/command.js';

const HANDLER = `python3 "${packagePath('fixtures', 'gateways', 'python', 'bx_handler.py')}"`;

test('the Python handler is certified on both transports', async () => {
  const { code, output, result, rules } = await certified('nasdaq-bx', ['--driver-cmd', HANDLER]);
  assert.equal(code, 0, output);
  assert.equal(result.demonstration, false);
  assert.deepEqual(
    rules('pass'),
    result.rules.map(({ id }) => id),
  );
  for (const rule of ['BX-SOUP-04', 'BX-MOLD-04', 'BX-TRD-05']) assert.ok(rules('pass').includes(rule), rule);
});

test('a handler that cuts references to 32 bits fails on BX-FMT-01, and on no rule after it', async () => {
  const cwd = scratch({ 'settings.yaml': 'member: { uses: [moldudp64] }' });
  const driver = `${HANDLER} --only moldudp64 --fault 32-bit-references`;
  const flags = ['--config', 'settings.yaml', '--driver-cmd', driver];
  const { code, output, result, rules } = await certified('nasdaq-bx', flags, cwd);
  assert.equal(code, 1, output);
  assert.deepEqual(rules('fail'), ['BX-FMT-01']);
  assert.ok(rules('not-applicable').includes('BX-SOUP-01'));
  assert.match(result.findings[0].message, /Bid level 1 of ACME is 200 at 24\.99/);
  assert.match(result.findings[0].source, /4\.0f, section 3/);
});
