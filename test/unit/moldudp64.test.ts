import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MoldClient } from '../../support/protocols/moldudp64/client.js';
import { readDownstream } from '../../support/protocols/moldudp64/packets.js';
import { MoldSession } from '../../support/protocols/moldudp64/session.js';
import { SECOND } from '../../support/values/time.js';
import { VirtualClock } from '../../support/values/virtual-clock.js';
import { moldPacket } from '../support/bx.js';

function receiver() {
  const clock = new VirtualClock(0);
  const [applied, sent] = [[], []];
  const client = new MoldClient(clock, {
    sessionStarted: () => (applied.length = 0),
    message: (message) => applied.push(message.toString()),
  });
  const { receive } = client.attach({ write: (bytes) => sent.push(bytes), close() {} });
  return {
    client,
    clock,
    applied,
    sent,
    receive,
    data: (first, messages, session = 'ONE') => receive(moldPacket(session, first, messages.length, [...messages])),
    end: (next) => receive(moldPacket('ONE', next, 0xffff)),
    requests: () => sent.map((bytes) => [Number(bytes.readBigUInt64BE(10)), bytes.readUInt16BE(18)]),
  };
}

test('the count of an end of session is not taken for messages', () => {
  const { client, data, end, requests } = receiver();
  data(1, 'ab');
  end(3);
  end(3);
  assert.deepEqual(requests(), []);
  assert.equal(client.state, 'ended');
});

test('an end of session behind a gap asks for the gap alone, and ends once that is filled', () => {
  const { client, data, end, requests, applied } = receiver();
  data(1, 'a');
  end(4);
  end(4);
  assert.deepEqual(requests(), [[2, 2]]);
  assert.equal(client.state, 'recovering');
  data(2, 'bc');
  assert.deepEqual([client.state, applied.join('')], ['ended', 'abc']);
});

test('a request reaches to the last message of the packet that showed the gap', () => {
  const { data, sent } = receiver();
  data(1, 'a');
  data(3, 'cdefg');
  assert.deepEqual(sent, [Buffer.from('4f4e4520202020202020' + '0000000000000002' + '0006', 'hex')]);
});

test('a packet that lies wholly behind is neither applied nor a reason to ask', () => {
  const { data, applied, requests } = receiver();
  data(1, 'ab');
  data(3, 'cd');
  data(1, 'ab');
  data(4, 'de');
  assert.deepEqual([applied.join(''), requests()], ['abcde', []]);
});

test('it is not current until the whole gap is filled, and asks for the rest at once', () => {
  const { client, data, requests } = receiver();
  data(6, 'f');
  data(1, 'ab');
  assert.equal(client.state, 'recovering');
  assert.deepEqual(requests(), [
    [1, 6],
    [3, 4],
  ]);
  data(3, 'cdef');
  assert.equal(client.state, 'current');
});

test("another session's packets are followed only once its own has ended", () => {
  const { data, end, applied } = receiver();
  data(1, 'a');
  data(2, 'x', 'TWO');
  data(2, 'b');
  assert.equal(applied.join(''), 'ab');
  end(3);
  data(1, 'y', 'TWO');
  end(3);
  assert.equal(applied.join(''), 'y');
});

test('a request that gets no answer is repeated after a second, and never has the count 0xFFFF', () => {
  const { client, clock, data, requests } = receiver();
  data(100_000, '');
  clock.advanceBy(SECOND - 1);
  client.poll();
  assert.equal(requests().length, 1);
  clock.advanceBy(1);
  client.poll();
  assert.deepEqual(requests(), [
    [1, 0xfffe],
    [1, 0xfffe],
  ]);
});

test('a malformed packet is named for what is wrong with it, and an empty message is none', () => {
  assert.match(readDownstream(Buffer.alloc(19)), /19 bytes/);
  assert.match(readDownstream(moldPacket('ONE', 1, 2, ['a'])), /Message 2 of 2 runs past/);
  assert.match(readDownstream(moldPacket('ONE', 1, 1, ['abc']).subarray(0, -1)), /Message 1 of 1 runs past/);
  assert.match(readDownstream(moldPacket('ONE', 1, 0xffff, ['a'])), /3 bytes follow/);
  assert.deepEqual(readDownstream(moldPacket('ONE', 1, 2, ['', 'a'])).messages.map(String), ['', 'a']);
});

test('whichever packets arrive, and in whatever order, each message is applied once and in order', () => {
  const messages = Array.from({ length: 40 }, (_, index) => `message ${index + 1}`);
  const session = new MoldSession('ONE', { count: 40, at: (number) => Buffer.from(messages[number - 1]) }, 64);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 40 })), (firsts) => {
      const { receive, sent, applied } = receiver();
      for (const first of firsts) receive(session.packet(first).bytes);
      receive(session.idlePacket());
      while (sent.length > 0) receive(session.answer(sent.shift()));
      assert.deepEqual(applied, messages);
    }),
  );
});
