import assert from 'node:assert/strict';
import { test } from 'node:test';
import { recordOf } from '../../support/evidence/record-files.js';
import { resultOf } from '../../support/evidence/result.js';

const SCENARIOS = { one: ['X-A-01'], two: ['X-A-02', 'X-A-03'] };
const finding = (rule) => ({
  venue: 'x',
  rule,
  severity: 'failure',
  cause: 'message',
  expected: '',
  actual: '',
  messages: [],
});

function attempt(
  scenario,
  status,
  { rule = SCENARIOS[scenario][0], step = status === 'pass' ? 'passed' : 'failed' } = {},
) {
  return {
    type: 'attempt',
    scenario,
    status,
    steps: [{ status: step }],
    findings: status === 'fail' ? [finding(rule)] : [],
  };
}

function outcome(waived, ...entries) {
  const waivers = waived.map((rule) => ({ rule, reason: 'Agreed', name: 'Compliance' }));
  const scenarios = Object.entries(SCENARIOS).map(([key, rules]) => ({ key, venue: 'x', rules, tags: [] }));
  const header = { type: 'run', command: 'certify', venues: [{ name: 'x', rules: [], waivers }], scenarios };
  const { verdict, rules } = resultOf(recordOf([header, ...entries]));
  return `${verdict}: ${rules.map(({ status }) => status).join(' ')}`;
}

test('the last attempt counts, but one that was cut short does not undo a failure', () => {
  const two = attempt('two', 'pass');
  assert.equal(outcome([], two, attempt('one', 'fail'), attempt('one', 'pass')), 'pass: pass pass pass');
  assert.equal(outcome([], two, attempt('one', 'pass'), attempt('one', 'fail')), 'fail: fail pass pass');
  assert.equal(outcome([], two, attempt('one', 'fail'), attempt('one', 'not-run')), 'fail: fail pass pass');
  assert.equal(outcome([], two), 'incomplete: not-run pass pass');
});

test('a waiver sets its own rule aside, whether it failed, passed or did not run, and no other', () => {
  const [one, two] = [attempt('one', 'pass'), attempt('two', 'pass')];
  for (const entries of [[attempt('one', 'fail')], [one], [], [one, { type: 'finding', ...finding('X-A-01') }]])
    assert.equal(outcome(['X-A-01'], two, ...entries), 'pass: waived pass pass');
  assert.equal(outcome(['X-A-02'], one, attempt('two', 'fail', { rule: 'X-A-03' })), 'fail: pass waived fail');
});

test("a waived failure leaves its scenario's other rules unproved, unless the scenario played to its end", () => {
  const one = attempt('one', 'pass');
  assert.equal(outcome(['X-A-02'], one, attempt('two', 'fail')), 'incomplete: pass waived not-run');
  assert.equal(outcome(['X-A-02'], one, attempt('two', 'fail', { step: 'passed' })), 'pass: pass waived pass');
});

test('waivers alone make no pass', () => {
  assert.equal(outcome(['X-A-01', 'X-A-02', 'X-A-03']), 'incomplete: waived waived waived');
});
