import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scenariosOf, tagFilter } from '../../support/harness/catalogue.js';
import { decode } from '../../support/protocols/fix/reader.js';
import { encode } from '../../support/protocols/fix/writer.js';
import { FixClient } from '../../support/venues/common/fix/client.js';
import { configurationOf, venueNamed } from '../../support/venues/registry.js';
import { played } from '../support/in-process.js';

// Faults that real engines have had, planted in the simulator. Each must fail its rule.

function patch(owner, method, replacement) {
  const original = owner[method].bind(owner);
  owner[method] = (...given) => replacement(original, ...given);
}

/** Faults of one connection: in what is read, or in each message that is written. */
const reading = (change) => ({
  receiver: (receiver) => patch(receiver, 'receive', (read, bytes) => read(change(bytes))),
});
const writing = (change) => ({
  link: (link) =>
    patch(link, 'write', (write, bytes) => {
      const fields = new Map(decode(bytes).fields().slice(2, -1));
      change(fields);
      write(encode('FIX.4.4', [...fields]));
    }),
});
const deafTo = (isDropped) => ({
  session: (session) =>
    patch(session, 'receive', (receive, message) => isDropped(message, session) || receive(message)),
});
const inSession = (method, replacement) => ({
  session: (session) => patch(session, method, (...given) => replacement(session, ...given)),
});
const has = (message, pattern) => pattern.test(message.toString());

