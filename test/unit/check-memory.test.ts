import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { decode } from '../../support/protocols/fix/reader.js';
import { TextSet } from '../../support/values/text-set.js';
import { SentMessages } from '../../support/venues/common/fix/checks/sent-messages.js';
import { RecentMap } from '../../support/venues/common/recent-map.js';
import { framed } from '../support/fix-text.js';

test('a TextSet knows what is new just as a Set does', () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '\0', '\xff'), maxLength: 6 }), {
    maxLength: 800,
    size: 'max',
  });
  const property = fc.property(texts, (given) => {
    const [packed, plain] = [new TextSet(), new Set()];
    // The first two have the same hash.
    for (const text of ['costarring', 'liquid', ...given])
      assert.equal(packed.add(text), plain.size < plain.add(text).size);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a RecentMap keeps its latest entries, and lets old ones go', () => {
  const map = new RecentMap(3);
  for (let key = 1; key <= 20; key++) {
    map.set(key, key * 10);
    for (let back = 0; back < Math.min(3, key); back++) assert.equal(map.get(key - back), (key - back) * 10);
    assert.equal(map.get(key - 6), undefined);
  }
  map.delete(18);
  assert.equal(map.get(18), undefined);
});

test('sent messages are found by number across gaps, for the latest 20,000 at least', () => {
  const sent = new SentMessages();
  const messages = [0, 1, 2].map((id) => decode(Buffer.from(framed(`35=D|11=${'x'.repeat(id + 1)}|`), 'latin1')));
  for (let count = 1; count <= 45_000; count++) sent.add(count * 2, messages[count % 3]);
  assert.deepEqual(
    [90_000, 89_998, 50_002, 89_999, 2].map((seqNum) => sent.get(seqNum)?.get(11)),
    ['x', 'xxx', 'xxx', undefined, undefined],
  );
});
