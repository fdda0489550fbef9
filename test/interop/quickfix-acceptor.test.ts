import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { packagePath } from '../../support/input/package-root.js';
import { scratch, venuecert, withResult } from '../support/command.js';

const FOLDER = packagePath('fixtures', 'targets', 'quickfix');
const KEPT = [
  'LOGON-01',
  'LOGON-02',
  'LOGON-07',
  'FRAME-01',
  'FRAME-03',
  'BEAT-02',
  'SEQ-02',
  'SEQ-06',
  'SEQ-07',
  'VAL-03',
].map((id) => `FIX-${id}`);

test("QuickFIX's acceptor keeps the session rules, and fails on the message that it loses behind a Logout", async (t) => {
  execFileSync('make', ['-s', '-C', FOLDER]);
  const cwd = scratch();
  await venuecert(['init', 'fix', 'pack'], cwd);
  const acceptor = spawn(join(FOLDER, 'build', 'acceptor'), ['pack/quickfix/order-entry.xml'], { cwd });
  t.after(() => acceptor.kill());
  const [port] = await once(acceptor.stdout, 'data');
  writeFileSync(
    join(cwd, 'target.yaml'),
    `venue: fix
endpoints:
  order-entry: { port: ${Number(port)}, compId: QFVENUE }
logins:
  - { id: CLIENT1, plays: BRK1 }
  - { id: CLIENT2, plays: BRK2 }
settle: 40
`,
  );
  const tags = [...KEPT, 'FIX-LOGON-08'].map((id) => `@${id}`).join(' or ');
  const args = ['run', packagePath('features', 'fix'), '--target', 'target.yaml', '--tags', tags, '--out', 'run'];
  const { code, output, rules } = withResult(await venuecert(args, cwd));
  assert.equal(code, 1, output);
  assert.deepEqual(rules('fail'), ['FIX-LOGON-08'], output);
  for (const id of KEPT) assert.ok(rules('pass').includes(id), `${id}\n${output}`);
});
