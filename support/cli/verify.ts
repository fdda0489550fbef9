import type { Command } from 'commander';
import { readPublicKey } from '../evidence/keys.js';
import { printable } from '../evidence/messages.js';
import { RECORD } from '../evidence/record-files.js';
import { verifyRecord } from '../evidence/verification.js';
import { counted, utc } from '../evidence/wording.js';
import { EXIT } from './exit.js';
import { print } from './output.js';

const UNSIGNED = [
  'The record is not signed. This rules out accidents only: whoever could change a file could also write a',
  'new manifest. It does not prove who ran the test, or that nobody altered the record on purpose.',
];

function action(folder: string, { key }: { key?: string }): void {
  const { discrepancies, manifest, signer } = verifyRecord(folder, key === undefined ? undefined : readPublicKey(key));
  if (!manifest || discrepancies.length > 0) {
    print(
      `NOT VERIFIED: ${folder}`,
      ...discrepancies.map(({ file, problem }) => `  ${printable(`${file} ${problem}`)}`),
    );
    process.exitCode = EXIT.fail;
    return;
  }
  print(
    `Untouched: all ${counted(Object.keys(manifest.files).length, 'file')} match the manifest of ${utc(manifest.sealedAt)}.`,
    `SHA-256 of ${RECORD}: ${manifest.files[RECORD]}`,
  );
  if (!signer) print(...UNSIGNED);
  else if (key) print(`Signed by the key in ${key}: ${signer}`);
  else
    print(
      `Signed by the key ${signer}`,
      "Anyone can make a key. To check whose it is, give the signer's public key with --key.",
    );
}

export function addVerify(program: Command): void {
  program
    .command('verify')
    .description('Check that no file of a run record was changed, removed or added')
    .argument('<dir>', "the run's folder")
    .option('--key <file>', 'also check that this Ed25519 public key (PEM) signed it')
    .addHelpText('after', '\nExample:\n  venuecert verify run --key public.pem')
    .action(action);
}
