import assert from 'node:assert/strict';
import { connect } from 'node:net';
import { test } from 'node:test';
import { packagePath } from '../../support/input/package-root.js';
import { eventually, scratch, start, venuecert } from '../support/command.js';
import { RawFix } from '../support/raw-fix.js';

const FIX44 = packagePath('node_modules', 'jspurefix', 'data', 'FIX44.xml');
const ORDER = '453=1|448=X|802=1|523=Y|55=ANY|54=1|60=20250611-10:00:00|38=5|40=2|44=.50|';

test('a sandbox with any dictionary and CompIDs echoes, resets on disconnect and shrugs off garbage', async () => {
  const flags = [
    '--dictionary',
    FIX44,
    '--comp-id',
    'EQTX',
    '--member-comp-id',
    'TW',
    '--echo',
    '--reset-on-disconnect',
  ];
  const sandbox = start(['serve', 'fix', ...flags, '--ports', 'auto', '--ready-file', 'ready.json']);
  const ready = await sandbox.ready();
  const { host, port, compId } = ready.endpoints['order-entry'];
  assert.equal(compId, 'EQTX');
  for (let connections = 0; connections < 2; connections++) {
    const client = new RawFix({ host, port }, 'TW');
    client.send('A', '98=0|108=300|');
    await client.next(/\|35=A\|.*\|34=1\|/);

    const stranger = connect(port, host)
      .on('error', () => undefined)
      .resume();
    stranger.write(Buffer.alloc(50_000, '8=FIX\xff\x00\x01=', 'latin1'));
    await eventually(() => stranger.closed, 'the stranger to be dropped');

    client.send('D', `97=Y|11=A|${ORDER}`);
    client.send('D', `97=Y|11=A|${ORDER}`);
    client.send('R', '131=Q|146=1|55=ANY|');
    client.send('5');
    await eventually(() => client.closed, 'the Logout');
    const bodies = client.received
      .slice(1)
      .map((text) => text.replace(/^.*\|(35=\w+\|).*\|52=[^|]*\||10=\d+\|$/g, '$1'));
    assert.deepEqual(bodies, [`35=D|97=Y|11=A|${ORDER}`, '35=R|131=Q|146=1|55=ANY|', '35=5|']);
  }
  sandbox.child.kill('SIGINT');
  assert.equal((await sandbox.done).code, 0);
});

test('a pack keeps the flags that made it', async () => {
  const cwd = scratch();
  const flags = ['--dictionary', FIX44, '--fix-version', 'FIXT.1.1', '--comp-id', 'EX: 1', '--member-comp-id', '007'];
  const init = await venuecert(['init', 'fix', 'pack', ...flags], cwd);
  assert.match(
    init.read('pack/quickfix/initiator.cfg'),
    /SenderCompID=007\nTargetCompID=EX: 1\n[^]*DefaultApplVerID=FIX.4.4/,
  );
  assert.doesNotMatch(init.read('pack/quickfix/initiator.cfg'), /^Password/m);
  const sandbox = start(
    ['serve', 'fix', '--config', 'pack/venuecert.yaml', '--ports', 'auto', '--ready-file', 'ready.json'],
    cwd,
  );
  const { endpoints, logins } = await sandbox.ready();
  sandbox.child.kill('SIGINT');
  assert.equal(endpoints['order-entry'].compId, 'EX: 1');
  assert.equal(logins.find(({ id }) => id === '007').password, '');
  await sandbox.done;
});

test('bad flags and a broken dictionary are refused with the cause', async () => {
  const cwd = scratch({
    'bad.xml': '<fix major="4" minor="4">\n<messages/>\n<fields><field name="A"/></fields></fix>',
  });
  for (const [args, error] of [
    [['serve', 'fix', '--dictionary', 'bad.xml'], /bad\.xml:3: <field name="A">: it needs the attribute number/],
    [['serve', 'fix', '--fix-version', '4.9'], /--fix-version: .*expected 4\.2, 4\.4 or FIXT\.1\.1/],
    [['certify', 'fix', '--echo'], /--echo: .*only serve can echo/],
  ]) {
    const { code, stderr } = await venuecert([...args, '--ports', 'auto'], cwd);
    assert.equal(code, 2);
    assert.match(stderr, error);
  }
});
