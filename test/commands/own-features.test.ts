import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scratch, venuecert, withResult } from '../support/command.js';

const feature = (price) => `@imc
Feature: Our own

  Scenario: A small order fills at ${price}
    When BRK1 sends IOC order "A" to buy 100 IWDAa at 81
    Then BRK1 is sent
      | ExecType | LastPx |
      | New      |        |
      | Filled   | ${price} |
`;

test("users' own features run, however they are named and saved, and fail by their own lines", async () => {
  const utf16 = Buffer.from(`\ufeff${feature('80.10').replaceAll('\n', '\r\n')}`, 'utf16le');
  const cwd = scratch({ 'right [v2] (copy).feature': utf16, 'wrong.feature': feature('80.11') });
  const { code, output, rules } = withResult(await venuecert(['run', '.', '--out', 'run'], cwd));
  assert.equal(code, 1, output);
  assert.deepEqual(rules('pass'), ['A small order fills at 80.10']);
  assert.deepEqual(rules('fail'), ['A small order fills at 80.11']);
  assert.match(output, /Scenario: wrong\.feature:4/);
});

test('each step that cannot be played is listed with its line, and an undefined one with the nearest', async () => {
  const cwd = scratch({
    'slips.feature': `Feature: Slips
  Scenario: Three of them
    Given BRK1 is loged on
    When market control suspend GMBBb
    Then BRK1 is sent
`,
  });
  const { code, stderr } = await venuecert(['run', 'equiduct', 'slips.feature'], cwd);
  assert.equal(code, 2);
  assert.match(stderr, /slips\.feature:3: there is no step "BRK1 is loged on"\n.*nearest is: \{party\} is logged on/);
  assert.match(stderr, /slips\.feature:4: .*\n.*nearest is: market control suspends \{symbol\}/);
  assert.match(stderr, /slips\.feature:5: "BRK1 is sent" needs a table/);
});

test('shards share the scenarios out, and merge into the result of one run', async () => {
  const cwd = scratch();
  const run = (...args) =>
    venuecert(['run', 'imc', '--tags', '@IMC-ORD-05 or @IMC-DC-04', '--seed', '7', ...args], cwd);
  const [whole, first, second] = await Promise.all([
    run('--out', 'whole'),
    run('--shard', '1/2', '--out', 'first'),
    run('--shard', '2/2', '--out', 'second'),
  ]);
  assert.match(first.output, /Shard 1\/2: 3 of 6 scenarios/);
  assert.match(second.output, /Shard 2\/2: 3 of 6 scenarios/);
  const merged = await venuecert(['report', 'second', 'first', '--out', 'merged'], cwd);
  assert.equal(merged.code, 0, merged.output);
  assert.deepEqual(merged.json('merged', 'result.json'), whole.json('whole', 'result.json'));
  assert.match((await run('--shard', '3/2')).stderr, /Expected I\/N/);
});
