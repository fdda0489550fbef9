import assert from 'node:assert/strict';
import { test } from 'node:test';
import { start } from '../support/command.js';
import { RawFix } from '../support/raw-fix.js';

test('a sandbox trades, prints a finding as it happens, and stops on Ctrl-C', async () => {
  const sandbox = start(['serve', 'equiduct', '--ports', 'auto', '--ready-file', 'ready.json']);
  const ready = await sandbox.ready();
  assert.deepEqual(
    ready.logins.map(({ id }) => id),
    ['BRK1', 'BRK2', 'MM1', 'MM2'],
  );
  const [buyer, seller] = [await RawFix.loggedOn(ready, 'BRK1'), await RawFix.loggedOn(ready, 'BRK2')];
  buyer.order('B1', 'buy', 100, '22.46');
  await buyer.next(/\|150=0\|/);
  seller.order('S1', 'sell', 100, '22.40');
  assert.match(await buyer.next(/\|150=F\|/), /\|31=22\.46\|/);

  buyer.order('B1', 'buy', 100, '22.46');
  await sandbox.printed(/EQ-ID-01[^]*section 2\.3\.2/);
  sandbox.child.kill('SIGINT');
  assert.equal((await sandbox.done).code, 0);
});
