import assert from 'node:assert/strict';
import { once } from 'node:events';
import { appendFileSync, cpSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { packagePath } from '../../support/input/package-root.js';
import { Random } from '../../support/values/random.js';
import { eventually, scratch, start, venuecert } from '../support/command.js';
import { RawFix } from '../support/raw-fix.js';

const FLAGS = ['--state', 'state', '--ports', 'auto', '--ready-file', 'ready.json'];
const field = (message, tag) => new RegExp(`\\|${tag}=([^|]*)`).exec(message)?.[1];

async function served(cwd, flags = []) {
  rmSync(join(cwd, 'ready.json'), { force: true });
  const running = start(['serve', 'equiduct', ...FLAGS, ...flags], cwd);
  const ready = await running.ready();
  const kill = (signal = 'SIGKILL') => (running.child.kill(signal), running.done);
  return { running, ready, kill };
}

async function roundTrip(client) {
  const id = `T${client.nextOut}`;
  client.send('1', `112=${id}|`);
  await client.next(new RegExp(`\\|112=${id}\\|`));
}

/** Logs on with the next number, fills the gap of what the venue never read, and has everything resent. */
async function recovered(ready, nextOut) {
  const client = await RawFix.loggedOn(ready, 'BRK1', nextOut);
  client.send('4', `36=${client.nextOut}|`);
  client.nextOut--;
  client.send('2', '7=1|16=0|');
  await roundTrip(client);
  return client;
}

/** A report without what a resend changes. */
function essence(report) {
  return `${field(report, 34)} ${field(report, 122) ?? field(report, 52)} ${report.slice(report.indexOf('|17='), -7)}`;
}

function reportsOf({ received }) {
  return received.filter((message) => message.includes('|35=8|'));
}

async function feedFromStart({ endpoints }) {
  const { port, host } = endpoints['hybridbook-1'];
  let text = '';
  const socket = connect(port, host).on('data', (bytes) => (text += bytes));
  socket.write(`LBRK1  demo      ${'1'.padStart(20)}\n`);
  await eventually(() => text.includes('\nH\n'), 'the end of the replay');
  socket.destroy();
  return text.slice(0, text.indexOf('\nH\n'));
}

test('after each kill at a random moment under order flow, every acknowledged order reconciles', async () => {
  const cwd = scratch({ 'keep.yaml': 'logins: { BRK1: { cancelOnDisconnect: false } }' });
  const random = new Random(7);
  let [seen, nextOut, orders] = [[], 1, 0];
  for (let kills = 0; ; kills++) {
    const { ready, kill, running } = await served(cwd, ['--config', 'keep.yaml']);
    const client = await recovered(ready, nextOut);
    const resent = reportsOf(client);
    assert.deepEqual(resent.slice(0, seen.length).map(essence), seen.map(essence));

    const latest = new Map(resent.map((report) => [field(report, 11), report]));
    for (const [clOrdId, report] of latest)
      client.send('H', `11=${clOrdId}|453=1|448=BRK1|447=C|452=1|55=GMBBb|54=${field(report, 54)}|`);
    await roundTrip(client);
    const state = (report) => [11, 37, 39, 14, 151].map((tag) => field(report, tag)).join();
    assert.deepEqual(reportsOf(client).slice(resent.length).map(state), [...latest.values()].map(state));
    if (kills === 4) {
      assert.ok(resent.some((report) => report.includes('|150=F|')) && latest.size > 40);
      assert.doesNotMatch(running.output, /EQ-(ID|ORD)/);
      return kill();
    }

    const before = reportsOf(client).length;
    const flow = setInterval(() => {
      for (let count = random.between(1, 5); count > 0; count--)
        client.order(
          `O${++orders}`,
          random.pick(['buy', 'sell']),
          random.between(1, 900),
          `22.4${random.between(3, 8)}`,
        );
    }, 1);
    await eventually(() => reportsOf(client).length > before + 20, 'order flow');
    await setTimeout(random.between(0, 60));
    await kill();
    clearInterval(flow);
    if (!client.closed) await once(client.socket.ref(), 'close').catch(() => undefined);
    [seen, nextOut] = [reportsOf(client), client.nextOut];
  }
});

test('a restart counts as a disconnect, a torn write is dropped, and the feed replays the same', async () => {
  const cwd = scratch();
  const journal = join(cwd, 'state', 'sandbox.journal');
  const first = await served(cwd);
  const client = await RawFix.loggedOn(first.ready, 'BRK1');
  client.order('A', 'buy', 100, '22.40');
  await client.next(/\|150=0\|/);
  const feed = await feedFromStart(first.ready);
  await roundTrip(client);
  await first.kill();
  assert.doesNotMatch(readFileSync(journal, 'latin1'), /demo/);
  truncateSync(journal, statSync(journal).size - 5);

  const second = await served(cwd);
  await second.running.printed(/unfinished last write/);
  assert.match(reportsOf(await recovered(second.ready, client.nextOut)).at(-1), /\|150=4\|.*\|11=A\|/);
  assert.ok((await feedFromStart(second.ready)).startsWith(feed));
  await second.kill('SIGINT');
  appendFileSync(journal, 'half a blo');
  await (await served(cwd)).kill();
});

// A release that fails this has changed what the venue sends, and needs a migration for the states that users have.
test('a state of format 1 opens whole', async () => {
  const cwd = scratch();
  cpSync(packagePath('test', 'stored', 'state-1'), join(cwd, 'state'), { recursive: true });
  const { ready, kill } = await served(cwd);
  const reports = reportsOf(await recovered(ready, 5));
  assert.deepEqual(
    reports.map((report) => [11, 150, 14].map((tag) => field(report, tag)).join()),
    ['A,0,0', 'B,0,0', 'A,F,40', 'A,4,40', 'B,4,0'],
  );
  await kill();
});

test('a second process, another venue, other settings and damage are each refused with the cause', async () => {
  const cwd = scratch({
    'password.yaml': 'logins: { MM2: { password: other } }',
    'roles.yaml': 'logins: { BRK1: { roles: [market-data] } }',
  });
  const journal = join(cwd, 'state', 'sandbox.journal');
  const refused = async (pattern, venue = 'equiduct', ...flags) => {
    const { code, stderr } = await venuecert(['serve', venue, ...FLAGS, ...flags], cwd);
    assert.match(stderr, pattern);
    assert.equal(code, 2);
  };
  const { ready, kill } = await served(cwd);
  const client = await RawFix.loggedOn(ready, 'BRK1');
  client.order('A', 'buy', 100, '22.40');
  await roundTrip(client);
  await refused(/in use by another sandbox/);
  await kill('SIGINT');

  const intact = readFileSync(journal);
  await refused(/venue equiduct, not of imc/, 'imc');
  await refused(/passwords/, 'equiduct', '--config', 'password.yaml');
  await refused(/does not fit these settings/, 'equiduct', '--config', 'roles.yaml');
  assert.deepEqual(readFileSync(journal), intact);
  const firstBlock = intact.indexOf('\n') + 66;
  for (const at of [40, firstBlock + 1, intact.length - 300]) {
    writeFileSync(
      journal,
      intact.map((byte, index) => (index === at ? byte ^ 1 : byte)),
    );
    await refused(/is damaged/);
  }
  writeFileSync(journal, intact.toString('latin1').replace('"format":1', '"format":2'), 'latin1');
  await refused(/format 2.*later venuecert/);
});

test('a disorderly market is restored after a kill, with the same feed', async () => {
  const cwd = scratch();
  const first = await served(cwd, ['--market', 'disorderly', '--seed', '3', '--speed', '0']);
  const control = async ({ control: { url, token } }, request) => {
    const sent = { method: 'POST', headers: { authorization: `Bearer ${token}` }, body: JSON.stringify(request) };
    return (await fetch(`${url}/control`, sent)).json();
  };
  const client = await RawFix.loggedOn(first.ready, 'BRK1');
  client.order('A', 'buy', 100, '22.60');
  await client.next(/\|39=2\|/);
  for (const to of ['+3m', '+2h', '+1m']) await control(first.ready, { command: 'clock', to });
  const picture = async ({ ready }) => [
    await control(ready, { command: 'book', symbol: 'GMBBb' }),
    await feedFromStart(ready),
  ];
  const before = await picture(first);
  assert.ok(before[0].volume > 0);
  await first.kill();
  const second = await served(cwd, ['--speed', '0']);
  assert.deepEqual(await picture(second), before);
  await second.kill();
});
