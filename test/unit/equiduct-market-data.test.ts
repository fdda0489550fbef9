import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { InputError } from '../../support/input/input-error.js';
import { Random } from '../../support/values/random.js';
import { commands, euros, play } from '../support/equiduct-commands.js';
import { Floor, setup } from '../support/equiduct-floor.js';
import { feedReader, fixReader } from '../support/equiduct-readers.js';

const symbol = 'GMBBb';
const buy = (floor, id, cents) =>
  floor.send('BRK1', 'D', { 11: id, 55: symbol, 54: 1, 38: 100, 40: 2, 44: euros(cents), 528: 'P' });
const sides = ({ bids, offers }, depth = Infinity) => ({ bids: bids.slice(0, depth), offers: offers.slice(0, depth) });
const bookOf = ({ view }, more) => view.book({ symbol, ...more });

/** What the shared commands lack: reported trades, cancellations of both kinds of trade, and ALP orders. */
function meddle(floor, random, serial) {
  const ticket = { symbol, side: 'sell', contra: 'CLIENT', contraType: 'client', settlementDate: '2025-06-13' };
  const report = (cancels) => {
    const terms = { quantity: random.between(1, 2_000_000), price: euros(random.between(2244, 2249)) };
    const fields = setup.reports.write(
      { ...ticket, ...terms, time: floor.control('clock').time },
      { firm: 'BRK1', id: `T${serial}`, cancels },
    );
    floor.sendFields('BRK1', 'AE', [[1390, random.pick(['1', '2'])], ...fields]);
  };
  const alp = { 57: 'ALP', 11: `L${serial}`, 55: symbol, 54: random.between(1, 2), 38: 300, 40: 2, 528: 'P' };
  try {
    if (random.chance(6)) report();
    if (random.chance(2)) report(floor.reports.findLast((each) => each.get(939) === '0')?.get(818));
    if (random.chance(4)) floor.send('MM1', 'D', { ...alp, 44: euros(random.between(2244, 2249)) });
    if (random.chance(3)) floor.control('cancel-trade');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test('the four feeds, FIX market data and the market agree after every command', () => {
  const seen = { volume: 0, levels: 0, alp: 0 };
  const property = fc.property(commands, fc.nat(), (stream, seed) => {
    const [floor, random] = [new Floor(1), new Random(seed)];
    const [hybrid, vbbo, byLimit, alp] = ['hybridbook', 'vbbo', 'market-by-limit', 'alp'].map((feed) =>
      feedReader(floor, `${feed}-1`),
    );
    const [tickByTick, slow] = [fixReader(floor, 'BRK2'), fixReader(floor, 'MM2')];
    let serial = 0;
    play(floor, stream, () => {
      meddle(floor, random, ++serial);
      slow.pipe.stalled = slow.pipe.open && random.chance(70);
      for (const { pipe } of [hybrid, vbbo, byLimit, alp, tickByTick, slow]) pipe.settle();
      const truth = floor.control('book', { symbol });
      assert.deepEqual(bookOf(hybrid), sides(truth));
      assert.equal(hybrid.view.trades(symbol).volume, truth.volume);
      assert.deepEqual(bookOf(byLimit), sides(floor.control('book', { symbol, of: 'consolidated' })));
      assert.deepEqual(bookOf(alp), sides(floor.control('book', { symbol, of: 'ALP' })));
      for (const fix of slow.pipe.stalled ? [tickByTick] : [tickByTick, slow]) {
        assert.deepEqual(bookOf(fix), bookOf(hybrid));
        assert.deepEqual(bookOf(fix, { view: 'top' }), sides(bookOf(hybrid), 1));
        for (const size of ['RMS', 'SMS'])
          assert.deepEqual(bookOf(fix, { view: 'vbbo', size }), bookOf(vbbo, { size }));
        assert.deepEqual(fix.view.trades(symbol).last, hybrid.view.trades(symbol).last);
        assert.equal(fix.view.trades(symbol).volume, truth.volume);
        assert.equal(fix.view.handlers.statistics({ symbol }).volume, truth.volume);
        const trading = ({ view }) => view.status({ symbol }).status === 'trading';
        assert.deepEqual([trading(fix), trading(alp)], [trading(hybrid), trading(hybrid)]);
        assert.equal(fix.requests, 4 * fix.connections, 'A broken chain made the subscriber ask for a snapshot');
      }
      seen.volume += truth.volume;
      seen.levels += truth.bids.length;
      seen.alp += bookOf(alp).bids.length;
    });
  });
  // Shrinking a stream this long takes minutes.
  fc.assert(property, {
    endOnFailure: true,
    includeErrorInReport: true,
    seed: Number(process.env.PROPERTY_SEED ?? 20250611),
    numRuns: Number(process.env.PROPERTY_RUNS ?? 10),
  });
  assert.ok(seen.volume > 0 && seen.levels > 0 && seen.alp > 0, JSON.stringify(seen));
});

for (const [name, open] of [
  ['feed reader', (floor) => feedReader(floor, 'hybridbook-1')],
  ['FIX subscriber', fixReader],
]) {
  test(`nothing is queued for a stalled ${name}, the others go on, and it catches up`, () => {
    const floor = new Floor(1);
    const [slow, quick] = [open(floor, 'MM1'), open(floor, 'MM2')];
    for (const { pipe } of [slow, quick]) pipe.settle();
    slow.pipe.stalled = true;
    quick.pipe.settle();
    const written = slow.pipe.written;
    for (let order = 0; order < 1200; order++) buy(floor, `C${order}`, 2200 + (order % 40));
    quick.pipe.settle();
    const truth = sides(floor.control('book', { symbol }));
    assert.equal(truth.bids.length, 40);
    assert.equal(floor.reports.filter((report) => report.get(150) === '0').length, 1200);
    assert.deepEqual(bookOf(quick), truth);
    assert.equal(slow.pipe.written, written);

    slow.pipe.stalled = false;
    slow.pipe.settle();
    assert.deepEqual(bookOf(slow), truth);
  });
}
