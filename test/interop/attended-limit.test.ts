import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { certify } from '../../support/harness/certification.js';
import { PRIVATE } from '../../support/harness/doors.js';
import { readReadyFile } from '../../support/harness/ready-file.js';
import { AttendedSeat } from '../../support/harness/seats/attended.js';
import { SimulatedSeat } from '../../support/harness/seats/simulated.js';
import { Configuration } from '../../support/input/configuration.js';
import { packagePath } from '../../support/input/package-root.js';
import { Network } from '../../support/net/network.js';
import { RealTime } from '../../support/net/session-time.js';
import { equiduct } from '../../support/venues/equiduct/profile.js';
import { scratch } from '../support/command.js';

test("a plain trader's attended run passes, and asks the person to act at most 25 times", async (t) => {
  const configuration = new Configuration()
    .withFile(packagePath('fixtures', 'equiduct', 'venuecert.yaml'))
    .withYaml('member: { roles: [trader], uses: [market-orders, replace] }\ntimeouts: { answer: 30 }', 'the test');
  const setup = equiduct.configure(configuration, true);
  const folder = scratch();
  const readyFile = join(folder, 'ready.json');
  const network = new Network();
  const time = new RealTime(network);
  t.after(() => (time.stop(), network.close()));

  // The person works the simulator. Like most gateways, it comes back by itself unless it was told to leave.
  let [gateway, wanted, answer] = [undefined, false, undefined];
  time.onTick(() => wanted && gateway.answer({ ask: 'connect', endpoint: 'order-entry' }));
  const { ask } = AttendedSeat.prototype;
  t.mock.method(AttendedSeat.prototype, 'ask', function (request, signal) {
    gateway ??= new SimulatedSeat(setup, readReadyFile(readyFile), network, time);
    if (request.ask === 'connect' || request.ask === 'logout') wanted = request.ask === 'connect';
    answer = gateway.answer(request);
    return ask.call(this, request, signal);
  });
  const acts = [];
  const attendant = {
    begin() {},
    arrived() {},
    close() {},
    instruct: (text) => acts.push(text),
    question: async (text, { shape }) => (Object.keys(shape).length === 0 && acts.push(text), answer),
    wantsRetry: async () => false,
  };

  const result = await certify({
    ...{ profile: equiduct, setup, configuration, seed: 1, readyFile, listening: PRIVATE },
    seat: { kind: 'attended', attendant },
    out: join(folder, 'run'),
  });
  assert.equal(result.verdict, 'pass', JSON.stringify(result.rules.filter(({ status }) => /fail|run/.test(status))));
  assert.ok(acts.length <= 25, `${acts.length} acts:\n${acts.join('\n')}`);
  t.diagnostic(`${acts.length} acts`);
});
