import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, start } from '../support/command.js';

async function controlOf(t, flags) {
  const running = start(['serve', 'equiduct', '--ports', 'auto', '--ready-file', 'ready.json', ...flags]);
  t.after(() => running.child.kill());
  const { url, token } = (await running.ready()).control;
  const headers = { authorization: `Bearer ${token}` };
  return async (request) =>
    (await fetch(`${url}/control`, { method: 'POST', headers, body: JSON.stringify(request) })).json();
}

for (const [at, utc] of [
  ['2025-06-16 08:50', '2025-06-16T06:50:00.000Z'],
  ['2025-01-18T17:25:30', '2025-01-18T16:25:30.000Z'],
  ['2025-06-11T07:30:00Z', '2025-06-11T07:30:00.000Z'],
]) {
  test(`--at ${at} sets the market clock`, async (t) => {
    const control = await controlOf(t, ['--at', at, '--speed', '0']);
    assert.equal((await control({ command: 'clock' })).time, utc);
  });
}

test('--speed runs through a weekend', async (t) => {
  const control = await controlOf(t, ['--at', '2025-06-13 18:00', '--speed', '200000']);
  assert.ok(await eventually(async () => (await control({ command: 'clock' })).time > '2025-06-16T08', 'Monday'));
});
