import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { test } from 'node:test';
import { WebSocket } from 'ws';
import { start } from '../support/command.js';

async function statusOf(url, { method = 'GET', headers = {} } = {}) {
  const [response] = await once(
    request(url, { method, headers }).end(method === 'POST' ? '{"command":"clock"}' : ''),
    'response',
  );
  return response.resume().statusCode;
}

function upgradeStatus(url, headers = {}) {
  const socket = new WebSocket(url.replace(/^http/, 'ws'), { headers }).on('error', () => undefined);
  return new Promise((resolve) => {
    socket.on('open', () => (socket.terminate(), resolve(101)));
    socket.on('unexpected-response', (_, response) => (socket.terminate(), resolve(response.statusCode)));
  });
}

async function started(t, args) {
  const running = start([...args, '--ports', 'auto', '--ready-file', 'ready.json']);
  t.after(() => running.child.kill('SIGKILL'));
  const [, url, token] = await running.printed(/(http:\S+)\/\?token=(\S+)\n/);
  return { url, token, ready: await running.ready() };
}

test("a sandbox's page, WebSocket and control need the token, its own Host and its own Origin", async (t) => {
  const { url, token, ready } = await started(t, ['serve', 'equiduct']);
  assert.ok(Object.values(ready.endpoints).every(({ host }) => host === '127.0.0.1'));
  for (const [query, headers, refusal] of [
    [`?token=${token}`, { origin: url }],
    ['', {}, 401],
    [`?token=${token.toUpperCase()}`, {}, 401],
    [`?token=${token}`, { origin: 'http://other.invalid' }, 403],
    [`?token=${token}`, { host: 'other.invalid' }, 403],
  ]) {
    assert.equal(await statusOf(`${url}/${query}`, { headers }), refusal ?? 200);
    assert.equal(await statusOf(`${url}/control${query}`, { method: 'POST', headers }), refusal ?? 200);
    assert.equal(await upgradeStatus(`${url}/console${query}`, headers), refusal ?? 101);
  }
});

test("in a certification no token gives control, and the driver's does not open the console", async (t) => {
  const { url, token, ready } = await started(t, ['certify', 'equiduct', '--member', 'driver', '--out', 'run']);
  for (const each of [token, ready.driver.token])
    assert.equal(await statusOf(`${url}/control?token=${each}`, { method: 'POST' }), 403);
  assert.equal(await upgradeStatus(`${url}/console?token=${ready.driver.token}`), 401);
  assert.equal(await upgradeStatus(`${url}/driver?token=${token}`), 401);
});
