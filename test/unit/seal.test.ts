import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { seal } from '../../support/evidence/manifest.js';
import { requireIntact, verifyRecord } from '../../support/evidence/verification.js';
import { scratch } from '../support/command.js';

const [signer, stranger] = [generateKeyPairSync('ed25519'), generateKeyPairSync('ed25519')];

function sealed(key) {
  const folder = scratch({ 'record.jsonl': '{}\n', 'result.json': 'fail' });
  mkdirSync(join(folder, 'inner'));
  writeFileSync(join(folder, 'inner', 'file'), 'text');
  seal(folder, key);
  return { folder, at: (name) => join(folder, name) };
}

const problems = (folder, key) =>
  verifyRecord(folder, key).discrepancies.map(({ file, problem }) => `${file} ${problem}`);

const TAMPERINGS = [
  [(at) => writeFileSync(at('result.json'), 'pass'), /^result.json was changed$/],
  [(at) => appendFileSync(at('inner/file'), '\n'), /^inner\/file was changed$/],
  [(at) => rmSync(at('inner/file')), /^inner\/file was removed$/],
  [(at) => writeFileSync(at('inner/.hidden'), ''), /^inner\/.hidden was added$/],
  [(at) => writeFileSync(at('inner/manifest.json'), ''), /^inner\/manifest.json was added$/],
  [(at) => writeFileSync(at('__proto__'), ''), /^__proto__ was added$/],
  [(at) => renameSync(at('result.json'), at('other.json')), /^result.json was removed,other.json was added$/],
  [(at) => (rmSync(at('result.json')), symlinkSync('record.jsonl', at('result.json'))), /^result.json was changed$/],
  [(at) => rmSync(at('manifest.json')), /^manifest.json was removed/],
  [(at) => writeFileSync(at('manifest.json'), '{'), /^manifest.json was changed/],
  [(at) => appendFileSync(at('manifest.json'), ' '), /^manifest.json (was changed|does not match)/],
  [
    (at) => writeFileSync(at('manifest.json'), readFileSync(at('manifest.json'), 'utf8').replace(/"20\d\d-/, '"1999-')),
    /^manifest.json (was changed|does not match)/,
  ],
];

test('each change, removal and addition is named, signed or not', () => {
  for (const key of [undefined, signer.privateKey]) {
    assert.deepEqual(problems(sealed(key).folder), []);
    for (const [tamper, expected] of TAMPERINGS) {
      const { folder, at } = sealed(key);
      tamper(at);
      assert.match(problems(folder).join(), expected);
    }
  }
});

test('a signature holds only for its own key and manifest', () => {
  const { folder, at } = sealed(signer.privateKey);
  assert.deepEqual(problems(folder, signer.publicKey), []);
  assert.match(problems(folder, stranger.publicKey).join(), /signed by another key/);
  writeFileSync(at('result.json'), 'pass');
  const signature = readFileSync(at('manifest.sig'));
  seal(folder, signer.privateKey);
  writeFileSync(at('manifest.sig'), signature);
  assert.match(problems(folder).join(), /does not match manifest.sig/);
  rmSync(at('manifest.sig'));
  assert.deepEqual(problems(folder), ['manifest.sig was removed']);
});

test('a forger can seal the folder again, but not for the key', () => {
  const { folder, at } = sealed(signer.privateKey);
  writeFileSync(at('result.json'), 'pass');
  rmSync(at('manifest.sig'));
  seal(folder);
  assert.deepEqual([problems(folder), problems(folder, signer.publicKey)], [[], ['manifest.json is not signed']]);
});

test('nothing is built on a changed record, though a report may be made again', () => {
  const { folder, at } = sealed();
  rmSync(at('result.json'));
  requireIntact(folder);
  appendFileSync(at('record.jsonl'), '{}\n');
  assert.throws(() => requireIntact(folder), /record.jsonl was changed/);
});
