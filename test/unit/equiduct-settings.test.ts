import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { Configuration } from '../../support/input/configuration.js';
import { InputError } from '../../support/input/input-error.js';
import { packagePath } from '../../support/input/package-root.js';
import { price } from '../../support/values/price.js';
import { readSettings } from '../../support/venues/equiduct/settings.js';
import { scratch } from '../support/command.js';

const HEADER = 'symbol,isin,currency,homeMarket,turnover,dailyTrades,lastClose';

function read(yaml, csv = '') {
  const folder = scratch({ 'own.yaml': yaml, 'own.csv': csv });
  const defaults = new Configuration().withFile(packagePath('fixtures', 'equiduct', 'venuecert.yaml'));
  return readSettings(defaults.withFile(join(folder, 'own.yaml')), false);
}

/** Each fault as far as its field, without the folder. */
function faultsOf(yaml, csv = '') {
  try {
    read(yaml, csv);
  } catch (error) {
    assert.ok(error instanceof InputError, error);
    assert.match(error.message, /expected|no such|missing|twice/);
    return error.message.split('\n').map((line) => /own\.\w+:\d+: [\w.]+/.exec(line)[0]);
  }
  assert.fail('The settings were accepted');
}

test("a spreadsheet's export is read: a mark, a title, semicolons, CRLF and other spellings", () => {
  const rows = [
    '\ufeffOur list;;;;;;;;',
    'Symbol;ISIN;Currency;Home market;Turnover;Daily trades;Last close;Description;Market makers',
    'VODl;GB00BH4HKS39;GBX;XLON;150000000;12000.0;74.25;"Société\r\nAnonyme";MM2',
  ];
  const { instruments } = read('instruments: own.csv', rows.join('\r\n'));
  const { dailyTrades, lastClose, description, marketMakers, referenceMarkets } = instruments.at(-1);
  assert.equal(instruments[0].symbol, 'GMBBb');
  assert.deepEqual(
    [dailyTrades, lastClose, description, marketMakers, referenceMarkets],
    [12000, price('74.25'), 'Société Anonyme', ['MM2'], ['XLON', 'BATE', 'CHIX', 'TRQX']],
  );
});

test('the faults of the settings and of the instruments are listed together, each with its line and field', () => {
  const csv = [
    `${HEADER},marketMakers,description`,
    'ONEp,BE0000000001,EUR,XBRU,12.000,10,1.5,,',
    'TWOb,BE0000000002,PLN,XBRU,1,10,free,MM9,',
    'TWOb,BE0000000003,EUR,XNYS,1,10,1.5,,a\x01b',
    'SAMEb,BE0000000001,EUR,XBRU,1,10,1.5,,',
  ];
  assert.deepEqual(faultsOf('instruments: own.csv\nsafeOrderSeconds: 0\nrates: { GBP: x }', csv.join('\n')), [
    'own.yaml:3: rates.GBP',
    'own.yaml:2: safeOrderSeconds',
    'own.csv:2: turnover',
    'own.csv:2: symbol',
    'own.csv:3: lastClose',
    'own.csv:3: currency',
    'own.csv:3: marketMakers',
    'own.csv:4: description',
    'own.csv:4: homeMarket',
    'own.csv:4: symbol',
    'own.csv:5: isin',
  ]);
});

test('a column that is unknown, repeated or missing is reported once, at the header', () => {
  const csv = `${HEADER.replace('lastClose', 'close')},isin\n${'ONEb,BE0000000001,EUR,XBRU,1,10,1.5,BE0000000001\n'}`;
  assert.deepEqual(faultsOf('instruments: own.csv', csv), [
    'own.csv:1: close',
    'own.csv:1: isin',
    'own.csv:1: lastClose',
  ]);
});

test('an instrument written in YAML has its faults traced to its own lines', () => {
  const yaml = `instruments:
  - symbol: ONEb
    isin: BE1
    currency: EUR
    homeMarket: XBRU
    turnover: 1
    dailyTrades: many
    lastClose: 1`;
  assert.deepEqual(faultsOf(yaml), ['own.yaml:3: instruments.0.isin', 'own.yaml:7: instruments.0.dailyTrades']);
});

test('a relationship must name a login, a market maker and an instrument, and only once', () => {
  const yaml = `relationships:
  - { customer: NOBODY, provider: BRK2, symbol: GMBBb, quantity: 1 }
  - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 1, side: buy }
  - { customer: BRK1, provider: MM1, symbol: GMBBb, quantity: 1, minimum: 5 }
pool:
  - { provider: MM1, symbol: NONEb, quantity: 1 }`;
  assert.deepEqual(faultsOf(yaml), [
    'own.yaml:2: relationships.0.provider',
    'own.yaml:6: pool.0.symbol',
    'own.yaml:2: relationships.0.customer',
    'own.yaml:4: relationships.2.minimum',
    'own.yaml:4: relationships.2',
  ]);
});
