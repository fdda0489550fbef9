import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join, resolve } from 'node:path';
import { performance } from 'node:perf_hooks';
import { FOLDER, timed, withSandbox, withServer } from './tools.js';

const EVENTS = 1_000_000;

/** Each counts the sequenced messages that are whole, and says where the rest begins. */
const FEEDS = {
  itchmd: {
    login: `LBRK1  demo${'1'.padStart(26)}\n`,
    count(bytes) {
      let [at, seen] = [0, 0];
      for (let end; (end = bytes.indexOf(0x0a, at)) >= 0; at = end + 1) if (bytes[at] === 0x53) seen++;
      return [seen, at];
    },
  },
  soupbintcp: {
    login: `\x00\x2fLBRK1  demo${'1'.padStart(36)}`,
    count(bytes) {
      let [at, seen] = [0, 0];
      for (let end; at + 2 < bytes.length && (end = at + 2 + bytes.readUInt16BE(at)) <= bytes.length; at = end)
        if (bytes[at + 2] === 0x53) seen++;
      return [seen, at];
    },
  },
};

/** Logs in from message 1, and keeps what came for the peer to send. */
async function replay(port, protocol, keep) {
  const { login, count } = FEEDS[protocol];
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  const start = performance.now();
  socket.write(login);
  let [unread, total] = [Buffer.alloc(0), 0];
  const chunks = [];
  for await (const chunk of socket) {
    chunks.push(chunk);
    const bytes = Buffer.concat([unread, chunk]);
    const [seen, rest] = count(bytes);
    unread = bytes.subarray(rest);
    if ((total += seen) < EVENTS) continue;
    const rate = total / ((performance.now() - start) / 1000);
    if (keep) writeFileSync(join(FOLDER, protocol), Buffer.concat(chunks));
    return { rate };
  }
  throw new Error(`The connection closed after ${total} messages`);
}

const BARE_SERVER = `const bytes = require('fs').readFileSync(process.argv[1]);
const server = require('net').createServer((socket) => socket.on('error', () => {}).once('data', () => socket.write(bytes)));
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
process.stdin.on('end', () => process.exit()).resume();`;

function line(venue, endpoint, fill) {
  const protocol = endpoint === 'soupbintcp' ? endpoint : 'itchmd';
  return {
    ours: () =>
      withSandbox(
        [venue],
        async (ready) => (await fill(ready), replay(ready.endpoints[endpoint].port, protocol, true)),
      ),
    peer: () => withServer(process.execPath, ['-e', BARE_SERVER, protocol], (port) => replay(port, protocol)),
  };
}

export const REPLAYS = {
  // Each order is added, and then cancelled when the load disconnects.
  'replay-itchmd': line('equiduct', 'hybridbook-1', async ({ endpoints, control }) => {
    await timed(resolve('bench/build/load'), [endpoints['order-entry'].port, EVENTS / 2, 256, 'rest']);
    await command(control, { command: 'clock' });
  }),
  'replay-soupbintcp': line('nasdaq-bx', 'soupbintcp', ({ control }) =>
    command(control, { command: 'flow', symbol: 'ACME', events: EVENTS }),
  ),
};

function command({ url, token }, request) {
  const headers = { authorization: `Bearer ${token}` };
  return globalThis.fetch(`${url}/control`, { method: 'POST', headers, body: JSON.stringify(request) });
}
