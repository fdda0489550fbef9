import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scenariosAt } from '../../support/harness/catalogue.js';
import { readTarget } from '../../support/harness/target/target-file.js';
import { packagePath } from '../../support/input/package-root.js';
import { price } from '../../support/values/price.js';
import { dictionaryFrom } from '../../support/venues/fix/dictionary-files.js';
import { configurationOf, venueNamed } from '../../support/venues/registry.js';
import { scratch } from '../support/command.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const TEXT_FORMS = {
  'a byte order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
};
const PASTED_FORMS = {
  ...TEXT_FORMS,
  'UTF-16 without a mark': utf16,
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'loose accents': (text) => text.normalize('NFD'),
};
const semicolons = (text) => text.replaceAll(',', ';');
const TABLE_FORMS = {
  ...PASTED_FORMS,
  semicolons,
  tabs: (text) => text.replaceAll(',', '\t'),
  'decimal commas': (text) => semicolons(text).replace(/(\d)\.(\d)/g, '$1,$2'),
  'a header in capitals': (text) => text.replace(/.*/, (header) => header.toUpperCase()),
  'choices in capitals': (text) => text.replace(/,(share|turbo|call|true|false)\b/g, (cell) => cell.toUpperCase()),
  'a title, empty rows and totals': (text) => `Our list, June\n\n${text.replaceAll('\n', '\n,,\n')}Total,,3\n`,
  'dates with dots': (text) => text.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3.$2.$1'),
};

const saved = (name, content) => join(scratch({ [name]: content }), name);

function settingsOf(venue, files) {
  const profile = venueNamed(venue);
  return profile.configure(configurationOf(profile, join(scratch(files), 'own.yaml')), false).settings;
}

function instrumentsOf(venue, csv) {
  const { instruments, stocks } = settingsOf(venue, { 'own.yaml': 'instruments: own.csv', 'own.csv': csv });
  return [...(stocks ?? instruments).values()];
}

function assertSameIn(forms, text, read) {
  const clean = read(text);
  for (const [name, form] of Object.entries(forms)) assert.deepEqual(read(form(text)), clean, name);
  return clean;
}

for (const venue of ['equiduct', 'spectrum', 'imc', 'nasdaq-bx']) {
  test(`${venue}'s instrument list reads the same however it was saved`, () => {
    const builtIn = readFileSync(packagePath('fixtures', venue, 'instruments.csv'), 'utf8');
    // A row that got lost would be hidden by the built-in one of the same symbol.
    const csv = builtIn.replace(/\n[A-Z]/g, '\nZ').replace(/\n(\w+),(\d+),/g, '\n$1,7$2,');
    const rows = csv.trim().split('\n').length - 1;
    assert.equal(assertSameIn(TABLE_FORMS, csv, (each) => instrumentsOf(venue, each)).length, 2 * rows);
  });

  test(`${venue} names the line of an instrument that is written wrongly in YAML`, () => {
    assert.throws(
      () => settingsOf(venue, { 'own.yaml': 'instruments:\n  - symbol: not a symbol' }),
      /own\.yaml:2: instruments\.0\.symbol: expected/,
    );
  });
}

test("a number that could be read in two ways follows the file's other numbers, or is refused", () => {
  const read = (bid, size) => instrumentsOf('imc', `symbol;currency;bid;size\nOWNa;EUR;${bid};${size}`).at(-1);
  for (const [bid, size, expected] of [
    ['12,5', '1.250', ['12.5', 1250]],
    ['12.5', '1,250', ['12.5', 1250]],
    ['1.250', '1.000.000', ['1250', 1_000_000]],
    ['1.250', '10', ['1.25', 10]],
    ["1'250.50", '10 000', ['1250.5', 10_000]],
    ['5E-04', '1.25E+02', ['0.0005', 125]],
  ]) {
    const row = read(bid, size);
    assert.deepEqual([row.bid, row.size], [price(expected[0]), expected[1]]);
  }
  assert.throws(() => read('1,250', '10'), /own\.csv:2: bid: expected a number whose decimal mark is plain.*"1,250"/);
  assert.throws(() => read('1', '1.23457E+11'), /own\.csv:2: size: expected a whole number/);
});

test('what a spreadsheet may have changed is refused with its cause', () => {
  const csv = readFileSync(packagePath('fixtures', 'spectrum', 'instruments.csv'), 'utf8');
  for (const [changed, cause] of [
    [csv.replace(',1001,', ',1001.0,'), /:2: securityId: expected the ID itself/],
    [csv.replace(/\d{4}-\d\d-\d\d/, '01/02/2036'), /maturity: expected a date, such as/],
    [csv.replace('TURBO2', 'TURBO1'), /:3: symbol: expected a symbol that no earlier row has/],
    [Buffer.from(csv.replace('Example', 'Société'), 'latin1'), /:2: this is not UTF-8 text/],
  ])
    assert.throws(() => instrumentsOf('spectrum', changed), cause);
});

test('settings and target files read the same however they were saved', () => {
  const forms = { ...PASTED_FORMS, capitals: (text) => text.replace(/trader|imc/, (word) => word.toUpperCase()) };
  const yaml = 'member:\n  firm: Société Test\n  roles: [trader]\n';
  const { firm, roles } = assertSameIn(forms, yaml, (each) => settingsOf('imc', { 'own.yaml': each }).member);
  assert.deepEqual([firm, roles], ['Société Test', ['trader']]);
  const target = 'venue: imc\nendpoints:\n  ioi: { port: 9 }\nlogins:\n  - id: UAT1\n';
  const read = (each) => (({ venue, endpoints }) => [venue, endpoints.ioi.port])(readTarget(saved('t.yaml', each)));
  assert.deepEqual(assertSameIn(forms, target, read), ['imc', 9]);
});

test('features and dictionaries read the same however they were saved', () => {
  const feature = '@imc\nFeature: Ours\n  Scenario: Société\n    Given BRK1 is logged on\n';
  const scenario = (each) => scenariosAt(saved('a.feature', each)).map(({ name, steps }) => [name, steps[0].text]);
  assert.deepEqual(assertSameIn(PASTED_FORMS, feature, scenario), [['Société', 'BRK1 is logged on']]);
  const xml = `<fix major="4" minor="4">\n<messages/>\n<fields><field number="5001" name="Qualité" type="INT"/></fields></fix>`;
  const declared = (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1');
  const name = (each) => dictionaryFrom([saved('d.xml', each)]).fields.get(5001).name;
  assert.equal(assertSameIn({ ...PASTED_FORMS, declared }, xml, name), 'Qualité');
});
