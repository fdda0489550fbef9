import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratch, start, venuecert, withResult } from '../support/command.js';
import { IMMEDIATE_ORDERS, wayward } from '../support/wayward.js';

const pem = {
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  publicKeyEncoding: { type: 'spki', format: 'pem' },
};
const { privateKey, publicKey } = generateKeyPairSync('ed25519', pem);
const PASSWORD = 'zq7secret';

const cwd = scratch({ 'key.pem': privateKey, 'public.pem': publicKey });
const read = (...path) => readFileSync(join(cwd, 'run', ...path), 'utf8');
const entries = (type) =>
  read('record.jsonl')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter((entry) => entry.type === type);
const settings = { logins: { BRK1: { password: PASSWORD } } };
const resume = (behaviour, more, ...flags) =>
  venuecert([...wayward(cwd, behaviour, { ...settings, ...more }), '--resume', 'run', ...flags], cwd);

// These tell one story, in order.

test('a run that is killed keeps the scenarios that it finished, and does not verify', async () => {
  const behaviour = { stallAt: 3, errors: { 2: `No book for ${PASSWORD}` } };
  const running = start([...wayward(cwd, behaviour, settings), ...IMMEDIATE_ORDERS, '--out', 'run'], cwd);
  await running.printed(/\[2\/3\] FAIL/);
  running.child.kill('SIGKILL');
  await running.done;
  const played = entries('attempt').filter(({ steps }) => steps.length > 0);
  assert.deepEqual(
    played.map(({ status }) => status),
    ['pass', 'fail'],
  );
  for (const name of ['record.jsonl', 'traffic.jsonl']) appendFileSync(join(cwd, 'run', name), '{"half a li');
  const { code, output } = await venuecert(['verify', 'run'], cwd);
  assert.deepEqual([code, /manifest.json was removed, or the run was killed/.test(output)], [1, true]);
});

test('it is not resumed with another scope or gateway version, and a refusal leaves it as it was', async () => {
  const before = read('record.jsonl');
  const scope = await resume({}, { member: { uses: ['ioc'] } });
  assert.match(scope.stderr, /the scope of capabilities was "fok, ioc", and is now "ioc"/);
  const version = await resume({ hello: { version: '1.1' } });
  assert.match(version.stderr, /the gateway version was "1.0", and is now "1.1"/);
  assert.deepEqual([scope.code, version.code, read('record.jsonl')], [2, 2, before]);
});

test('resuming plays the failure and the rest, and every attempt stays', async () => {
  const waivers = [{ rule: 'EQ-SES-12', reason: 'It never logs out', name: 'Compliance' }];
  const { output, rules, result } = withResult(await resume({}, { waivers }, '--sign-key', 'key.pem'));
  assert.match(output, /: 2 scenarios/);
  assert.deepEqual([rules('pass'), rules('fail'), rules('waived')], [['EQ-TIF-10', 'EQ-TIF-11'], [], ['EQ-SES-12']]);
  assert.equal(result.seed, entries('run')[0].seed);
  const played = entries('attempt').filter(({ steps }) => steps.length > 0);
  assert.deepEqual(
    played.map(({ status }) => status),
    ['pass', 'fail', 'pass', 'pass'],
  );
  assert.match(read('certificate.html'), /<h2>Retries<\/h2>.*Failed.*Passed<\/b> \(counts\)/);
  assert.match(read('certificate.html'), /<h2>Waivers<\/h2>.*It never logs out.*Compliance/);
});

test('no file holds the password', () => {
  for (const name of readdirSync(join(cwd, 'run'), { recursive: true })) {
    if (statSync(join(cwd, 'run', name)).isFile()) assert.ok(!read(name).includes(PASSWORD), name);
  }
  const traffic = read('traffic.jsonl').trimEnd().split('\n');
  const bytes = traffic.map((line) => Buffer.from(JSON.parse(line).bytes ?? '', 'base64')).join('');
  assert.deepEqual([bytes.includes('\x01554=***\x01'), bytes.includes(PASSWORD)], [true, false]);
});

test("the record verifies with the signer's key, and its own traffic audits clean", async () => {
  const [verified, audit] = await Promise.all([
    venuecert(['verify', 'run', '--key', 'public.pem'], cwd),
    venuecert(['audit', 'equiduct', 'run', '--json'], cwd),
  ]);
  assert.deepEqual([verified.code, audit.code], [0, 0], verified.output + audit.output);
  assert.match(verified.output, /Signed by the key in public.pem/);
  assert.ok(JSON.parse(audit.output).rules.some(({ id, status }) => id === 'EQ-ORD-01' && status === 'pass'));
});

test('report does not void a signature, makes the same result in a copy, and refuses a changed record', async () => {
  const result = read('result.json');
  assert.match((await venuecert(['report', 'run'], cwd)).stderr, /run is signed/);
  rmSync(join(cwd, 'run', 'result.json'));
  const copy = await venuecert(['report', 'run', '--out', 'copy'], cwd);
  assert.equal(copy.read('copy', 'result.json'), result);
  assert.match((await venuecert(['verify', 'copy'], cwd)).output, /Untouched[^]*not signed[^]*does not prove/);
  appendFileSync(join(cwd, 'run', 'record.jsonl'), '{"type":"end"}\n');
  const [refused, verified] = await Promise.all([
    venuecert(['report', 'run', '--out', 'laundered'], cwd),
    venuecert(['verify', 'run'], cwd),
  ]);
  assert.deepEqual([refused.code, verified.code, existsSync(join(cwd, 'laundered'))], [2, 1, false]);
  assert.match(verified.output, /record.jsonl was changed\n {2}result.json was removed/);
});

test('a waiver needs a rule of the venue, a reason and a name', async () => {
  const refusal = async (waiver) =>
    (
      await venuecert(
        ['certify', 'equiduct', '--ports', 'auto', '--config', 'w.yaml'],
        scratch({ 'w.yaml': `waivers:\n  - ${waiver}` }),
      )
    ).stderr;
  assert.match(
    await refusal('{ rule: EQ-TIF-10, reason: " " }'),
    /w.yaml:2: waivers.0.reason: a waiver needs a reason\n.*needs the name/,
  );
  assert.match(
    await refusal('{ rule: EQ-TIF-99, reason: a, name: b }'),
    /w.yaml:2: waivers.0.rule: Equiduct has no rule EQ-TIF-99/,
  );
});
