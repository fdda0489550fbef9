import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { price } from '../../support/values/price.js';
import { commands, euros, play } from '../support/equiduct-commands.js';
import { Floor } from '../support/equiduct-floor.js';

// PROPERTY_SEED and PROPERTY_RUNS widen the search.
const seed = Number(process.env.PROPERTY_SEED ?? 20250611);
const check = (runs, ...property) =>
  fc.assert(fc.property(...property), {
    seed,
    includeErrorInReport: true,
    numRuns: Number(process.env.PROPERTY_RUNS ?? runs),
  });

const symbol = { symbol: 'GMBBb' };
const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);
// Quotes and sweeps keep no running totals.
const isOnMembersOrder = (report) => report.msgType === '8' && !report.has(526) && !'8L'.includes(report.get(150));
const isFill = (report) => report.msgType === '8' && report.int(32) > 0;

test('quantity is conserved: both sides of the market, each order, and the book', () => {
  let traded = 0;
  check(40, commands, (stream) => {
    const floor = new Floor(1);
    play(floor, stream);
    const fills = floor.reports.filter(isFill);
    const volume = (side) => total(fills.filter((fill) => fill.get(54) === side).map((fill) => fill.int(32)));
    assert.equal(volume('1'), volume('2'));
    traded += volume('1');

    const orders = new Map();
    for (const report of floor.reports.filter(isOnMembersOrder)) {
      const { filled = 0, live = true } = orders.get(report.get(37)) ?? {};
      assert.ok(live, `A report on a finished order: ${report}`);
      const now = { filled: filled + (report.int(32) ?? 0), live: '01A'.includes(report.get(39)), report };
      assert.equal(report.int(14), now.filled, `${report}`);
      if (now.live) assert.ok(report.int(151) > 0 && report.int(151) === report.int(38) - now.filled, `${report}`);
      if (isFill(report) && report.get(40) === '2') {
        const margin = report.price(44) - report.price(31);
        assert.ok(report.get(54) === '1' ? margin >= 0n : margin <= 0n, `A fill through the limit: ${report}`);
      }
      orders.set(report.get(37), now);
    }
    const live = [...orders.values()].filter((order) => order.live).length;
    assert.equal(floor.control('cancel-orders', symbol).cancelled, live);
    const { bids, offers } = floor.control('book', symbol);
    assert.deepEqual([...bids, ...offers], []);
  });
  assert.ok(traded > 0);
});

test('in continuous trading the book is never crossed, and holds no market order', () => {
  let twoSided = 0;
  check(40, commands, (stream) => {
    const floor = new Floor(1);
    play(floor, stream, () => {
      if (floor.control('status', symbol).phase !== 'continuous') return;
      const { bids, offers } = floor.control('book', symbol);
      assert.ok([...bids, ...offers].every((level) => price(level.price) > 0n));
      if (bids.length > 0 && offers.length > 0 && ++twoSided) assert.ok(price(bids[0].price) < price(offers[0].price));
    });
  });
  assert.ok(twoSided > 0);
});

test("after every command, the book that the feed builds is the venue's", () => {
  check(40, commands, (stream) => {
    const floor = new Floor(1);
    play(floor, stream, () => {
      const { bids, offers } = floor.control('book', symbol);
      assert.deepEqual(floor.bookFromFeed(), { bids, offers });
    });
  });
});

function bytesOf(venueSeed, stream) {
  const floor = new Floor(venueSeed);
  play(floor, stream, () => floor.bookFromFeed());
  return Buffer.concat(floor.bytes).toString('latin1');
}

test('the same seed gives the same bytes', () => {
  check(15, fc.nat(), commands, (venueSeed, stream) => bytesOf(venueSeed, stream) === bytesOf(venueSeed, stream));
});

test('another seed ends an auction at another moment', () => {
  const stream = [
    { control: { command: 'auction', parameters: symbol } },
    { control: { command: 'clock', parameters: { to: '+35s' } } },
  ];
  assert.notEqual(bytesOf(1, stream), bytesOf(2, stream));
});

/** Trading Rules Art. 17(3), by trying every tick from the lowest limit to the highest, and the last price. */
function bruteForce(orders, last) {
  const limits = orders.flatMap(({ limit }) => limit ?? []);
  const [low, high] = [Math.min(...limits), Math.max(...limits)];
  const ticks = Array.from({ length: Math.max(0, high - low + 1) }, (_, index) => low + index);
  let left = [...new Set([...ticks, last])].map((at) => {
    const size = (side, suits) =>
      total(orders.filter((each) => each.side === side && suits(each.limit ?? at)).map((each) => each.quantity));
    const [bid, offered] = [size('1', (limit) => limit >= at), size('2', (limit) => limit <= at)];
    return { at, volume: Math.min(bid, offered), surplus: bid - offered };
  });
  const keepLeast = (measure) => {
    const least = Math.min(...left.map(measure));
    left = left.filter((each) => measure(each) === least);
  };
  keepLeast(({ volume }) => -volume);
  keepLeast(({ surplus }) => Math.abs(surplus));
  // Market orders would let a surplus push the price without end, so it stops at the last limit.
  if (left[0].surplus !== 0) keepLeast(({ at }) => (at < low || at > high ? 1 : 0));
  if (left.every(({ surplus }) => surplus > 0)) keepLeast(({ at }) => -at);
  if (left.every(({ surplus }) => surplus < 0)) keepLeast(({ at }) => at);
  keepLeast(({ at }) => Math.abs(at - last));
  return left[0];
}

test("the auction's price and volume are those of a brute-force search", () => {
  const order = fc.record({
    side: fc.constantFrom('1', '2'),
    limit: fc.option(fc.integer({ min: 2238, max: 2254 }), { nil: undefined }),
    quantity: fc.constantFrom(500, 500, 1000, 1500),
    peak: fc.constantFrom(undefined, undefined, 100),
  });
  check(300, fc.array(order, { minLength: 2, maxLength: 9 }), (orders) => {
    const floor = new Floor(1);
    floor.control('auction', symbol);
    orders.forEach(({ side, limit, quantity, peak }, index) => {
      const terms = limit ? { 40: '2', 44: euros(limit), 111: peak } : { 40: '1' };
      floor.send(`BRK${side}`, 'D', { 11: `C${index}`, 55: 'GMBBb', 54: side, 38: quantity, 528: 'A', ...terms });
    });
    floor.control('clock', { to: '+70s' });
    const fills = floor.reports.filter((report) => isFill(report) && report.get(54) === '1');
    const { at, volume } = bruteForce(orders, 2246);
    assert.equal(total(fills.map((fill) => fill.int(32))), volume);
    for (const fill of fills) assert.equal(fill.price(31), price(euros(at)));
  });
});
