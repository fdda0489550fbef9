import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { PRIVATE } from '../../support/harness/doors.js';
import { openSandbox } from '../../support/harness/sandbox/sandbox.js';
import { processLine } from '../../support/harness/seats/driver-line.js';
import { configurationOf, venueNamed } from '../../support/venues/registry.js';
import { PureVenue } from '../support/pure-venue.js';
import { RawFix } from '../support/raw-fix.js';

const MIB = 1024 * 1024;
const ENTRY = 'order-entry';

const setupOf = (name) => venueNamed(name).configure(configurationOf(venueNamed(name)), false);
const equiduct = setupOf('equiduct');

function order(id, changes = {}, parties = 1) {
  const party = [
    [448, 'BRK1'],
    [447, 'C'],
    [452, 1],
  ];
  const terms = { 55: 'GMBBb', 54: 1, 60: '20250611-08:00:00', 38: 100, 40: 2, 44: '22.40', 528: 'A', ...changes };
  return [
    [11, id],
    [453, changes.stated ?? parties],
    ...Array(parties).fill(party).flat(),
    ...Object.entries(terms).filter(([tag]) => tag !== 'stated'),
  ];
}

function loggedOn() {
  const venue = new PureVenue(equiduct);
  const send = (msgType, fields, seqNum) => venue.send(ENTRY, 'BRK1', msgType, fields, seqNum);
  return {
    venue,
    line: venue.line(ENTRY, 'BRK1'),
    send,
    resend: () =>
      send('2', [
        [7, 1],
        [16, 0],
      ]),
  };
}

test('a group count is not trusted, and a group as long as a message can be is answered', () => {
  const { venue, send } = loggedOn();
  assert.match(send('D', order('A', { stated: 2 ** 40 }))[0].get(58), /is 1099511627776, but 1 entries follow/);
  assert.equal(send('D', order('B', {}, 45_000)).length, 1);
  venue.assertServes(ENTRY, 'BRK1');
});

test('a number that cannot be held exactly is rejected, never rounded', () => {
  const { send } = loggedOn();
  const changes = [{ 44: '22.4000000001' }, { 44: '9'.repeat(500_000) }, { 38: '100.5' }, { 38: '9007199254740993' }];
  for (const [index, change] of changes.entries()) {
    const [answer] = send('D', order(`N${index}`, change));
    assert.ok(answer.msgType === '3' || answer.get(39) === '8', `${answer}`.slice(0, 300));
  }
  assert.equal(send('D', order('Z', { 44: `22.4${'0'.repeat(30)}` }))[0].get(39), '0');
});

test('an answer that echoes a huge value does not spoil a later resend', () => {
  const { venue, send, resend } = loggedOn();
  const room = MIB - venue.frame(ENTRY, 'BRK1', 'D', order('')).length - 10;
  assert.ok(send('D', order('A', { 38: 'x'.repeat(room) }))[0].bytes.length < 2000);
  send('D', order('x'.repeat(room)));
  send('D', order('B'));
  assert.equal(resend().at(-1).get(11), 'B');
});

for (const [what, count, size, held] of [
  ['number', 10_050, 1, 10_000],
  ['size', 20, 1_000_000, 16],
]) {
  test(`early messages are held up to a ${what}, and the rest are left to the resend`, () => {
    const { send } = loggedOn();
    const probe = (seqNum) => send('1', [[112, 'x'.repeat(size)]], seqNum);
    for (let at = 0; at < count; at++) probe(3 + at);
    assert.equal(probe(2).filter(({ msgType }) => msgType === '0').length, 1 + held);
    assert.equal(probe(3 + held)[0].msgType, '0');
  });
}

test('output waits for a slow reader, in order, and a resend takes its turn', () => {
  const { line, send, resend } = loggedOn();
  send('D', order('A'));
  line.congested = true;
  assert.deepEqual([...resend(), ...send('D', order('B'))], []);
  line.drain();
  const heard = line.heard.slice(2).map(({ fix }) => `${fix.msgType} ${fix.seqNum} ${fix.get(43) ?? 'N'}`);
  assert.deepEqual(heard, ['4 1 Y', '8 2 Y', '8 3 N']);
});

test('a peer that is 64 MiB behind is let go only once it has read nothing for 10 seconds', () => {
  const { venue, line, send } = loggedOn();
  line.congested = true;
  for (let count = 0; count < 72; count++) send('1', [[112, 'x'.repeat(1_000_000)]]);
  venue.pass(9);
  line.readOnce();
  venue.pass(9);
  assert.ok(line.open);
  venue.pass(1);
  assert.match(line.pastLimit, /limit of 67108864 bytes are unsent/);
  assert.equal(line.heard.at(-1).fix.get(58), line.pastLimit);
  venue.assertServes(ENTRY, 'BRK1');
});

test('ResendRequests cannot pile up without end', () => {
  const { venue, line, resend } = loggedOn();
  line.congested = true;
  for (let count = 0; count <= 10_000; count++) resend();
  venue.pass(0);
  assert.match(line.pastLimit, /limit of 10000 ResendRequests/);
});

for (const [name, endpoint, seconds, chatter] of [
  ['equiduct', ENTRY, 10, '8=FIX'],
  ['equiduct', 'hybridbook-1', 15, 'R\n'],
  ['nasdaq-bx', 'soupbintcp', 30, '\0\x01R'],
]) {
  test(`${endpoint} waits ${seconds} seconds for a login`, () => {
    const venue = new PureVenue(setupOf(name));
    const line = venue.connect(endpoint);
    venue.pass(seconds - 1);
    line.send(Buffer.from(chatter));
    assert.ok(line.open);
    venue.pass(1.1);
    assert.match(line.pastLimit, new RegExp(`limit of ${seconds} seconds`));
  });
}

test("a driver's line that never ends is given up at the limit", async () => {
  let line;
  const reason = await new Promise((resolve) => {
    line = processLine(`head -c ${2 * MIB} /dev/zero; cat`, process.env, {
      heard() {},
      ended: (_, why) => resolve(why),
    });
  });
  await line.close();
  assert.match(reason, /longer than the limit of 1048576 bytes/);
});

test('an exception is reported, and one in a gateway closes the connection that met it and no other', async (t) => {
  const troubles = [];
  const { host, ready, close } = await openSandbox({
    ...{ profile: venueNamed('equiduct'), setup: equiduct, seed: 1, listening: PRIVATE, found() {} },
    trouble: (where, cause) => troubles.push(`${where}: ${cause.message}`),
  });
  t.after(close);
  const [first, second, third] = await Promise.all(['BRK1', 'BRK2', 'MM1'].map((id) => RawFix.loggedOn(ready, id)));
  host.venue.fix.get(ENTRY).sessions.get('BRK1').receive = () => assert.fail('in the gateway');
  host.tap.onFrame(({ from, fix }) => from === 'venue' && fix?.get(112) === 'BOOM' && assert.fail('in a check'));
  first.send('1', '112=BOOM|');
  await once(first.socket, 'close');
  second.send('1', '112=BOOM|');
  await second.next(/112=BOOM/);
  assert.deepEqual(troubles, ['order-entry, BRK1: in the gateway', 'the checks: in a check']);
  third.send('1', '112=ALIVE|');
  await third.next(/112=ALIVE/);
});
