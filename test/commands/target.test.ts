import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratch, start, VENUECERT, venuecert, withResult } from '../support/command.js';

/** A sandbox, and a way to run against its ready file with some of that changed. */
async function sandbox(t, venue, settings = '') {
  const cwd = scratch({ 'served.yaml': settings });
  const serve = start(
    ['serve', venue, '--config', 'served.yaml', '--ports', 'auto', '--ready-file', 'ready.json'],
    cwd,
  );
  t.after(() => serve.child.kill());
  const ready = await serve.ready();
  const attempt = (tags, changes = {}, flags = []) => {
    writeFileSync(join(cwd, 'target.json'), JSON.stringify({ ...ready, ...changes }));
    return venuecert(['run', '--target', 'target.json', '--tags', tags, '--out', 'run', ...flags], cwd);
  };
  return { ready, attempt, run: async (tags, changes) => withResult(await attempt(tags, changes)) };
}

const reasonOf = ({ result }, id) => result.rules.find((rule) => rule.id === id).reason;

test("serve's ready file is a target, with its feeds and its market control", async (t) => {
  const { run, ready } = await sandbox(t, 'equiduct');
  const { code, output, rules, result } = await run('@EQ-TIF-10 or @EQ-TIF-11');
  assert.equal(code, 0, output);
  assert.ok(rules('pass').includes('EQ-TIF-10'));
  assert.match(result.target, new RegExp(`order-entry at 127.0.0.1:${ready.endpoints['order-entry'].port}`));
});

test('a target that breaks a rule fails on it, and a reset sets its date and clock', async (t) => {
  const { run, attempt, ready } = await sandbox(t, 'imc', 'fillCap: 400');
  const ended = await run('@IMC-ORD-03 or @IMC-ORD-05 or @IMC-ORD-16');
  assert.equal(ended.code, 1, ended.output);
  assert.deepEqual([ended.rules('pass'), ended.rules('fail')], [['IMC-ORD-03'], ['IMC-ORD-05']]);
  assert.match(ended.result.findings[0].actual, /CumQty \(14\) is 400, not 10000/);
  assert.match(reasonOf(ended, 'IMC-ORD-16'), /settings of its own/);

  const declared = await attempt('@IMC-ORD-16', {}, ['--config', 'served.yaml']);
  assert.equal(declared.code, 0, declared.output);

  const refused = await attempt('@IMC-ORD-03', { control: { ...ready.control, token: 'wrong' } });
  assert.equal(refused.code, 2);
  assert.match(refused.stderr, /target\.json:1: control: The token is missing or wrong/);
});

test('what needs more than the target has is not run, with the reason, and the rest goes on under its own logins', async (t) => {
  const { run, ready } = await sandbox(t, 'imc', 'logins: { UAT1: {} }');
  const ended = await run('@IMC-ORD-01 or @IMC-ORD-04 or @IMC-ORD-11 or @IMC-DC-06 or @IMC-SES-08 or @IMC-SES-12', {
    control: undefined,
    endpoints: { 'order-entry': ready.endpoints['order-entry'] },
    logins: [{ id: 'UAT1', plays: 'BRK1' }],
    instruments: ['IWDAa'],
  });
  assert.equal(ended.code, 3, ended.output);
  assert.deepEqual(ended.rules('pass'), ['IMC-ORD-01', 'IMC-SES-12']);
  assert.equal(reasonOf(ended, 'IMC-ORD-04'), 'The target has no instrument PENCl');
  assert.equal(reasonOf(ended, 'IMC-ORD-11'), 'The target has no control URL');
  assert.equal(reasonOf(ended, 'IMC-DC-06'), 'The target has no endpoint drop-copy');
  assert.equal(reasonOf(ended, 'IMC-SES-08'), 'The target has no login BRK2');
  assert.match(ended.read('run', 'traffic.jsonl'), /49=UAT1/);
});

test('a reset command runs before each scenario, in the folder of the target file', async (t) => {
  const { run } = await sandbox(t, 'imc');
  const reset = `${VENUECERT} control reset && echo done >> resets.txt`;
  const ended = await run('@IMC-SES-08', { control: undefined, reset });
  assert.equal(ended.code, 0, ended.output);
  // Once more at the start, to see that it works.
  assert.equal(ended.read('resets.txt'), 'done\ndone\n');
});

test('a target that is not there, or is badly described, is refused before anything is written', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  const target = (endpoint) => `venue: imc\nendpoints:\n  ${endpoint}: { port: ${port} }\nlogins: [{ id: BRK1 }]\n`;
  const cwd = scratch({ 'gone.yaml': target('ioi'), 'stray.yaml': target('orders') });
  for (const [args, problem] of [
    [['--target', 'gone.yaml'], /gone\.yaml:3: endpoints\.ioi: cannot connect to .*nothing is listening there/],
    [['--target', 'stray.yaml'], /stray\.yaml:3: endpoints\.orders: there is no such endpoint/],
    [['equiduct', '--target', 'gone.yaml'], /the target is imc, so it cannot run equiduct/],
  ]) {
    const ended = await venuecert(['run', ...args, '--out', 'run'], cwd);
    assert.equal(ended.code, 2, ended.output);
    assert.match(ended.stderr, problem);
    assert.throws(() => ended.read('run', 'record.jsonl'), /ENOENT/);
  }
});
