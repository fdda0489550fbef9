import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { pcapng, Tcp } from '../support/captures.js';
import { scratch, start, venuecert } from '../support/command.js';
import { cleanScript, faultyScript } from '../support/fix-text.js';

const logOf = (script) => `${script.texts().join('\n')}\n`;

test('audit reads gzip, UTF-16, captures and standard input together, and names file and line or packet', async () => {
  const cwd = scratch({
    'a.gz': gzipSync(logOf(faultyScript())),
    'b.txt': Buffer.from(`\ufeff${logOf(faultyScript({ login: 'BRK2' })).replaceAll('\x01', '|')}`, 'utf16le'),
    c: gzipSync(pcapng(new Tcp().open().send(faultyScript({ login: 'MM1' }).sent).packets)),
    'cut.gz': gzipSync(logOf(cleanScript({ login: 'ACME' })), { level: 0 }).subarray(0, -30),
  });
  const running = start(['audit', 'equiduct', 'a.gz', 'b.txt', 'c', '-', '--json'], cwd);
  running.child.stdin.end(logOf(faultyScript({ login: 'MM2' })));
  const { code, output } = await running.done;
  const { verdict, messages, findings, rules } = JSON.parse(output);
  assert.deepEqual([code, verdict, messages], [1, 'fail', 48]);
  const places = findings.map(({ rule, file, line, packet }) => `${rule} ${file} ${line ?? packet}`);
  assert.deepEqual(places, ['EQ-ID-01 a.gz 9', 'EQ-ID-01 b.txt 9', 'EQ-ID-01 c 12', 'EQ-ID-01 standard input 9']);
  const statusOf = (id) => rules.find((rule) => rule.id === id).status;
  assert.deepEqual(['EQ-ID-01', 'EQ-ORD-01', 'EQ-TIF-10'].map(statusOf), ['fail', 'pass', 'not-run']);

  const cut = await venuecert(['audit', 'equiduct', 'cut.gz'], cwd);
  assert.equal(cut.code, 0, cut.output);
  assert.match(cut.output, /Damaged: cut.gz: The gzip data is damaged[^]*Read: +11 messages/);
});

test('a file without messages is an error that says what was looked for', async () => {
  const cwd = scratch({ 'app.log': 'Started\n', 'logs.zip': 'PK\x03\x04' });
  const [empty, zipped] = await Promise.all(
    ['app.log', 'logs.zip'].map((file) => venuecert(['audit', 'fix', file], cwd)),
  );
  assert.deepEqual([empty.code, zipped.code], [2, 2]);
  assert.match(empty.stderr, /^app.log has no messages. Looked for FIX messages, from 8=FIX to 10=/);
  assert.match(zipped.stderr, /^logs.zip is packed with zip/);
});
