import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Watcher } from '../../support/harness/watcher.js';
import { Tap } from '../../support/net/tap.js';
import { SECOND } from '../../support/values/time.js';
import { bxVenue, moldPacket, soupLogin, soupPacket } from '../support/bx.js';

function watched() {
  const { setup, sessionClock: clock } = bxVenue();
  const findings = [];
  const tap = new Tap(clock);
  const watcher = new Watcher('nasdaq-bx', setup.checks, (finding) => findings.push(finding));
  tap.onFrame((frame) => watcher.see(frame));
  const [soup, feed, requests] = setup.endpoints.map(({ name, wire }) =>
    tap.open({ endpoint: name, wire, watched: true }, 'venue'),
  );
  return {
    soup,
    feed,
    requests,
    clock,
    findings,
    found: () => findings.map((each) => `${each.rule} ${each.severity}`),
  };
}

const withLength = (length) => Buffer.concat([Buffer.from(length, 'hex'), soupLogin(1).subarray(2)]);
const login = (fields) => soupPacket(`L${fields}`);

for (const [name, bytes, expected] of [
  ['a login that is padded on the left', soupLogin(1), []],
  ['a login that is padded on the right', login(`brk1  DEMO      BX250611  ${'1'.padEnd(20)}`), []],
  ['a number that is padded with zeros', login(`BRK1  demo${' '.repeat(16)}${'1'.padStart(20, '0')}`), []],
  ['a little-endian length', withLength('2f00'), ['BX-SOUP-01 failure']],
  ['a length that counts itself', withLength('0031'), ['BX-SOUP-01 failure']],
  ['a login without a length', soupLogin(1).subarray(2), ['BX-SOUP-01 failure']],
  ["the server's heartbeat", soupPacket('H'), ['BX-SOUP-01 failure']],
  ['a heartbeat with a payload', soupPacket('R\n'), ['BX-SOUP-01 failure']],
  ['a number of 10 digits', login(`BRK1  demo${' '.repeat(25)}1`), ['BX-SOUP-02 failure']],
  ['a username that is padded on the left', login(`  BRK1demo${' '.repeat(35)}1`), ['BX-SOUP-02 failure']],
  ['padding with NUL', login(`BRK1\0\0demo${' '.repeat(35)}1`), ['BX-SOUP-02 failure']],
  ['a wrong password', soupLogin(1, 'guess'), ['BX-SOUP-02 failure']],
  ['the login of version 4.10', login(`BRK1  demo${' '.repeat(35)}115000`), ['BX-SOUP-02 advisory']],
]) {
  test(`SoupBinTCP: ${name} draws ${expected[0] ?? 'no finding'}`, () => {
    const { soup, found } = watched();
    for (const byte of bytes) soup.read(Buffer.of(byte));
    assert.deepEqual(found(), expected);
  });
}

test('SoupBinTCP: a finding never shows the password', () => {
  const { soup, findings } = watched();
  soup.read(soupLogin(1, 'hunter2'));
  assert.equal(findings.length, 1);
  assert.doesNotMatch(JSON.stringify(findings), /hunter2|68756e74657232/);
});

test('SoupBinTCP: more than 15 seconds of silence is a failure', () => {
  const { soup, clock, found } = watched();
  soup.read(soupLogin(1));
  clock.advanceBy(15 * SECOND);
  soup.read(soupPacket('R'));
  assert.deepEqual(found(), []);
  clock.advanceBy(16 * SECOND);
  soup.closed(false);
  assert.deepEqual(found(), ['BX-SOUP-05 failure']);
});

for (const [name, count, request, expected] of [
  ['a request for the gap', 0, moldPacket('ONE', 3, 7), []],
  ['a request that runs past the end', 0xffff, moldPacket('ONE', 9, 500), []],
  ['a request with a byte too many', 0, moldPacket('ONE', 3, 7, ['']), ['BX-MOLD-03 failure']],
  ['a request without the session', 0, moldPacket('', 3, 7), ['BX-MOLD-03 failure']],
  ['a request for no messages', 0, moldPacket('ONE', 3, 0), ['BX-MOLD-03 failure']],
  ['a little-endian number', 0, moldPacket('ONE', 3n << 56n, 7), ['BX-MOLD-03 failure']],
  ['a request for what follows the end of session', 0xffff, moldPacket('ONE', 10, 0xfffe), ['BX-MOLD-02 failure']],
]) {
  test(`MoldUDP64: ${name} draws ${expected[0] ?? 'no finding'}`, () => {
    const { feed, requests, found } = watched();
    feed.wrote(moldPacket('ONE', 10, count));
    requests.read(request);
    assert.deepEqual(found(), expected);
  });
}
