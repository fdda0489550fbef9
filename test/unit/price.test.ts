import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { divideRounded, formatPrice, parsePrice, price } from '../../support/values/price.js';

test('every spelling that FIX allows gives the same price', () => {
  for (const text of ['0.5', '.5', '000.50', '0.500000000000']) assert.equal(parsePrice(text), 500_000_000n);
  assert.equal(parsePrice('23.'), 23_000_000_000n);
});

test('what is no decimal, or cannot be held exactly, is refused and not rounded', () => {
  for (const text of ['', '.', '-', '1e3', '1,5', '1.2.3', '+1', '0.0000000001', '1000000000000000'])
    assert.equal(parsePrice(text), undefined, text);
});

test('prices beyond 2^53 keep every digit', () => {
  assert.equal(formatPrice(price('999999999999.9999999')), '999999999999.9999999');
  const limit = 10n ** 24n - 1n;
  fc.assert(
    fc.property(fc.bigInt(-limit, limit), (value) => parsePrice(formatPrice(value)) === value),
    { seed: 1 },
  );
});

test('a division rounds halves up', () => {
  assert.equal(divideRounded(price('0.0001'), 2, price('0.0001')), price('0.0001'));
  assert.equal(divideRounded(price('0.0001'), 3, price('0.0001')), 0n);
});
