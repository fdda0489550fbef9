import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certifiedQuickfix } from '../support/quickfix.js';

test('QuickFIX is certified on IMC as a trader, on indications and on the drop copy', async () => {
  const { code, output, rules } = await certifiedQuickfix('imc');
  assert.equal(code, 0, output);
  for (const id of ['IMC-SES-04', 'IMC-ORD-12', 'IMC-IOI-02', 'IMC-DC-05']) assert.ok(rules('pass').includes(id), id);
});

test('a gateway that times its orders in milliseconds fails on IMC-ORD-03', async () => {
  const flags = ['--tags', '@IMC-ORD-03'];
  const { code, output, rules } = await certifiedQuickfix('imc', {
    settings: 'timeouts: { answer: 2 }',
    flags,
    fault: 'millisecond-orders',
  });
  assert.equal(code, 1, output);
  assert.deepEqual(rules('fail'), ['IMC-ORD-03']);
});

test("a drop copy that books IMC's side as its own fails on IMC-DC-04", async () => {
  const { code, output, result } = await certifiedQuickfix('imc', {
    settings: 'member: { roles: [drop-copy] }\ntimeouts: { answer: 2 }',
    flags: ['--tags', '@IMC-DC-04'],
    fault: 'books-imc-side',
  });
  assert.equal(code, 1, output);
  assert.equal(result.findings[0].rule, 'IMC-DC-04');
  assert.match(result.findings[0].message, /booked buy 300 IWDAa at 80.1.*booked sell 300/);
});
