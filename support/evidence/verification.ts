import { createPublicKey, verify, type KeyObject } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../input/input-error.js';
import { fingerprintOf } from './keys.js';
import { filesIn, hashOf, MANIFEST, MANIFEST_FORMAT, manifestText, SIGNATURE, type Manifest } from './manifest.js';
import { RECORD, TRAFFIC } from './record-files.js';

export interface Discrepancy {
  readonly file: string;
  readonly problem: string;
}

export interface Verification {
  readonly discrepancies: readonly Discrepancy[];
  readonly manifest?: Manifest;
  /** The fingerprint of the key whose signature holds. */
  readonly signer?: string;
}

const MANIFEST_SCHEMA = z.object({
  format: z.number(),
  sealedAt: z.iso.datetime(),
  signedBy: z.string().optional(),
  files: z.record(z.string(), z.string()).refine((files) => RECORD in files),
});

function parseManifest(bytes: Buffer): Manifest | undefined {
  try {
    return MANIFEST_SCHEMA.parse(JSON.parse(bytes.toString()));
  } catch {
    return undefined;
  }
}

function compareFiles(folder: string, { files }: Manifest): Discrepancy[] {
  const listed = new Map(Object.entries(files));
  const present = new Set(filesIn(folder));
  return [...new Set([...listed.keys(), ...present])].flatMap((file) => {
    if (!present.has(file)) return { file, problem: 'was removed' };
    if (!listed.has(file)) return { file, problem: 'was added' };
    return hashOf(join(folder, file)) === listed.get(file) ? [] : { file, problem: 'was changed' };
  });
}

function signerOf(folder: string, bytes: Buffer, { signedBy }: Manifest): string | Discrepancy | undefined {
  const signed = existsSync(join(folder, SIGNATURE));
  if (signedBy === undefined) return signed ? { file: SIGNATURE, problem: 'was added' } : undefined;
  if (!signed) return { file: SIGNATURE, problem: 'was removed' };
  try {
    const key = createPublicKey(signedBy);
    if (verify(null, bytes, key, readFileSync(join(folder, SIGNATURE)))) return fingerprintOf(key);
  } catch {
    // A key that cannot be read is one more way for the manifest to have been changed.
  }
  return { file: MANIFEST, problem: `does not match ${SIGNATURE}: one of them was changed` };
}

/** Compares a folder with its manifest. With a key, that key must have signed it. */
export function verifyRecord(folder: string, key?: KeyObject): Verification {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(`${folder} is not a folder`);
  if (!existsSync(join(folder, MANIFEST))) {
    if (!existsSync(join(folder, RECORD))) throw new InputError(`${folder} holds no run record`);
    return { discrepancies: [{ file: MANIFEST, problem: 'was removed, or the run was killed before it was written' }] };
  }
  const bytes = readFileSync(join(folder, MANIFEST));
  const manifest = parseManifest(bytes);
  if (!manifest) return { discrepancies: [{ file: MANIFEST, problem: 'was changed, and cannot be read' }] };
  if (manifest.format > MANIFEST_FORMAT)
    throw new InputError(`${join(folder, MANIFEST)} has format ${manifest.format}, which needs a later venuecert`);
  const discrepancies = compareFiles(folder, manifest);
  if (manifestText(manifest) !== bytes.toString())
    return { discrepancies: [...discrepancies, { file: MANIFEST, problem: 'was changed' }] };
  const signer = signerOf(folder, bytes, manifest);
  if (typeof signer === 'object') return { manifest, discrepancies: [...discrepancies, signer] };
  if (key && signer !== fingerprintOf(key)) {
    const problem = signer ? `was signed by another key, ${signer}` : 'is not signed';
    discrepancies.push({ file: MANIFEST, problem });
  }
  return { manifest, discrepancies, signer };
}

/** For whatever builds on a record: a new manifest must not make an altered one look untouched. */
export function requireIntact(folder: string): Verification {
  if (!existsSync(join(folder, MANIFEST))) return { discrepancies: [] };
  const verification = verifyRecord(folder);
  const broken = verification.discrepancies.find(({ file }) => [RECORD, TRAFFIC, MANIFEST, SIGNATURE].includes(file));
  if (broken) throw new InputError(`The record cannot be trusted: ${join(folder, broken.file)} ${broken.problem}`);
  return verification;
}
