import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { test } from 'node:test';
import { soupLogin } from '../support/bx.js';
import { start } from '../support/command.js';

/** The first messages of an active sandbox, read over SoupBinTCP. */
async function firstMessages(seed, count) {
  const flags = ['--market', 'active', '--seed', `${seed}`, '--ports', 'auto', '--ready-file', 'ready.json'];
  const sandbox = start(['serve', 'nasdaq-bx', ...flags]);
  const { host, port } = (await sandbox.ready()).endpoints.soupbintcp;
  const socket = connect(port, host);
  await once(socket, 'connect');
  socket.write(soupLogin(1));
  const messages = [];
  let unread = Buffer.alloc(0);
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk]);
    while (unread.length >= 2 && unread.length >= 2 + unread.readUInt16BE()) {
      const end = 2 + unread.readUInt16BE();
      if (unread.toString('latin1', 2, 3) === 'S') messages.push(unread.toString('hex', 3, end));
      unread = unread.subarray(end);
    }
    if (messages.length >= count) break;
  }
  sandbox.child.kill('SIGINT');
  const { code, output } = await sandbox.done;
  assert.equal(code, 0, output);
  assert.match(output, new RegExp(`Market: active, seed ${seed},`));
  return messages.slice(0, count);
}

test('an active sandbox publishes the same orders for the same seed', async () => {
  const [first, second] = await Promise.all([firstMessages(7, 110), firstMessages(7, 110)]);
  assert.equal(first.length, 110);
  assert.ok(first.slice(95).some((message) => message.startsWith('41')));
  assert.deepEqual(first, second);
});
