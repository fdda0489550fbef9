import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certify, startVenue } from '../../support/api/index.js';
import { scratch } from '../support/command.js';
import { RawFix } from '../support/raw-fix.js';

test('a venue starts with settings, takes orders and control, and lists its findings', async (t) => {
  const venue = await startVenue('equiduct', { settings: { logins: { MM2: null, OWN: { password: 'demo' } } } });
  t.after(() => venue.close());
  const client = await RawFix.loggedOn(venue, 'OWN');
  for (const price of ['22.40', '22.41']) client.order('A', 'buy', 100, price);
  await client.next(/\|150=8\|/);
  assert.deepEqual((await venue.control('book', { symbol: 'GMBBb' })).bids, [{ quantity: 100, price: '22.4' }]);
  assert.deepEqual(
    venue.findings.map(({ rule }) => rule),
    ['EQ-ID-01'],
  );
  await assert.rejects(venue.control('halt', { symbol: 'NONEx' }), /NONEx/);
});

test('bad settings are refused with the cause', async () => {
  await assert.rejects(startVenue('imc', { settings: { timeouts: { answer: 'soon' } } }), /timeouts\.answer/);
});

test('a function drives a certification, and its wrong answer fails the rule', async () => {
  let [ready, gateway] = [];
  const member = async (ask) => {
    if (ask.ask === 'hello') ready = ask;
    if (ask.ask === 'connect') gateway = await RawFix.loggedOn(ready, 'BRK1');
    if (ask.ask === 'new-order') gateway.order(ask.order, ask.side, ask.quantity, ask.price, ask.symbol);
    if (ask.ask === 'order-state') return { status: 'open', filled: 0 };
  };
  const { verdict, findings } = await certify('equiduct', { member, out: scratch(), tags: '@EQ-ORD-04' });
  assert.equal(verdict, 'fail');
  assert.deepEqual(
    findings.map(({ rule }) => rule),
    ['EQ-ORD-04'],
  );
});
