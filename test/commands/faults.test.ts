import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certified, venuecert, VENUECERT } from '../support/command.js';

test('simulate lists the faults of one venue, each with its rule', async () => {
  const { code, output } = await venuecert(['simulate', 'imc', '--list-faults']);
  assert.equal(code, 0);
  assert.match(output, /^imc +no-handl-inst +IMC-ORD-01 +Leaves HandlInst out of orders$/m);
  assert.doesNotMatch(output, /^(?!imc )./m);
});

test('a fault fails its rule, in the seat and as a driver of its own', async () => {
  const fault = '--fault skips-a-gap';
  for (const seat of [
    `--member simulated ${fault}`.split(' '),
    ['--driver-cmd', `${VENUECERT} simulate fix --stdio --fault no-transact-time`],
  ]) {
    const rule = seat.length > 2 ? 'FIX-SEQ-01' : 'FIX-VAL-02';
    const { code, rules, output } = await certified('fix', [...seat, '--tags', `@${rule} and @trader`]);
    assert.equal(code, 1, output);
    assert.ok(rules('fail').includes(rule), output);
  }
});

test('a member that cannot be restored past a gap fails that rule, though its scenario is never played', async () => {
  const flags = '--member simulated --fault high-logon-opens-nothing --tags @FIX-HDR-02 --seed 1'.split(' ');
  const { code, rules, output } = await certified('fix', flags);
  assert.deepEqual([code, rules('fail')], [1, ['FIX-LOGON-01']], output);
  assert.match(output, /Stopped: The member did not log on to order-entry again/);
});

test('a fault that cannot be planted is bad usage', async () => {
  for (const [args, said] of [
    ['--member simulated --fault nothing', /fix has no fault "nothing".*--list-faults/],
    ['--member simulated --fault opens-expecting-2', /cannot show with these settings: nextExpected is off/],
    ['--member driver --fault skips-a-gap', /--fault needs --member simulated/],
  ]) {
    const { code, stderr } = await venuecert(['certify', 'fix', '--ports', 'auto', ...args.split(' ')]);
    assert.equal(code, 2);
    assert.match(stderr, said);
  }
});
