import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { FieldWriter, prepare } from '../../support/protocols/fix/writer.js';
import { formatPrice } from '../../support/values/price.js';
import { Serial } from '../../support/values/serial.js';
import { TextSet } from '../../support/values/text-set.js';
import { AddOrder, QuickAddOrder } from '../../support/venues/equiduct/feeds/messages.js';

// Each shortcut on the path of an order gives what the plain way gives.

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });
const latin1 = fc.uint8Array({ minLength: 1, maxLength: 700 }).map((bytes) => Buffer.from(bytes).toString('latin1'));

test('a price is written as it is formatted', () => {
  const everyday = fc.tuple(fc.nat(2e9), fc.nat(9)).map(([digits, zeros]) => BigInt(digits) * 10n ** BigInt(zeros));
  holds(fc.oneof(everyday, fc.bigInt(-(10n ** 21n), 10n ** 21n), fc.constant(10n ** 15n - 1n)), (price) =>
    assert.equal(new FieldWriter().price(44, price).view().toString(), `44=${formatPrice(price)}\x01`),
  );
});

test('any tags and bytes are framed with their length and sum, prepared or not', () => {
  holds(fc.array(fc.tuple(fc.oneof(fc.nat(1200), fc.integer()), latin1)), fc.boolean(), (fields, early) => {
    const body = fields.map(([tag, value]) => `${tag}=${value}\x01`).join('');
    const text = `8=FIX.4.4\x019=${body.length}\x01${body}`;
    const sum = [...text].reduce((total, character) => total + character.charCodeAt(0), 0) % 256;
    const writer = early ? new FieldWriter().prepared(prepare(fields)) : new FieldWriter().body(fields);
    assert.equal(writer.frame('FIX.4.4').toString('latin1'), `${text}10=${`${sum}`.padStart(3, '0')}\x01`);
  });
});

test('the quick Add Order has the bytes of its layout', () => {
  const values = fc.record({
    timestamp: fc.integer({ min: 0, max: 86_399_999_999 }),
    orderId: fc.stringMatching(/^[A-Z0-9]{12}$/),
    side: fc.constantFrom('B', 'S'),
    quantity: fc.nat(999_999),
    instrument: fc.stringMatching(/^[A-Za-z]{1,6}$/),
    price: fc.bigInt(0n, 9_999_999_999n).map((price) => price * 100_000n),
    displayFlag: fc.constantFrom('Y', 'N', 'T', 'A'),
  });
  holds(values, (each) => {
    const bytes = Buffer.alloc(3 + QuickAddOrder.size);
    QuickAddOrder.write(bytes, 3, each);
    assert.deepEqual(bytes.subarray(3), AddOrder.encode(each));
  });
});

test('serial identifiers count in their base', () => {
  const [decimal, wide] = [new Serial('X-0000'), new Serial('H000', 36)];
  for (let count = 1; count < 3000; count++) {
    assert.equal(decimal.next(), `X-${`${count}`.padStart(4, '0')}`);
    assert.equal(wide.next('T'), `T${count.toString(36).toUpperCase().padStart(3, '0')}`);
  }
});

test('a TextSet knows what a Set knows', () => {
  holds(fc.array(fc.stringMatching(/^[ab\xff]{0,7}$/), { maxLength: 600, size: 'max' }), (texts) => {
    const [packed, plain] = [new TextSet(), new Set()];
    for (const text of texts) assert.equal(packed.add(text), plain.size < plain.add(text).size);
  });
});
