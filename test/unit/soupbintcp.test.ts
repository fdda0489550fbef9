import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { packetReader } from '../../support/protocols/soupbintcp/framing.js';
import { SoupBinTcpServer } from '../../support/protocols/soupbintcp/server.js';
import { soupLogin, soupPacket } from '../support/bx.js';

test('packets are read alike wherever the stream is split', () => {
  const payloads = fc.array(fc.string({ unit: 'binary-ascii', minLength: 1, maxLength: 600, size: 'max' }));
  fc.assert(
    fc.property(payloads, fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 }), (texts, sizes) => {
      const packets = texts.map(soupPacket);
      const stream = Buffer.concat(packets);
      const read = [];
      const push = packetReader((packet) => read.push(packet));
      for (let at = 0, turn = 0; at < stream.length; turn++)
        push(stream.subarray(at, (at += sizes[turn % sizes.length])));
      assert.deepEqual(read, packets);
    }),
  );
});

function serverWith(count) {
  const server = new SoupBinTcpServer({ now: () => 0 }, [{ id: 'BRK1', password: 'demo' }], {
    zero: 'next',
    beyondEnd: 'next',
  });
  server.startSession('ONE');
  for (let number = 1; number <= count; number++) server.publishRaw(Buffer.from(`${number}`));
  return server;
}

function expectedStream(count) {
  const accepted = soupPacket(`A${'ONE'.padStart(10)}${'1'.padStart(20)}`);
  return Buffer.concat([accepted, ...Array.from({ length: count }, (_, index) => soupPacket(`S${index + 1}`))]);
}

test('a replay is a few large writes', () => {
  const writes = [];
  serverWith(50_000)
    .accept({ write: (bytes) => writes.push(bytes), close() {} })
    .receive(soupLogin(1));
  assert.ok(writes.length < 20, `${writes.length} writes`);
  assert.ok(Buffer.concat(writes).equals(expectedStream(50_000)));
});

test('a slow reader has nothing queued for it, and still gets the whole of a session that has ended', () => {
  const server = serverWith(5000);
  const writes = [];
  const link = {
    congested: false,
    closed: false,
    write: (bytes) => (link.congested = writes.push(bytes) > 1),
    close: () => (link.closed = true),
  };
  const receiver = server.accept(link);
  receiver.receive(soupLogin(1));
  server.endSession();
  server.startSession('TWO');
  server.publishRaw(Buffer.from('tomorrow'));
  assert.equal(writes.length, 2);
  for (let turn = 0; turn < 100 && !link.closed; turn++) {
    link.congested = false;
    receiver.drained();
  }
  assert.ok(link.closed);
  assert.ok(Buffer.concat(writes).equals(Buffer.concat([expectedStream(5000), soupPacket('Z')])));
});
