import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { test } from 'node:test';
import { eventually, scratch, start } from '../support/command.js';
import { RawFix } from '../support/raw-fix.js';

// Every command here runs under a cap on its heap, and every test under one on its time.
process.env.NODE_OPTIONS = '--max-old-space-size=192';
const CAPPED = { timeout: 180_000 };
const MIB = 1024 * 1024;
const SERVE = ['--ports', 'auto', '--ready-file', 'ready.json'];

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');
const dictionary = (body, components = '', fields = 1) => `<fix major="4" minor="4">
  <messages><message name="M" msgtype="U1">${body}</message></messages><components>${components}</components>
  <fields>${times(fields, (at) => `<field number="${5000 + at}" name="F${at}" type="INT"/>`)}</fields></fix>`;
const nested = (depth) => `${'<group name="F0">'.repeat(depth)}<field name="F0"/>${'</group>'.repeat(depth)}`;
const wide = `<component name="C">${times(2500, (at) => `<field name="F${at}"/>`)}</component>`;
const aliases = `a0: &a0 [x]\n${times(12, (at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]\n`)}`;

const REFUSED = [
  ['config', `#${'x'.repeat(MIB)}`, /file0 is longer than the limit of 1048576 bytes/],
  ['config', 'member: &a { firm: *a }', /deeper than the limit of 32/],
  ['config', aliases, /file2: Excessive alias count/],
  ['dictionary', ' '.repeat(16 * MIB + 1), /limit of 16777216 bytes/],
  ['dictionary', dictionary(nested(33)), /file4:2: .* deeper than the limit of 32/],
  ['dictionary', dictionary('<component name="C"/>'.repeat(2500), wide, 2500), /limit of 2000000 fields/],
];

test('a file past a limit is refused with that limit', CAPPED, () => {
  const cwd = scratch(Object.fromEntries(REFUSED.map(([, content], at) => [`file${at}`, content])));
  const options = REFUSED.map(([kind], at) =>
    kind === 'config' ? { config: `file${at}` } : { settings: { dictionary: `file${at}` } },
  );
  const script = `import { startVenue } from '${new URL('../../support/api/index.js', import.meta.url)}';
    for (const each of ${JSON.stringify(options)})
      await startVenue('fix', each).then((venue) => venue.close(), ({ message }) => console.log(message));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, ...CAPPED });
  const lines = `${output}`.split('\n');
  for (const [at, [, , refusal]] of REFUSED.entries()) assert.match(lines[at], refusal);
});

test('a sandbox names the limit that closed a connection, and serves on', CAPPED, async () => {
  const sandbox = start(['serve', 'equiduct', ...SERVE]);
  const ready = await sandbox.ready();
  const dial = (name) =>
    connect(ready.endpoints[name].port, '127.0.0.1')
      .on('error', () => undefined)
      .resume();
  const [good, wordy] = await Promise.all(['BRK1', 'BRK2'].map((login) => RawFix.loggedOn(ready, login)));
  wordy.send('1', `112=${'x'.repeat(2 * MIB)}|`);
  await wordy.next(/35=5\|.*limit of 1048576 bytes/);
  await sandbox.printed(/\(order-entry, BRK2\)\. .*limit of 1048576 bytes/);
  dial('hybridbook-1').write('x'.repeat(70_000));
  await sandbox.printed(/\(hybridbook-1\)\. .*limit of 65536 bytes/);

  const crowd = [];
  while (crowd.length < 1200 && !/limit of 1000 connections/.test(sandbox.output)) {
    crowd.push(dial('hybridbook-2'));
    await once(crowd.at(-1), 'connect');
  }
  await sandbox.printed(/limit of 1000 connections/);
  good.send('1', '112=ALIVE|');
  await good.next(/112=ALIVE/);
  for (const socket of crowd) socket.destroy();
  sandbox.child.kill();
});

test('a sandbox with --state comes back whole after a resend that its reader held up', CAPPED, async () => {
  const [cwd, orders] = [scratch(), 1000];
  const serve = (name) => start(['serve', 'equiduct', '--ports', 'auto', '--state', 'kept', '--ready-file', name], cwd);
  const first = serve('first.json');
  const ready = await first.ready('first.json');
  const [slow, other] = await Promise.all(['BRK1', 'BRK2'].map((login) => RawFix.loggedOn(ready, login)));
  for (let count = 1; count <= orders; count++) slow.order(`O${count}`, 'buy', 100, '22.40');
  await slow.next(new RegExp(`\\|11=O${orders}\\|`));
  slow.socket.pause();
  for (let count = 0; count < 10; count++) slow.send('2', '7=1|16=0|');
  other.order('S', 'sell', 100, '22.40');
  await other.next(/\|39=2\|/);
  slow.socket.resume();
  await eventually(() => slow.received.filter((text) => text.includes('|43=Y|')).length >= 10 * orders, 'the resends');
  first.child.kill('SIGKILL');
  await first.done;

  const second = serve('second.json');
  const again = await RawFix.loggedOn(await second.ready('second.json'), 'BRK2', other.nextOut);
  assert.match(again.received[0], new RegExp(`\\|34=${other.received.length + 1}\\|`));
  second.child.kill();
});
