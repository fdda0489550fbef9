import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readDownstream } from '../../support/protocols/moldudp64/packets.js';
import { Random } from '../../support/values/random.js';
import { HOUR, MILLISECOND, MINUTE } from '../../support/values/time.js';
import { levelsOf } from '../../support/venues/common/market-view.js';
import { Picture } from '../../support/venues/nasdaq-bx/simulator/picture.js';
import { bxVenue } from '../support/bx.js';

const SYMBOLS = ['ACME', 'BOLT', 'DUNE.A', 'HIGH'];

function messagesOf(venue) {
  const downlink = venue.mold.open('start', () => undefined);
  const messages = [];
  for (let packet; (packet = downlink.take());) messages.push(...readDownstream(packet).messages);
  return messages;
}

function played(mode, seed, length, step = length) {
  const sandbox = bxVenue();
  sandbox.venue.background(mode, new Random(seed));
  for (let passed = 0; passed < length; passed += step) sandbox.marketClock.advanceBy(step);
  return { ...sandbox, messages: messagesOf(sandbox.venue) };
}

const typesOf = (messages) => [...new Set(messages.map((each) => each.toString('latin1', 0, 1)))].sort().join('');

test('a seed gives the same market at any speed, and another seed another', () => {
  for (const mode of ['active', 'disorderly']) {
    const bytes = (seed, step) => Buffer.concat(played(mode, seed, 2 * MINUTE, step).messages);
    assert.ok(bytes(7).equals(bytes(7, 50 * MILLISECOND)));
    assert.ok(!bytes(7).equals(bytes(8)));
  }
});

test('an active market has a two-sided book near the last close, and trades, in every stock that is open', () => {
  const { control, messages } = played('active', 3, 10 * MINUTE);
  assert.equal(typesOf(messages.slice(95)), 'ACDEFPTUVX');
  for (const [index, close] of [25, 8.4, 412.5, 150000].entries()) {
    const { bids, offers, volume } = control('book', { symbol: SYMBOLS[index] });
    const [bid, offer] = [Number(bids[0].price), Number(offers[0].price)];
    assert.ok(0.95 * close < bid && bid < offer && offer < 1.05 * close, `${bid} to ${offer}`);
    assert.ok(volume > 0);
  }
});

test('the feed of a disorderly afternoon and its close builds the books and volumes that the market has', () => {
  const { venue, marketClock, control } = bxVenue();
  marketClock.advanceBy(5.5 * HOUR);
  venue.background('disorderly', new Random(5));
  for (let steps = 0; steps < 7; steps++) marketClock.advanceBy(5 * MINUTE);
  const messages = messagesOf(venue);
  assert.equal(typesOf(messages.slice(95)), 'ABCDEFHIPQSTUVX');
  const picture = new Picture();
  for (const message of messages) {
    if ('ECXDUV'.includes(String.fromCharCode(message[0]))) assert.ok(picture.orders.has(message.readBigUInt64BE(5)));
    picture.message(message);
  }
  for (const symbol of SYMBOLS) {
    const { bids, offers, volume } = control('book', { symbol });
    const own = (all) => [...all.values()].filter((each) => each.symbol === symbol);
    assert.deepEqual(levelsOf(own(picture.orders)), { bids, offers });
    assert.equal(
      own(picture.prints).reduce((sum, { quantity }) => sum + quantity, 0),
      volume,
    );
  }
});

test('market control refuses what the feed could not carry, and says why', () => {
  const { control, venue } = bxVenue();
  const order = { symbol: 'ACME', side: 'buy', quantity: '100', price: '25' };
  const { reference } = control('add-order', order);
  const before = venue.feeds.get('soupbintcp').nextSequence;
  for (const [command, parameters, reason] of [
    ['add-order', { ...order, price: '200000.0001' }, /price: expected at most 200000/],
    ['add-order', { ...order, price: '25.00001' }, /at most 4 decimals/],
    ['add-order', { ...order, price: 'high' }, /price: expected a number above zero/],
    ['add-order', { ...order, price: undefined }, /needs a price/],
    ['add-order', { ...order, quantity: '4294967296' }, /quantity: expected a whole number/],
    ['add-order', { ...order, symbol: 'NONE' }, /no stock NONE. There are: ACME/],
    ['add-order', { ...order, symbol: 'DUNE.A', quantity: '15' }, /lots of 10 only/],
    ['add-order', { ...order, symbol: 'HIGH', kind: 'cross' }, /not eligible/],
    ['add-order', { ...order, kind: 'flash', attribution: 'MMKA' }, /can be attributed/],
    ['reduce-order', { reference, quantity: '101' }, /only 100 shares left/],
    ['delete-order', { reference: '99' }, /no live order 99/],
    ['delete-order', { reference: 'x' }, /below 2\^64/],
    ['numbering', { reference }, /has been used today/],
    ['cancel-trade', { trade: '1' }, /is a cross/],
    ['suspend', { symbol: 'ACME', reason: 'T3' }, /reason: expected one of T1, T2/],
    ['emergency', { stage: 'resume' }, /no emergency/],
    ['list', { symbol: 'X', lastClose: '1', marketCategory: 'T', financialStatus: 'D' }, /none for a CQS issue/],
  ])
    assert.throws(() => control(command, parameters), reason);
  assert.equal(venue.feeds.get('soupbintcp').nextSequence, before);
});
