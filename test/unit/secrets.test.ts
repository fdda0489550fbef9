import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scrubber } from '../../support/evidence/secrets.js';
import { decode } from '../../support/protocols/fix/reader.js';
import { maskSecrets } from '../../support/protocols/fix/secrets.js';
import { framed } from '../support/fix-text.js';

const masked = (text, msgType = 'A') => maskSecrets(Buffer.from(text, 'latin1'), msgType);

test('a masked message is the one that would have been sent with the mask for a password', () => {
  for (const password of ['x', 'hunter2', 'a'.repeat(200)]) {
    const logon = (old, fresh) => framed(`35=A|553=BRK1|554=${old}|925=${fresh}|108=30|`);
    assert.equal(masked(logon(password, 'new')).toString('latin1'), logon('***', '***'));
  }
});

test('RawData is a secret on a Logon alone, whatever bytes it holds', () => {
  assert.equal(decode(masked(framed('35=A|95=5|96=a|b=c|108=30|'))).get(96), '*****');
  assert.equal(decode(masked(framed('35=B|95=3|96=abc|'), 'B')).get(96), 'abc');
});

test('a garbled message stays garbled, and its password is masked all the same', () => {
  const logon = framed('35=A|554=hunter2|108=30|');
  for (const garbled of [
    logon.replace('108=30', '108=31'),
    logon.replace('9=', '9=1'),
    logon.replaceAll('\x01', '|'),
    logon.slice(0, 25),
  ]) {
    assert.doesNotMatch(masked(garbled).toString(), /hun/);
    assert.throws(() => decode(masked(garbled)));
  }
});

test('known secrets are masked in free text, and so is any value that is named like one', () => {
  const text = JSON.stringify(
    { error: 'Refused demo, token a.b+c; a demonstration', newPassword: 'x' },
    scrubber(['demo', 'a.b+c', '']),
  );
  assert.deepEqual(JSON.parse(text), { error: 'Refused ***, token ***; a demonstration', newPassword: '***' });
});
