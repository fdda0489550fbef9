import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { packagePath } from '../../support/input/package-root.js';
import { writeQuickFixXml } from '../../support/protocols/fix/quickfix-xml/write.js';
import { decode } from '../../support/protocols/fix/reader.js';
import { validate } from '../../support/protocols/fix/validate.js';
import { encode } from '../../support/protocols/fix/writer.js';
import { builtInDictionary } from '../../support/venues/fix/built-in-dictionary.js';
import { dictionaryFrom } from '../../support/venues/fix/dictionary-files.js';
import { scratch } from '../support/command.js';

const BASKET = `<?xml version="1.0"?>
<fix major="4" minor="4">
  <messages>
    <message name="Basket" msgtype="U1" msgcat="app">
      <component name="Legs" required="Y"/>
      <component name="Note" required="N"/>
    </message>
  </messages>
  <components>
    <component name="Legs">
      <group name="NoLegs" required="Y">
        <field name="Leg" required="Y"/>
        <group name="NoTags" required="N"><field name="Colour" required="Y"/></group>
      </group>
    </component>
    <component name="Note"><field name="NoteLen" required="Y"/><field name="Note" required="Y"/></component>
  </components>
  <fields>
    <field number="5001" name="NoLegs" type="NUMINGROUP"/>
    <field number="5002" name="Leg" type="STRING"/>
    <field number="5003" name="NoTags" type="NUMINGROUP"/>
    <field number="5004" name="Colour" type="CHAR"><value enum="R" description="RED"/><value enum="&amp;"/></field>
    <field number="5005" name="NoteLen" type="LENGTH"/>
    <field number="5009" name="Note" type="DATA"/>
  </fields>
</fix>
`;

function loaded(texts, version) {
  const files = Object.fromEntries([texts].flat().map((text, index) => [`${index}.xml`, text]));
  const folder = scratch(files);
  return dictionaryFrom(
    Object.keys(files).map((name) => join(folder, name)),
    version,
  );
}

function faultIn(dictionary, body) {
  const text = `35=U1|49=A|56=B|34=1|52=20250611-10:00:00|${body}`;
  const fields = text
    .split('|')
    .map((field) => field.split('='))
    .map(([tag, value]) => [Number(tag), value]);
  return validate(dictionary, decode(encode('FIX.4.4', fields), dictionary.dataFields), 'reject')?.text;
}

test('components, nested groups, custom codes and custom data fields are all enforced', () => {
  const dictionary = loaded(BASKET);
  assert.equal(faultIn(dictionary, '5001=2|5002=a|5003=2|5004=R|5004=&|5002=b|5005=3|5009=x\x01y'), undefined);
  assert.equal(faultIn(dictionary, '5001=1|5002=a'), undefined, 'an optional component requires nothing');
  assert.equal(faultIn(dictionary, '5005=1|5009=x'), 'NoLegs (5001) is required');
  assert.equal(faultIn(dictionary, '5001=1|5002=a|5003=2|5004=R'), 'NoTags (5003) is 2, but 1 entries follow');
  assert.equal(faultIn(dictionary, '5001=1|5002=a|5003=1|5004=G'), 'Colour (5004) is "G", not one of R, &');
});

test('a file may have a byte order mark, CRLF, UTF-16, a declared Latin-1, comments and a doctype', () => {
  const commented = BASKET.replace('<fix', '<!DOCTYPE fix>\n<!-- caf\xe9 <b> -->\n<fix');
  for (const variant of [
    `\ufeff${commented.replaceAll('\n', '\r\n')}`,
    Buffer.from(`\ufeff${commented}`, 'utf16le'),
    Buffer.from(commented.replace('?>', " encoding='ISO-8859-1'?>"), 'latin1'),
  ]) {
    assert.equal(loaded([variant]).messages.get('U1').name, 'Basket');
  }
});

for (const [from, to, error] of [
  ['<field name="Leg"', '<field name="Arm"', /0\.xml:12: <field name="Arm">: it is not defined in <fields>/],
  [
    '<component name="Note" req',
    '<component name="Memo" req',
    /:6: <component name="Memo">: it is not defined in <components>/,
  ],
  ['<field name="Leg"', '<component name="Legs"', /:12: <component name="Legs">: it contains itself/],
  ['number="5002"', 'number="5001"', /:20: <field name="Leg">: the number 5001 is taken already, on line 19/],
  ['number="5002"', 'number="two"', /:20: <field name="Leg">: its number is "two", not a tag/],
  [' msgtype="U1"', '', /:4: <message name="Basket">: it needs the attribute msgtype/],
  ['"Leg" required="Y"', '"Leg" required="maybe"', /:12: <field name="Leg">: required is "maybe"/],
  ['<field name="Colour" required="Y"/>', '', /:13: <group name="NoTags">: a group needs at least one field/],
  ['</messages>', '</message>', /:8: this is not well-formed XML/],
  [/(<\/?)fix/g, '$1repository', /:2: <repository>: a QuickFIX dictionary begins with <fix>/],
  ['minor="4"', 'minor="1"', /0\.xml: <fix>: the session layer of FIX.4.1 is not supported/],
  [BASKET, '', /0\.xml:1: this is not well-formed XML/],
]) {
  test(`a broken dictionary is refused with ${error.source.replaceAll('\\', '')}`, () => {
    assert.throws(() => loaded(BASKET.replace(from, to)), error);
  });
}

test('the version comes from the files, and one that contradicts them is refused', () => {
  const { transport, application } = writeQuickFixXml(builtInDictionary('FIXT.1.1'));
  const versions = (texts, version) =>
    (({ beginString, applVerId }) => [beginString, applVerId])(loaded(texts, version));
  assert.deepEqual(versions([application, transport]), ['FIXT.1.1', '9']);
  assert.deepEqual(versions(application), ['FIXT.1.1', '9']);
  assert.deepEqual(versions(transport), ['FIXT.1.1', '9']);
  assert.deepEqual(versions(BASKET, 'FIXT.1.1'), ['FIXT.1.1', '6']);
  assert.throws(() => loaded(BASKET, 'FIX.4.2'), /0\.xml is for FIX.4.4, not for FIX.4.2/);
  assert.throws(() => loaded([BASKET, application]), /1\.xml: give one dictionary/);
});

test('what the pack writes is read back the same', () => {
  for (const version of ['FIX.4.2', 'FIX.4.4', 'FIXT.1.1']) {
    const written = writeQuickFixXml(builtInDictionary(version));
    const again = writeQuickFixXml(loaded(Object.values(written)));
    const lines = (files) => Object.values(files).map((text) => text.split('\n').sort());
    assert.deepEqual(lines(again), lines(written));
  }
});

test("the standard's own dictionaries are read", () => {
  for (const [name, beginString] of Object.entries({
    42: 'FIX.4.2',
    43: 'FIX.4.3',
    44: 'FIX.4.4',
    '50SP2': 'FIXT.1.1',
  })) {
    const dictionary = dictionaryFrom([packagePath('node_modules', 'jspurefix', 'data', `FIX${name}.xml`)], undefined);
    assert.equal(dictionary.beginString, beginString);
    assert.ok(dictionary.messages.get('W').body.group(268).positions.has(270));
  }
});
