import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { test } from 'node:test';
import { scratch, venuecert } from '../support/command.js';

function assertOneLine({ code, stderr }, pattern) {
  assert.equal(code, 2, stderr);
  assert.match(stderr, pattern);
  assert.equal(stderr.trim().split('\n').length, 1, stderr);
}

for (const [args, pattern] of [
  ['certify nowhere', /nowhere.*equiduct/],
  ['certify equiduct --member ghost', /ghost.*attended, driver, simulated/],
  ['certify equiduct --member simulated --tags @none', /No member scenario.*@none/],
  ['serve equiduct --seed soon', /--seed.*whole number/],
  ['serve equiduct --config absent.yaml', /absent\.yaml/],
]) {
  test(`venuecert ${args} gets one clear line`, async () => assertOneLine(await venuecert(args.split(' ')), pattern));
}

test('a port in use is named, and nothing is written', async (t) => {
  const squatter = createServer().listen(0, '127.0.0.1');
  t.after(() => squatter.close());
  await once(squatter, 'listening');
  const { port } = squatter.address();
  const cwd = scratch({ 'ports.yaml': `ports: { order-entry: ${port} }` });
  assertOneLine(await venuecert(['certify', 'equiduct', '--config', 'ports.yaml'], cwd), new RegExp(`${port}`));
  assert.deepEqual(readdirSync(cwd), ['ports.yaml']);
});

test('rules lists each rule with its clause and whom it binds', async () => {
  const { output } = await venuecert(['rules', 'equiduct', '--json']);
  const rule = JSON.parse(output).rules.find(({ id }) => id === 'EQ-TIF-10');
  assert.equal(rule.binds, 'both');
  assert.match(rule.source, /3\.2\.2 and 5\.1\.1/);
});
