import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { declareDictionary } from '../../support/protocols/fix/declare.js';
import { FixAcceptor } from '../../support/protocols/fix/session/acceptor.js';
import { initiate } from '../../support/protocols/fix/session/initiator.js';
import { STANDARD_POLICY } from '../../support/protocols/fix/session/policy.js';
import { FixSession } from '../../support/protocols/fix/session/session.js';
import { SECOND } from '../../support/values/time.js';

const SIDES = ['venue', 'member'];

/** Two sessions, and a link whose every message waits until it is told what becomes of it. */
class Pair {
  now = Date.UTC(2025, 5, 11) * 1000;
  sent = { venue: [], member: [] };
  got = { venue: [], member: [] };

  constructor(version, departures) {
    const messages = { News: ['B', 'Text!'] };
    const dictionary = declareDictionary({ version, applVerId: version === 'FIXT.1.1' ? '9' : undefined, messages });
    const shared = { dictionary, policy: { ...STANDARD_POLICY, ...departures }, clock: { now: () => this.now } };
    const listener = (side) => ({ message: (message) => this.got[side].push(message.get(58)) });
    this.acceptor = new FixAcceptor({ ...shared, compId: 'V' });
    this.venue = this.acceptor.addSession('M', listener('venue'));
    this.member = new FixSession({ ...shared, senderCompId: 'M', targetCompId: 'V' }, listener('member'));
    this.reconnect();
  }

  reconnect() {
    for (const side of SIDES) this.receivers?.[side].closed();
    const bound = (this.bound = { venue: [], member: [] });
    const link = (peer) => ({ write: (bytes) => bound[peer].push(bytes), close: () => bound[peer].push('close') });
    this.receivers = {
      venue: this.acceptor.accept(link('member')),
      member: initiate(this.member, link('venue'), { heartBtInt: 5, credentials: [], reset: false }),
    };
  }

  send(side) {
    this.sent[side].push(`${side} ${this.sent[side].length}`);
    this[side].send('B', [[58, this.sent[side].at(-1)]]);
  }

  deliver(side, change = (bytes) => [bytes]) {
    const next = this.bound[side].shift();
    if (next === 'close') this.reconnect();
    else if (next) for (const piece of change(next)) this.receivers[side].receive(piece);
  }

  drop(side) {
    this.deliver(side, () => []);
  }

  split(side, n) {
    this.deliver(side, (bytes) => [bytes.subarray(0, n % bytes.length), bytes.subarray(n % bytes.length)]);
  }

  truncate(side, n) {
    this.deliver(side, (bytes) => [bytes.subarray(0, n % bytes.length)]);
  }

  garble(side, n) {
    this.deliver(side, (bytes) => [bytes.map((byte, at) => (at === n % bytes.length ? byte ^ 0x10 : byte))]);
  }

  flush() {
    for (let turns = 0; SIDES.some((side) => this.bound[side].length > 0); turns++) {
      // Messages that beget each other for ever are a fault too.
      assert.ok(turns < 5000, 'The sessions never fall quiet');
      for (const side of SIDES) this.deliver(side);
    }
  }

  wait() {
    this.now += SECOND;
    this.acceptor.poll();
    this.member.poll();
  }

  logout(side) {
    this[side].logout();
  }
}

const weighted = {
  send: 8,
  deliver: 8,
  split: 3,
  drop: 3,
  garble: 2,
  truncate: 1,
  flush: 2,
  wait: 2,
  reconnect: 1,
  logout: 1,
};
const actions = Object.entries(weighted).flatMap(([action, weight]) => Array(weight).fill(action));
const history = fc.array(fc.tuple(fc.constantFrom(...actions), fc.constantFrom(...SIDES), fc.nat(500)), {
  maxLength: 120,
  size: 'max',
});

for (const [version, departures] of [
  ['FIX.4.2', {}],
  ['FIX.4.4', { garbled: 'reject' }],
  ['FIXT.1.1', { nextExpected: true }],
]) {
  test(`on ${version}, a link that drops, garbles and reconnects delivers each message once and in order`, () => {
    fc.assert(
      fc.property(history, (steps) => {
        const pair = new Pair(version, departures);
        for (const [action, side, n] of steps) {
          if (action === 'deliver') pair.deliver(side);
          else pair[action](side, n);
        }
        // From here on the link is sound, and the sessions must recover by themselves.
        for (let second = 0; second < 60; second++) {
          pair.flush();
          pair.wait();
        }
        assert.deepEqual(pair.got, { venue: pair.sent.member, member: pair.sent.venue });
      }),
      { seed: 20200601, numRuns: Number(process.env.FIX_RUNS ?? 250) },
    );
  });
}
