// How fast a sandbox replays Nasdaq BX's feed to a SoupBinTCP reader that logs in from message 1.
// Run `npm run build` first. The sandbox is a process of its own, with its checks watching.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';

const EVENTS = 1_000_000;
const ROUNDS = 5;

async function replay({ host, port }, count) {
  const socket = connect(port, host);
  await once(socket, 'connect');
  const start = performance.now();
  socket.write(`\x00\x2fLBRK1  demo${' '.repeat(35)}1`);
  let [unread, seen] = [Buffer.alloc(0), 0];
  for await (const chunk of socket) {
    const bytes = Buffer.concat([unread, chunk]);
    let at = 0;
    for (; at + 2 < bytes.length && at + 2 + bytes.readUInt16BE(at) <= bytes.length; at += 2 + bytes.readUInt16BE(at))
      if (bytes[at + 2] === 0x53) seen++;
    unread = bytes.subarray(at);
    if (seen >= count) return count / ((performance.now() - start) / 1000);
  }
  throw new Error(`The connection closed after ${seen} of ${count} messages`);
}

const folder = mkdtempSync(join(tmpdir(), 'venuecert-bench-'));
const readyFile = join(folder, 'ready.json');
const flags = ['--seed', '1', '--ports', 'auto', '--ready-file', readyFile];
const sandbox = spawn(process.execPath, ['dist/support/cli/main.js', 'serve', 'nasdaq-bx', ...flags], {
  stdio: ['ignore', 'ignore', 'inherit'],
});
try {
  while (!existsSync(readyFile) && sandbox.exitCode === null) await setTimeout(50);
  const { endpoints, control } = JSON.parse(readFileSync(readyFile, 'utf8'));
  const headers = { authorization: `Bearer ${control.token}`, 'content-type': 'application/json' };
  const command = async (body) =>
    (await globalThis.fetch(`${control.url}/control`, { method: 'POST', headers, body: JSON.stringify(body) })).json();
  await command({ command: 'flow', symbol: 'ACME', events: EVENTS });
  const count = (await command({ command: 'feed' })).nextSequence - 1;
  const rates = [];
  for (let round = 0; round < ROUNDS; round++) rates.push(Math.round(await replay(endpoints.soupbintcp, count)));
  console.log(`${count} messages. Messages a second, slowest first: ${rates.sort((a, b) => a - b).join(', ')}`);
} finally {
  sandbox.kill();
  rmSync(folder, { recursive: true, force: true });
}
