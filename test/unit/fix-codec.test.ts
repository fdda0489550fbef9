import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { FixReader } from '../../support/protocols/fix/reader.js';
import { DATA_FIELDS } from '../../support/protocols/fix/standard-fields.js';
import { encode } from '../../support/protocols/fix/writer.js';

const SEEDED = { seed: 20200601, numRuns: 300 };
const RESERVED = new Set([8, 9, 10, ...DATA_FIELDS.keys(), ...DATA_FIELDS.values()]);

const bytes = (least) =>
  fc.array(fc.integer({ min: least, max: 255 }), { minLength: 1 }).map((codes) => String.fromCharCode(...codes));
const plainField = fc.tuple(
  fc.integer({ min: 1, max: 99_999 }).filter((tag) => !RESERVED.has(tag)),
  fc.oneof(bytes(2), fc.constantFrom('=', '10=123', '8=FIX.4.4')),
);
const awkwardData = fc.constantFrom('\x01', '\x0110=000\x01', encode('FIX.4.4', [[35, '0']]).toString('latin1'));
const dataField = fc
  .tuple(fc.constantFrom(...DATA_FIELDS), fc.oneof(bytes(0), awkwardData))
  .map(([[lengthTag, dataTag], data]) => [
    [lengthTag, `${data.length}`],
    [dataTag, data],
  ]);
const message = fc
  .array(
    fc.oneof(
      plainField.map((field) => [field]),
      dataField,
    ),
    { maxLength: 150 },
  )
  .map((runs) => [[35, 'D'], ...runs.flat()]);
const chunkSizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 });

function read(stream, sizes) {
  const found = { messages: [], garbled: 0 };
  const reader = new FixReader({
    message: (each) => found.messages.push(each.fields().slice(2, -1)),
    garbled: () => found.garbled++,
  });
  for (let at = 0, turn = 0; at < stream.length; turn++)
    reader.push(stream.subarray(at, (at += sizes[turn % sizes.length])));
  return found;
}

test('a message is framed with its length and checksum in bytes', () => {
  const framed = encode('FIX.4.2', [
    [35, '0'],
    [58, '\xa3'],
  ]);
  // 8=FIX.4.2| adds up to 543, 9=10| to 216, 35=0| to 214 and 58=£| to 334: 1307, which is 27 modulo 256.
  assert.equal(framed.toString('latin1').replaceAll('\x01', '|'), '8=FIX.4.2|9=10|35=0|58=\xa3|10=027|');
});

test('any messages survive encoding and decoding, however the bytes are split', () => {
  fc.assert(
    fc.property(fc.array(message, { minLength: 1, maxLength: 5 }), chunkSizes, (messages, sizes) => {
      const stream = Buffer.concat(messages.map((fields) => encode('FIXT.1.1', fields)));
      assert.deepEqual(read(stream, sizes), { messages: structuredClone(messages), garbled: 0 });
    }),
    SEEDED,
  );
});

test('a message with any one byte changed is never delivered, and the one behind it is', () => {
  const plainMessage = fc.array(plainField).map((fields) => [[35, 'D'], ...fields]);
  const behind = [
    [35, '1'],
    [112, 'behind'],
  ];
  fc.assert(
    fc.property(
      plainMessage,
      fc.nat(),
      fc.integer({ min: 1, max: 255 }),
      chunkSizes,
      (fields, place, change, sizes) => {
        const damaged = encode('FIX.4.4', fields);
        damaged[place % damaged.length] ^= change;
        assert.deepEqual(read(Buffer.concat([damaged, encode('FIX.4.4', behind)]), sizes).messages, [behind]);
      },
    ),
    { ...SEEDED, numRuns: 2000 },
  );
});
