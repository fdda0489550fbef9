import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { audited } from '../support/audits.js';
import { pcap, Tcp } from '../support/captures.js';
import { certified, eventually, scratch, start, venuecert } from '../support/command.js';
import { faultyScript } from '../support/fix-text.js';
import { GATEWAY } from '../support/quickfix.js';
import { asCapture, asLog } from '../support/replay.js';

async function audit(cwd, ...args) {
  const { output } = await venuecert(['audit', ...args, '--json'], cwd);
  return JSON.parse(output);
}

test("QuickFIX's own log of a sandbox session audits clean, with the venue's rules or with none", async (context) => {
  const cwd = scratch();
  await venuecert(['init', 'equiduct', 'pack'], cwd);
  const sandbox = start(['serve', 'equiduct', '--ports', 'auto', '--ready-file', 'ready.json'], cwd);
  const { endpoints, logins } = await sandbox.ready();
  const gateway = spawn(GATEWAY, ['pack/quickfix/initiator.cfg'], { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
  context.after(() => (gateway.kill(), sandbox.child.kill()));
  const answers = createInterface({ input: gateway.stdout })[Symbol.asyncIterator]();
  async function ask(name, fields) {
    gateway.stdin.write(`${JSON.stringify({ id: 1, ask: name, ...fields })}\n`);
    return JSON.parse((await answers.next()).value);
  }
  const until = (order, state) =>
    eventually(async () => JSON.stringify(await ask('order-state', { order })).includes(state), state);
  const folder = join('pack', 'quickfix', 'log');
  const log = () =>
    join(
      folder,
      readdirSync(join(cwd, folder)).find((name) => /EQTX.*messages/.test(name)),
    );
  const logged = (msgType) =>
    eventually(() => sandbox.read(log()).split(`\x0135=${msgType}\x01`).length > 2, `35=${msgType}`);

  await ask('hello', { venue: 'equiduct', endpoints, logins });
  await ask('connect', { endpoint: 'order-entry' });
  await logged('A');
  const ticket = { symbol: 'GMBBb', side: 'buy', quantity: 100, type: 'limit', price: '22.40', timeInForce: 'day' };
  await ask('new-order', { order: 'A', ...ticket });
  await until('A', '"open"');
  await ask('replace-order', { order: 'A', ...ticket, quantity: 200 });
  await until('A', '200');
  await ask('cancel-order', { order: 'A' });
  await until('A', '"cancelled"');
  await ask('logout', { endpoint: 'order-entry' });
  await logged('5');

  for (const [venue, rule] of [
    ['equiduct', 'EQ-AMD-02'],
    ['fix', 'FIX-VAL-02'],
  ]) {
    const { verdict, findings, damaged, messages, rules } = await audit(cwd, venue, log());
    assert.deepEqual([verdict, findings, damaged], ['pass', [], 0]);
    assert.equal(messages, sandbox.read(log()).trimEnd().split('\n').length);
    assert.equal(rules.find(({ id }) => id === rule).status, 'pass');
  }
});

test("the simulated member's whole certification audits clean: as recorded, as a capture, and as logs", async () => {
  const { cwd, read } = await certified('spectrum', ['--member', 'simulated', '--seed', '1']);
  const traffic = read('run', 'traffic.jsonl');
  const recorded = await audit(cwd, 'spectrum', 'run');
  assert.deepEqual(recorded.findings, []);
  const captured = await audited('spectrum', asCapture(traffic));
  assert.deepEqual([captured.broken, captured.messages], [[], recorded.messages]);
  const filters = [() => true, ({ from }) => from === 'member', ({ title }) => title !== 'Heartbeat'];
  for (const endpoint of ['order-entry', 'market-data', undefined]) {
    for (const keep of filters) {
      const lines = asLog(traffic, (line) => keep(line) && line.endpoint === (endpoint ?? line.endpoint)).split('\n');
      for (const start of [0, 7, 50, 131, 1330, 1610, 2095, 2170].filter((start) => start < lines.length - 1))
        assert.deepEqual(
          (await audited('spectrum', lines.slice(start).join('\n'))).broken,
          [],
          `${endpoint}, ${keep}, from ${start}`,
        );
    }
  }
  assert.deepEqual((await audited('fix', asLog(traffic))).broken, [], 'both endpoints, as plain FIX');
});

test('a capture that tshark has rewritten gives the finding at the packet where tshark shows the message', async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'in.pcap'), pcap(new Tcp().open().send(faultyScript().sent, 50).close().packets));
  const tshark = (...args) =>
    execFileSync('tshark', ['-n', '-r', 'in.pcap', ...args], { cwd, stdio: 'pipe' }).toString();
  tshark('-F', 'pcapng', '-w', 'out.pcapng');
  const orders = tshark('-Y', 'fix.MsgType == "D"', '-T', 'fields', '-e', 'frame.number').trim().split('\n');
  const { findings, messages } = await audit(cwd, 'equiduct', 'out.pcapng');
  assert.deepEqual(
    [messages, findings.map(({ rule, packet }) => `${rule} ${packet}`)],
    [12, [`EQ-ID-01 ${orders[1]}`]],
  );
});