const FAULTS = [
  [
    'FRAME-02',
    'drops all that it has read with a garbled message',
    reading((bytes) => (bytes.includes('=BAD') ? Buffer.alloc(0) : bytes)),
  ],
  ['FRAME-02', 'counts a garbled message', inSession('receiveGarbled', (session) => session.inbound.next++)],
  [
    'FRAME-03',
    'reads one message from each write',
    reading((bytes) => bytes.subarray(0, bytes.indexOf('\x018=FIX') + 1 || undefined)),
  ],
  ['FRAME-04', 'cuts XmlData at its first SOH', deafTo((message) => message.has(213))],
  ['FRAME-05', 'decodes each read as UTF-8', reading((bytes) => Buffer.from(bytes.toString()))],
  ['FRAME-06', 'cannot read microseconds', deafTo((message) => has(message, /\|52=[^|]*\.\d{6}\|/))],
  ['FRAME-07', 'needs a digit before the point', deafTo((message) => has(message, /=\.\d/))],
  ['FRAME-08', 'has room for 48 fields', deafTo((message) => message.fields().length > 48)],
  ['HDR-01', 'takes any version', { session: ({ settings }) => (settings.policy.otherBeginString = 'accept') }],
  ['HDR-03', 'stamps local time', writing((fields) => fields.get(35) === '0' && fields.set(52, '20200101-00:00:00'))],
  ['BEAT-01', 'only ever answers TestRequests', { session: ({ liveness }) => patch(liveness, 'due', () => undefined) }],
  [
    'BEAT-02',
    'cuts a TestReqID at its first space',
    writing((fields) => fields.has(112) && fields.set(112, fields.get(112).split(' ')[0])),
  ],
  [
    'BEAT-03',
    'never tests a silent line',
    { session: ({ liveness }) => patch(liveness, 'due', (due, now) => (liveness.heard(now), due(now))) },
  ],
  [
    'LOGON-01',
    'remembers a ResendRequest past its connection',
    { session: ({ inbound }) => (inbound.forgetGap = () => undefined) },
  ],
  [
    'LOGON-04',
    'waits on after a Heartbeat in place of the Logon',
    deafTo((message, { state }) => state === 'awaiting-logon' && message.msgType === '0'),
  ],
  [
    'LOGON-06',
    'expects one message too many',
    writing((fields) => fields.get(789) > 2 && fields.set(789, `${+fields.get(789) + 1}`)),
    { nextExpected: true },
  ],
  [
    'LOGON-06',
    'opens a fresh session expecting 2',
    writing((fields) => fields.has(789) && fields.set(789, '2')),
    { nextExpected: true },
  ],
  [
    'LOGON-05',
    'asks for a resend after a reset',
    inSession(
      'sendLogon',
      (session, send, reset) => (
        send(reset),
        reset &&
          session.send('2', [
            [7, '1'],
            [16, '0'],
          ])
      ),
    ),
  ],
  ['LOGON-07', 'hangs up straight after its Logout', inSession('logout', (session) => session.leave())],
  [
    'LOGON-08',
    'counts a Logout that shows a gap',
    deafTo((message, session) => message.msgType === '5' && (session.inbound.next++, session.leave(), true)),
  ],
  [
    'SEQ-01',
    'skips a gap',
    inSession(
      'receiveEarly',
      (session, _, message, seqNum) => ((session.inbound.next = seqNum), session.apply(message)),
    ),
  ],
  ['SEQ-02', 'ignores a number that is too low', inSession('receiveOld', () => undefined)],
  ['SEQ-02', 'resends without PossDupFlag', writing((fields) => fields.get(35) === 'D' && fields.delete(43))],
  [
    'SEQ-03',
    'drops every possible duplicate',
    inSession('dispatch', (_, dispatch, message) => (message.msgType === '8' && message.flag(43)) || dispatch(message)),
  ],
  ['SEQ-04', 'resends without OrigSendingTime', writing((fields) => fields.delete(122))],
  ['SEQ-05', 'does not count a Reject', deafTo((message) => message.msgType === '3' && !message.flag(43))],
  [
    'SEQ-06',
    'gives a gap fill the number of the order before it',
    writing((fields) => fields.has(123) && fields.set(34, `${fields.get(34) - 1}`)),
  ],
  [
    'SEQ-06',
    'changes an order that it resends',
    writing((fields) => fields.has(43) && fields.has(38) && fields.set(38, '1')),
  ],
  [
    'SEQ-07',
    'leaves over a stale gap fill',
    inSession('receiveOld', (session, old, message, seqNum) =>
      message.has(36) ? session.leave() : old(message, seqNum),
    ),
  ],
  [
    'SEQ-07',
    'applies a gap fill whatever its number',
    deafTo((message, session) => message.flag(123) && (session.moveTo(message), true)),
  ],
  ['SEQ-08', 'ignores a Sequence Reset', inSession('receiveReset', () => undefined)],
  [
    'SEQ-09',
    'adopts the number of every Logon',
    inSession('receiveLogon', (session, receive, logon) => ((session.inbound.next = logon.seqNum), receive(logon))),
  ],
  [
    'SEQ-10',
    'drops every PossResend',
    inSession('dispatch', (_, dispatch, message) => message.flag(97) || dispatch(message)),
  ],
  [
    'SEQ-11',
    'serves no resend until its own gap has closed',
    deafTo((message, { inbound }) => message.msgType === '2' && message.seqNum > inbound.next),
  ],
  ['VAL-02', 'leaves out TransactTime', writing((fields) => fields.delete(60))],
];

const profile = venueNamed('fix');
const scenarios = scenariosOf(profile);

for (const [rule, what, fault, settings = {}] of FAULTS) {
  test(`a member that ${what} fails FIX-${rule}`, async (context) => {
    const { attach } = FixClient.prototype;
    const planted = new WeakSet();
    context.mock.method(FixClient.prototype, 'attach', function (link) {
      if (!planted.has(this)) fault.session?.(this.session);
      planted.add(this);
      fault.link?.(link);
      const receiver = attach.call(this, link);
      fault.receiver?.(receiver);
      return receiver;
    });
    const chosen = scenarios.filter(tagFilter(`@member and @FIX-${rule}`));
    const { findings } = await played(profile, configurationOf(profile).with(settings, 'the test'), chosen);
    const failed = findings.filter(({ severity }) => severity === 'failure').map((finding) => finding.rule);
    assert.ok(failed.includes(`FIX-${rule}`), `It failed ${failed.join() || 'nothing'}`);
  });
}
