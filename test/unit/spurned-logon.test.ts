import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SpurnedLogon } from '../../support/harness/member/spurned-logon.js';
import { decode } from '../../support/protocols/fix/reader.js';
import { framed } from '../support/fix-text.js';

const IN_STEP = ['venue 35=A|34=1|', 'venue 35=1|34=2|112=X|', 'member 35=0|34=2|112=X|', 'venue close'];

function isBlamed(...lines) {
  const logon = new SpurnedLogon();
  for (const [from, body] of lines.map((line) => line.split(' '))) {
    const fix = body === 'close' ? undefined : decode(Buffer.from(framed(body)), new Map());
    logon.see({ from, kind: fix ? 'message' : 'close', fix });
  }
  return logon.difference !== undefined;
}

test('a member that hangs up or logs out after a Logon with a higher number is blamed', () => {
  assert.equal(isBlamed(...IN_STEP, 'venue 35=A|34=9|', 'member close'), true);
  assert.equal(isBlamed(...IN_STEP, 'venue 35=A|34=9|', 'member 35=5|34=4|', 'venue close'), true);
});

test('one that may have found the Logon too low is not', () => {
  assert.equal(isBlamed('venue 35=A|34=9|', 'member close'), false);
  assert.equal(isBlamed(...IN_STEP, 'venue 35=A|34=1|', 'member close', 'venue 35=A|34=3|', 'member close'), false);
  assert.equal(isBlamed(...IN_STEP, 'venue 35=4|34=3|36=50|', 'venue 35=A|34=9|', 'member close'), false);
});

test('nor is one that the venue sent away, never answered, or had in step again', () => {
  assert.equal(isBlamed(...IN_STEP, 'venue 35=A|34=9|', 'venue 35=5|34=10|', 'member close'), false);
  assert.equal(isBlamed(...IN_STEP, 'member 35=A|34=3|', 'member close'), false);
  assert.equal(isBlamed(...IN_STEP, 'venue 35=A|34=9|', 'member 35=0|34=4|112=Y|', 'member close'), false);
});
