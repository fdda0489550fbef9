import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scenariosOf, tagFilter } from '../../support/harness/catalogue.js';
import { Random } from '../../support/values/random.js';
import { configurationOf, venueNamed } from '../../support/venues/registry.js';
import { stamp } from '../support/fix-text.js';
import { played } from '../support/in-process.js';
import { openSpectrum, spectrumSetup } from '../support/spectrum-floor.js';

const TURBO = '55=TURBO1|48=1001|22=8|';

/** The entries that a reader holds after these messages. Each update must fit what it holds by then. */
function entriesAfter(messages, requestId) {
  const held = new Map();
  for (const message of messages.filter((each) => each.get(262) === requestId)) {
    for (const text of `${message}`.split(message.msgType === 'W' ? /\|(?=269=)/ : /\|(?=279=)/).slice(1)) {
      const entry = Object.fromEntries(text.split('|').map((field) => field.split('=')));
      assert.equal(held.has(entry[278]), entry[279] === '1' || entry[279] === '2', text);
      if (entry[279] === '2') held.delete(entry[278]);
      else held.set(entry[278], entry);
    }
  }
  return [...held.values()];
}

function levels(entries, type) {
  const totals = new Map();
  for (const entry of entries.filter((each) => each[269] === type && each[270]))
    totals.set(entry[270], (totals.get(entry[270]) ?? 0) + Number(entry[271]));
  const sorted = [...totals].sort(([a], [b]) => (type === '0' ? b - a : a - b));
  return sorted.map(([price, quantity]) => ({ quantity, price }));
}

for (const seed of [1, 2, 3]) {
  test(`in a disorderly market, the feeds and the reports agree with the book (seed ${seed})`, () => {
    const { venue, clock, logOn, control } = openSpectrum(seed);
    const random = new Random(seed);
    const [reader, broker] = [logOn('BRK2', 'market-data'), logOn('BRK1', 'order-entry')];
    // These two cannot log on again, so they are spared the dropped connections.
    for (const { sessions } of venue.fix.values())
      for (const each of sessions.values()) each.disconnect = () => undefined;
    venue.background('disorderly', random.fork('background'));
    reader.send('x', '320=L|559=4|263=1|5000=2|');
    reader.send('V', `262=FULL|263=1|264=0|267=2|269=0|269=1|146=1|${TURBO}`);
    reader.send('V', `262=TOP|263=1|264=1|267=3|269=0|269=1|269=B|146=1|${TURBO}`);
    for (let round = 1; round <= 200; round++) {
      clock.advanceBy(500_000);
      const parties = '453=3|448=BRK1|447=D|452=29|448=A|447=D|452=3|448=N|447=Q|452=3|';
      const terms = `54=${random.between(1, 2)}|60=${stamp(0)}|38=${random.between(1, 900)}|40=2|`;
      const price = (random.between(100, 140) / 100).toFixed(2);
      broker.send('D', `11=${round}|${parties}${TURBO}${terms}44=${price}|59=${random.pick('0034')}|`);
      if (round % 25 !== 0) continue;
      const { bids, offers, volume } = control('book', { symbol: 'TURBO1' });
      const [full, top] = ['FULL', 'TOP'].map((id) => entriesAfter(reader.received, id));
      assert.deepEqual([levels(full, '0'), levels(full, '1')], [bids, offers]);
      assert.deepEqual([levels(top, '0'), levels(top, '1')], [bids.slice(0, 1), offers.slice(0, 1)]);
      assert.equal(Number(top.find((entry) => entry[269] === 'B')?.[271] ?? 0), volume);
      assert.ok(!bids[0] || !offers[0] || Number(bids[0].price) < Number(offers[0].price));
    }
    const reports = broker.received.filter((each) => each.msgType === '8' && each.get(150) !== '8');
    assert.ok(reports.filter((report) => report.get(150) === 'F').length > 20);
    for (const report of reports)
      assert.equal(report.int(14) + report.int(151) + (report.int(84) ?? 0), report.int(38), `${report}`);
  });
}

test('the background market sits out a jump to the next week, and is quoting again at its end', () => {
  const { venue, logOn, control } = openSpectrum();
  venue.background('active', new Random(1));
  const reader = logOn('BRK2', 'market-data');
  reader.send('V', `262=FULL|263=1|264=0|267=2|269=0|269=1|146=1|${TURBO}`);
  control('new-week');
  assert.ok(reader.received.length < 20, `${reader.received.length} messages`);
  assert.notDeepEqual(control('book', { symbol: 'TURBO1' }).offers, []);
});

test('market control says why it refuses', () => {
  const { control } = openSpectrum();
  control('life-cycle', { symbol: 'TURBO2', stage: 'knocked-out' });
  for (const [command, parameters, reason] of [
    ['suspend', { symbol: 'NOPE' }, /no instrument NOPE/],
    ['resume', { symbol: 'TURBO2' }, /has ended \(knocked-out\)/],
    ['strike', { symbol: 'FACT1', strike: '5' }, /has no strike/],
    ['list', { symbol: 'NEW', like: 'TURBO1', securityId: '1001' }, /already/],
    ['cancel-trade', {}, /No trade/],
    ['cancel-orders', { member: 'NOBODY' }, /BRK1/],
    ['enter-order', { member: 'BRK1', side: 'buy', quantity: 1, symbol: 'TURBO1', price: '1.001' }, /multiple of 0.01/],
  ])
    assert.throws(() => control(command, parameters), reason);
  control('clock', { to: '2025-06-14 12:00' });
  assert.throws(() => control('open'), /weekend/);
});

test("a user's instrument is refused if it lacks its product's terms, or takes another's SecurityID", () => {
  const turbo = {
    ...{ symbol: 'MINE', securityId: '77', product: 'turbo', isin: 'DE000EX00077', description: 'Mine', tick: '0.01' },
    ...{ putOrCall: 'put', strike: '9', barrier: '9', factor: '1', underlying: 'U', underlyingRic: 'U' },
    assetClass: 'equity',
  };
  const given = (changes) => () => spectrumSetup({ instruments: [{ ...turbo, ...changes }] });
  assert.equal(given({})().orders.namesOf('MINE').securityId, '77');
  assert.throws(given({ barrier: undefined }), /barrier: a turbo needs one/);
  assert.throws(given({ securityId: '1001' }), /two instruments have the SecurityID 1001/);
});

test('a market maker passes as MM2, on a gateway that resets at every logon', async () => {
  const profile = venueNamed('spectrum');
  const settings = { orderEntryReset: 'every-logon', member: { login: 'MM2', roles: ['market-maker'] } };
  const scenarios = scenariosOf(profile).filter(tagFilter('@member and (@market-maker or (@fix and not @trader))'));
  const { attempts, findings } = await played(profile, configurationOf(profile).with(settings, 'the test'), scenarios);
  assert.deepEqual(findings, []);
  assert.deepEqual(
    attempts.filter(({ status }) => status === 'not-run'),
    [],
  );
  assert.ok(attempts.some(({ rules, status }) => rules.includes('SP-QUO-11') && status === 'pass'));
});
