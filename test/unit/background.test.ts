import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DAY, HOUR, MINUTE, SECOND } from '../../support/values/time.js';
import { LivingMarket } from '../support/living-market.js';

/** The venues on which an order can rest: an instrument, and what else an order needs. */
const RESTING = {
  equiduct: ['GMBBb', '453=1|448=BRK1|447=C|452=1|55=GMBBb|528=A'],
  spectrum: ['TURBO1', '453=3|448=BRK1|447=D|452=29|448=A|447=D|452=3|448=N|447=Q|452=3|55=TURBO1|48=1001|22=8|59=0'],
  fix: ['ANY', '55=ANY'],
};

/** BRK1 on a living market, with a function that joins the best bid or offer. */
function trading(name, mode, seed) {
  const market = new LivingMarket(name, mode, seed);
  const [symbol, fields] = RESTING[name];
  const send = market.logOn();
  let orders = 0;
  const join = (side, price = market.venue.display?.depth(symbol)[side === 1 ? 'bids' : 'offers'][0]?.price ?? '10') =>
    send('D', `11=${++orders}|${fields}|54=${side}|38=300|40=2|44=${price}`);
  return { market, join, symbol };
}

/** Plays with a new order every five seconds. */
function busy(name, mode, seed, length, look = () => undefined) {
  const { market, join } = trading(name, mode, seed);
  let seconds = 0;
  market.play(length, () => {
    if (++seconds % 5 === 0) join(1 + (seconds % 2));
    look(market);
  });
  assert.deepEqual(market.invalid, []);
  return market;
}

for (const name of Object.keys(RESTING)) {
  test(`${name}: the same seed gives the same bytes, and another seed others`, () => {
    const bytes = (seed) => busy(name, 'disorderly', seed, MINUTE).received.join();
    assert.match(bytes(1), /150=F/);
    assert.equal(bytes(1), bytes(1));
    assert.notEqual(bytes(1), bytes(2));
  });

  test(`${name}: an active market fills the orders near it, leaves a far one, and is orderly`, () => {
    const { market, join, symbol } = trading(name, 'active', 1);
    join(1);
    join(2);
    join(1, '0.01');
    market.play(10 * MINUTE, () => assert.notEqual(market.venue.display?.status(symbol).trading, false));
    const last = (id) => market.received.findLast((message) => message.get(11) === id).get(39);
    assert.deepEqual(['1', '2', '3'].map(last), ['2', '2', '0']);
    assert.deepEqual([market.drops, market.invalid], [0, []]);
  });
}

/** More than an orderly second moves a price. */
const GAPS = { equiduct: 0.015, spectrum: 0.07 };

/** The kinds of disorder that the instruments and BRK1 meet. */
function disorderOf(name, length) {
  const seen = new Set();
  const before = {};
  const lookAt = ({ venue: { display }, clock }, symbol) => {
    const trades = display.tape.of(symbol);
    const { words } = display.status(symbol);
    seen.add(words);
    if (trades.some(({ cancelled }) => cancelled)) seen.add('cancelled trade');
    if (trades.filter(({ time }) => time > clock.now() - SECOND).length > 20) seen.add('burst');
    const { bids, offers } = display.depth(symbol);
    const middle = (Number(bids[0]?.price) + Number(offers[0]?.price)) / 2;
    if (Math.abs(middle / before[symbol] - 1) > GAPS[name]) seen.add('gap');
    before[symbol] = middle;
  };
  const market = busy(name, 'disorderly', 1, length, (each) =>
    each.venue.display.symbols().forEach((symbol) => lookAt(each, symbol)),
  );
  if (market.drops > 0) seen.add('dropped connection');
  return seen;
}

for (const [name, own] of [
  ['equiduct', ['halted', 'halted with its home market', 'in an auction']],
  ['spectrum', ['halted']],
]) {
  test(`${name}: a disorderly market has each kind of disorder`, () => {
    const seen = disorderOf(name, 20 * MINUTE);
    const missing = ['burst', 'gap', 'cancelled trade', 'dropped connection', ...own].filter((each) => !seen.has(each));
    assert.deepEqual(missing, []);
  });
}

test('fix: a disorderly market has bursts of small fills, unasked cancels, outages and dropped connections', () => {
  const { received, drops } = busy('fix', 'disorderly', 1, 30 * MINUTE);
  assert.ok(received.filter((each) => each.get(32) === '3').length > 100);
  assert.ok(received.some((each) => each.get(150) === '4'));
  assert.ok(received.some((each) => each.msgType === 'j' && each.get(380) === '4'));
  assert.ok(drops > 0);
});

test('imc: a disorderly market drops connections, and an active one does not', () => {
  const drops = (mode) => {
    const market = new LivingMarket('imc', mode, 1);
    market.logOn();
    market.play(10 * MINUTE);
    return market.drops;
  };
  assert.ok(drops('disorderly') > 0);
  assert.equal(drops('active'), 0);
});

test('equiduct: the home markets give closing and opening prices, and follow market control', () => {
  const market = new LivingMarket('equiduct', 'active', 1);
  const status = () => market.control('status', { symbol: 'GMBBb' });
  for (const to of ['17:29', '17:37']) market.control('clock', { to });
  assert.equal(status().phase, 'trading-at-last');
  market.control('clock', { to: '09:02' });
  assert.equal(status().phase, 'continuous');
  market.control('reference-book', { symbol: 'GMBBb', bids: '30', offers: '30.02' });
  market.play(10 * MINUTE);
  assert.ok(Math.abs(market.control('book', { symbol: 'GMBBb' }).lastTrade.price - 30) < 1);
});

for (const name of ['equiduct', 'spectrum', 'imc', 'nasdaq-bx']) {
  test(`${name}: a disorderly week passes, and it is still trading at the end`, () => {
    const { clock, venue } = new LivingMarket(name, 'disorderly', 3);
    // The firms play the last minute of each step.
    for (let passed = 0; passed < 7 * DAY; passed += 4 * HOUR) clock.advanceBy(4 * HOUR);
    const trades = venue.display.symbols().flatMap((symbol) => venue.display.tape.of(symbol));
    assert.ok(trades.some(({ time }) => time > clock.now() - MINUTE));
  });
}
