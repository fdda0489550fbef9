import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certifiedJspurefix } from '../support/jspurefix.js';

test('the gateway on jspurefix passes every required scenario on FIX 4.4', async () => {
  const { code, output, result, rules } = await certifiedJspurefix('', ['--tags', 'not @advisory']);
  assert.equal(code, 0, output);
  assert.deepEqual([result.demonstration, result.findings], [false, []]);
  assert.deepEqual(rules('not-applicable'), ['FIX-LOGON-06']);
  assert.equal(rules('pass').length, result.rules.length - 1);
});
