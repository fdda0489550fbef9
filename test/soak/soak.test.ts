import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { postControl } from '../../support/net/control-client.js';
import { Random } from '../../support/values/random.js';
import { eventually, scratch, start } from '../support/command.js';
import { SoakMember } from './member.js';

const SESSIONS = 200;
const SECONDS = Number(process.env.SOAK_SECONDS ?? 120);
const [BUY, SELL] = [1, 2];
const BOUNDED = { timeout: (SECONDS + 600) * 1000 };

process.env.NODE_OPTIONS = '--max-old-space-size=512';

async function sandboxFor(t, logins) {
  const yaml = `logins:\n${logins.map((id) => `  ${id}: { password: demo, cancelOnDisconnect: false }\n`).join('')}`;
  const flags = ['--config', 'soak.yaml', '--ports', 'auto', '--ready-file', 'ready.json'];
  const sandbox = start(['serve', 'equiduct', ...flags], scratch({ 'soak.yaml': yaml }));
  t.after(() => sandbox.child.kill());
  const ready = await sandbox.ready();
  const members = logins.map((id) => new SoakMember(ready.endpoints['order-entry'], id));
  t.after(() => members.forEach((member) => member.drop()));
  for (const member of members) member.connect();
  await eventually(() => members.every(({ loggedOn }) => loggedOn), 'the logons');
  const peak = () => Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${sandbox.child.pid}/status`))[1] / 1024);
  return { sandbox, ready, members, peak };
}

/** Sends one order at a time until told to stop, and then says how it was served. */
function behaveWell(member) {
  const waits = [];
  let going = true;
  const done = (async () => {
    for (; going; await setTimeout(50)) {
      const began = performance.now();
      await member.answered(member.order(waits.length % 2 ? BUY : SELL, 10, '22.46'));
      waits.push(Math.round(performance.now() - began));
    }
  })();
  return async () => {
    going = false;
    await done;
    waits.sort((a, b) => a - b);
    assert.deepEqual([member.counts.logons, member.faults], [1, []]);
    assert.ok(waits.at(-1) < 5000, `The well-behaved member waited ${waits.at(-1)} ms, which a driver would not`);
    return `The well-behaved member: ${waits.length} orders, median wait ${waits[waits.length >> 1]} ms, longest ${waits.at(-1)} ms`;
  };
}

async function misbehave(member, random, deadline, tally) {
  while (Date.now() < deadline) {
    await setTimeout(random.between(50, 450));
    if (!member.socket) member.connect();
    if (!member.loggedOn) continue;
    const roll = random.between(1, 200);
    const lost = roll <= 4;
    member.order(random.pick([BUY, SELL]), random.between(1, 500), `22.4${random.between(4, 8)}`, lost);
    if (lost) tally.lost++;
    else if (roll <= 8) {
      member.drop();
      tally.drops++;
    } else if (roll <= 10) {
      member.send('2', '7=1|16=0|');
      tally.resends++;
    } else if (roll === 11 && !member.socket.isPaused()) {
      const { socket } = member;
      socket.pause();
      for (let count = 0; count < 20; count++) member.send('2', '7=1|16=0|');
      void setTimeout(random.between(2000, 20_000)).then(() => socket.resume());
      tally.stalls++;
    }
  }
}

test(
  `${SESSIONS} sessions drop, resend and stall for ${SECONDS} seconds, and every order reconciles`,
  BOUNDED,
  async (t) => {
    const { sandbox, ready, members, peak } = await sandboxFor(
      t,
      Array.from({ length: SESSIONS }, (_, at) => `S${at}`),
    );
    const served = behaveWell(members[0]);
    const [tally, deadline] = [{ lost: 0, drops: 0, resends: 0, stalls: 0 }, Date.now() + SECONDS * 1000];
    await Promise.all(members.slice(1).map((member, at) => misbehave(member, new Random(at), deadline, tally)));
    t.diagnostic(await served());
    // The first round brings every order to the venue, and the second every report to its member.
    for (const round of ['first', 'second']) {
      const inStep = (member) => (member.socket ? member.probe(round) : member.connect());
      await eventually(async () => (await setTimeout(1000), members.map(inStep).every(Boolean)), 'all to be in step');
    }

    const [traded, open] = [
      { [BUY]: 0, [SELL]: 0 },
      { [BUY]: 0, [SELL]: 0 },
    ];
    for (const { login, orders, faults, counts } of members) {
      assert.deepEqual([faults, counts.closedByVenue], [[], 0], login);
      for (const [id, { side, quantity, reports, filled, cumQty, leaves }] of orders) {
        assert.ok(reports > 0, `${login} never heard of ${id}`);
        assert.deepEqual([filled, filled + leaves], [cumQty, quantity], `${login} ${id}`);
        traded[side] += filled;
        open[side] += leaves;
      }
    }
    assert.equal(traded[BUY], traded[SELL]);
    const { body } = await postControl(ready.control, { command: 'book', symbol: 'GMBBb' }, 10_000);
    const total = (levels) => levels.reduce((sum, { quantity }) => sum + quantity, 0);
    assert.deepEqual([total(body.bids), total(body.offers)], [open[BUY], open[SELL]]);
    assert.doesNotMatch(sandbox.output, /A fault in venuecert|Closed a connection/);
    const sum = (count) => members.reduce((all, member) => all + count(member), 0);
    t.diagnostic(`${sum(({ orders }) => orders.size)} orders, ${sum(({ counts }) => counts.resent)} messages resent`);
    t.diagnostic(`${JSON.stringify(tally)}; the sandbox peaked at ${peak()} MB`);
  },
);

test('a million messages are resent to a reader that stalls, while another member is served', BOUNDED, async (t) => {
  const { members, peak } = await sandboxFor(t, ['GOOD', 'SLOW']);
  const [good, slow] = members;
  const status = '11=O0|453=1|448=SLOW|447=C|452=1|55=GMBBb|54=1|';
  await slow.answered(slow.order(BUY, 1, '22.00'));
  while (slow.counts.reports < 1_000_000 && slow.faults.length === 0) {
    const goal = slow.counts.reports + 5000;
    slow.socket.cork();
    for (let count = 0; count < 5000; count++) slow.send('H', status);
    slow.socket.uncork();
    await eventually(() => slow.counts.reports >= goal || slow.faults.length > 0, 'status reports');
  }
  const [before, served] = [peak(), behaveWell(good)];
  slow.socket.pause();
  slow.send('2', '7=1|16=0|');
  await setTimeout(15_000);
  slow.socket.resume();
  await eventually(() => slow.counts.resent > slow.counts.reports || !slow.loggedOn, 'the resend', 400);
  t.diagnostic(await served());
  assert.deepEqual([slow.faults.slice(0, 1), slow.loggedOn, slow.counts.resent], [[], true, slow.counts.reports + 1]);
  t.diagnostic(`The sandbox peaked at ${before} MB before the resend, and ${peak()} MB with it`);
});
