import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { price } from '../../support/values/price.js';
import { commands, play } from '../support/equiduct-commands.js';
import { Floor } from '../support/equiduct-floor.js';
import { feedReader } from '../support/equiduct-readers.js';

const symbol = 'GMBBb';
// `play` gives BRK1 a relationship of 500 with MM1, whatever was there.
const MAXIMUMS = { MM1: 500, MM2: 450 };

/** Random commands, of which every second order goes to PartnerEx, on a market where BRK1 and BRK2 have providers. */
function withProviders(property) {
  const run = (stream) => {
    const floor = new Floor(1);
    for (const customer of ['BRK1', 'BRK2'])
      for (const [provider, quantity] of Object.entries(MAXIMUMS))
        floor.control('relationship', { customer, provider, symbol, quantity });
    const routed = stream.flatMap(({ order, ...other }, at) => {
      const quote = { quote: { maker: at % 20 ? 'MM1' : 'MM2', bid: 2238, spread: 16, size: 200 } };
      const command = order
        ? { order: { ...order, rest: { ...order.rest, 57: at % 2 ? 'PARTNEREX' : undefined } } }
        : other;
      return at % 10 === 0 ? [quote, command] : [command];
    });
    property(floor, (look) => play(floor, routed, look));
  };
  const [seed, numRuns] = [process.env.PROPERTY_SEED ?? 20250611, process.env.PROPERTY_RUNS ?? 10].map(Number);
  fc.assert(fc.property(commands, run), { seed, numRuns, endOnFailure: true, includeErrorInReport: true });
}

test('the published VBBO, worked out only when a change can move it, is always what a fresh calculation gives', () => {
  const seen = new Set();
  withProviders((floor, playAll) => {
    const { view, pipe } = feedReader(floor, 'vbbo-1');
    playAll(() => {
      pipe.settle();
      if (floor.control('status', { symbol }).phase !== 'continuous') return;
      for (const size of ['RMS', 'SMS', 'PEX']) {
        const { bids, offers } = view.book({ symbol, size });
        for (const [side, levels] of Object.entries({ bid: bids, offer: offers }))
          for (const { quantity, price: shown } of levels) {
            assert.equal(shown, floor.control('vbbo', { symbol, quantity })[side], `The ${size} ${side}`);
            seen.add(`${size} ${shown}`);
          }
      }
    });
  });
  assert.ok(seen.size > 100, `Only ${seen.size} prices were seen`);
});

test('PartnerEx trades balance, keep to limits and maximums, and leave the book uncrossed', () => {
  const seen = { trades: 0, sweeps: 0 };
  withProviders((floor, playAll) => {
    playAll(() => {
      const { bids, offers } = floor.control('book', { symbol });
      if (floor.control('status', { symbol }).phase === 'continuous' && bids[0] && offers[0])
        assert.ok(price(bids[0].price) < price(offers[0].price));
    });
    let balance = 0n;
    const filled = new Map();
    for (const fill of floor.reports.filter((report) => report.msgType === '8' && report.int(32) > 0)) {
      const sign = fill.get(54) === '1' ? 1n : -1n;
      balance += sign * BigInt(fill.int(32)) * fill.price(31);
      if (fill.get(40) === '2') assert.ok(sign * (fill.price(44) - fill.price(31)) >= 0n, `Through its limit: ${fill}`);
      if (fill.get(150) === 'L') seen.sweeps++;
      if (fill.has(526)) {
        if (fill.get(574) === 'PEX' && ++seen.trades) assert.ok(fill.int(32) <= MAXIMUMS[fill.get(56)], `${fill}`);
        continue;
      }
      filled.set(fill.get(37), (filled.get(fill.get(37)) ?? 0) + fill.int(32));
      assert.equal(fill.int(14), filled.get(fill.get(37)), `${fill}`);
      assert.ok(fill.int(14) <= fill.int(38), `${fill}`);
    }
    assert.equal(balance, 0n);
  });
  assert.ok(seen.trades > 20 && seen.sweeps > 0, JSON.stringify(seen));
});
