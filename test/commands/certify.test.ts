import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { certified, scratch, start, venuecert, VENUECERT, withResult } from '../support/command.js';

const ONE_RULE = ['--tags', '@EQ-TIF-10'];
const IMPATIENT = { 'quick.yaml': 'timeouts: { answer: 1, connect: 2 }' };

/** A driver that answers each ask with what this expression gives, if it gives anything. */
function driver(expression) {
  const script = `require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
    const ask = JSON.parse(line);
    const answer = ${expression};
    if (answer) console.log(JSON.stringify({ id: ask.id, ...answer }));
  });`;
  return { 'driver.cjs': script };
}

function certifiedWith(files) {
  const flags = ['--driver-cmd', `"${process.execPath}" driver.cjs`, '--config', 'quick.yaml', ...ONE_RULE];
  return certified('equiduct', flags, scratch({ ...IMPATIENT, ...files }));
}

test('the simulated member passes, as a demonstration, and every report is written', async () => {
  const { code, output, result, cwd } = await certified('equiduct', ['--member', 'simulated']);
  assert.equal(code, 0, output);
  assert.deepEqual([result.format, result.verdict, result.demonstration], [1, 'pass', true]);
  assert.match(output, /Verdict: PASS, as a demonstration/);
  for (const name of ['report.html', 'junit.xml', 'allure-results'])
    assert.ok(existsSync(join(cwd, 'run', name)), name);
});

test('a driver on the standard streams plays the chosen scenarios, and the rest are not run', async () => {
  const command = `${VENUECERT} simulate equiduct --stdio`;
  const { code, output, result, rules } = await certified('equiduct', ['--driver-cmd', command, ...ONE_RULE]);
  assert.equal(code, 3, output);
  assert.deepEqual(rules('pass'), ['EQ-TIF-10']);
  assert.ok(rules('not-run').includes('EQ-TIF-11'));
  assert.equal(result.demonstration, true);
});

test('a driver in another process joins over the WebSocket, and gets no market control', async () => {
  const flags = ['--member', 'driver', '--ports', 'auto', '--ready-file', 'ready.json', '--out', 'run', ...ONE_RULE];
  const harness = start(['certify', 'equiduct', ...flags]);
  const ready = await harness.ready();
  assert.equal(ready.control, undefined);
  assert.deepEqual(
    ready.logins.map(({ id }) => id),
    ['BRK1'],
  );
  const member = await venuecert(['simulate', 'equiduct', '--ready-file', 'ready.json'], harness.cwd);
  assert.equal(member.code, 0, member.output);
  assert.deepEqual(withResult(await harness.done).rules('pass'), ['EQ-TIF-10']);
});

for (const [what, expression, stopped] of [
  ['never answers', 'undefined', /No driver answered/],
  ['ends at once', 'process.exit(7)', /exit code 7/],
  ['answers, but never connects its gateway', '({})', /did not log on to order-entry/],
  ['dies after its greeting', `ask.ask === 'hello' ? {} : process.exit(9)`, /exit code 9/],
]) {
  test(`a driver that ${what} leaves an incomplete report with the cause`, async () => {
    const { code, output, result, rules } = await certifiedWith(driver(expression));
    assert.equal(code, 3, output);
    assert.match(result.stopped, stopped);
    assert.deepEqual([rules('pass'), rules('fail')], [[], []]);
  });
}

test('Ctrl-C ends in an incomplete report', async () => {
  const harness = start(['certify', 'equiduct', '--ports', 'auto', '--out', 'run', ...ONE_RULE]);
  await harness.printed(/Connect your gateway to order-entry/);
  harness.child.kill('SIGINT');
  const { code, result } = withResult(await harness.done);
  assert.equal(code, 3);
  assert.equal(result.stopped, 'The run was interrupted');
});

test('a person can retry and skip, and a skipped rule is not run', async () => {
  const harness = start(['certify', 'equiduct', '--ports', 'auto', '--out', 'run', '--tags', '@EQ-TIF-11']);
  await harness.printed(/Connect your gateway/);
  harness.child.stdin.write('retry\n');
  await harness.printed(/Connect your gateway[^]*Connect your gateway/);
  harness.child.stdin.write('skip\n');
  const { code, result } = withResult(await harness.done);
  assert.equal(code, 3);
  assert.match(result.rules.find(({ id }) => id === 'EQ-TIF-11').reason, /skipped/);
});
