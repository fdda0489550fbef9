import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { scratch, start, venuecert } from '../support/command.js';
import { RawFix } from '../support/raw-fix.js';

const folder = scratch({
  'own.yaml': 'instruments: own.csv\nlogins:\n  DESK: { password: demo }\n',
  'own.csv':
    'symbol,isin,currency,homeMarket,turnover,dailyTrades,lastClose\nOWNp,FR0000000099,EUR,XPAR,5000000,3000,30\n',
});
const control = (...words) => venuecert(['control', ...words], folder);
let ready;

async function post(body, token = ready.control.token) {
  const response = await fetch(`${ready.control.url}/control`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
    body: JSON.stringify(body),
  });
  return { status: response.status, body: await response.json() };
}

before(async () => {
  const flags = ['--config', 'own.yaml', '--ports', 'auto', '--ready-file', 'ready.json'];
  ready = await start(['serve', 'equiduct', ...flags], folder).ready();
});

test("control takes a user's own instrument through its closing and into the next day", async () => {
  const desk = await RawFix.loggedOn(ready, 'DESK');
  desk.order('D1', 'buy', 100, '30.10', 'OWNp');
  await desk.next(/\|150=0\|/);
  assert.match((await control('clock', '17:35')).output, /^time: .*:35:00/);
  assert.equal((await control('home-close', 'price=30.05', 'OWNp')).output, 'Done\n');
  assert.match(await desk.next(/\|150=F\|/), /\|31=30\.05\|/);
  const status = await control(
    'status',
    'OWNp',
    '--json',
    '--url',
    ready.control.url,
    `--token=${ready.control.token}`,
  );
  assert.deepEqual(JSON.parse(status.output), { phase: 'trading-at-last', closingPrice: '30.05' });
  await post({ command: 'new-day' });
  await desk.next(/\|58=Nightly maintenance\|/);
  assert.equal((await post({ command: 'status', symbol: 'OWNp' })).body.phase, 'continuous');
});

test('without a command, control lists each one with its parameters', async () => {
  const { code, output } = await control();
  assert.equal(code, 0);
  assert.match(output, /^cancel-orders \[member\] \[symbol\]$/m);
  assert.match(output, /^ +state: open, auction, halted, closed$/m);
});

test('a refusal says why, and exits with 2', async () => {
  for (const [words, reason] of [
    [['halt'], /<symbol> is missing. Usage: halt <symbol>/],
    [['halt', 'NOPEb'], /Unknown symbol NOPEb/],
    [['halt', 'OWNp', '--ready-file', 'absent.json'], /absent\.json/],
  ]) {
    const { code, stderr } = await control(...words);
    assert.equal(code, 2);
    assert.match(stderr, reason);
  }
});

test('a ready file that an earlier sandbox left is named as the likely cause', async () => {
  const stale = { ...ready, control: { ...ready.control, token: 'earlier' } };
  const { code, stderr } = await venuecert(
    ['control', 'halt', 'OWNp'],
    scratch({ 'ready.json': JSON.stringify(stale) }),
  );
  assert.equal(code, 2);
  assert.match(stderr, /token is missing or wrong\. ready\.json may be left from an earlier sandbox/);
});

test('POST /control needs the token, and answers a bad request with 400', async () => {
  assert.equal((await post({ command: 'halt', symbol: 'OWNp' }, 'wrong')).status, 401);
  for (const [request, reason] of [
    [{ command: 'hlat' }, /"hlat" is not a command/],
    [{ command: 'clock', to: '2001-01-01 10:00' }, /cannot go back/],
    [{ command: 'cut-off', member: 'NOBODY' }, /member/],
    [null, /is not a command/],
  ]) {
    const { status, body } = await post(request);
    assert.equal(status, 400);
    assert.match(body.error, reason);
  }
});
