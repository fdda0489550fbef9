import { createHash, sign, type KeyObject } from 'node:crypto';
import { closeSync, lstatSync, openSync, readdirSync, readlinkSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publicKeyOf } from './keys.js';

export const MANIFEST = 'manifest.json';
export const SIGNATURE = 'manifest.sig';
export const MANIFEST_FORMAT = 1;

export interface Manifest {
  readonly format: number;
  readonly sealedAt: string;
  /** The signer's public key, in PEM form. */
  readonly signedBy?: string;
  /** The SHA-256 of every file, by its path within the folder. */
  readonly files: Readonly<Record<string, string>>;
}

/** The text ends with a digest of the rest, so that even without a signature a slip of the hand in it shows. */
export function manifestText({ format, sealedAt, signedBy, files }: Manifest): string {
  const content = { format, sealedAt, signedBy, files };
  const digest = createHash('sha256').update(JSON.stringify(content)).digest('hex');
  return `${JSON.stringify({ ...content, digest }, null, 2)}\n`;
}

const block = Buffer.allocUnsafe(1 << 20);

/** Links are not followed, and nothing but a plain file is opened: a pipe would never end. */
export function hashOf(path: string): string {
  const hash = createHash('sha256');
  const stats = lstatSync(path);
  if (!stats.isFile()) return stats.isSymbolicLink() ? `link to ${readlinkSync(path)}` : 'not a file';
  const file = openSync(path, 'r');
  try {
    for (let size = readSync(file, block); size > 0; size = readSync(file, block)) hash.update(block.subarray(0, size));
  } finally {
    closeSync(file);
  }
  return hash.digest('hex');
}

/** All that a manifest covers: every file at any depth, but for the manifest and its signature. */
export function filesIn(folder: string, within = ''): string[] {
  return readdirSync(join(folder, within), { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? filesIn(folder, `${within}${entry.name}/`) : within + entry.name))
    .filter((name) => name !== MANIFEST && name !== SIGNATURE)
    .sort();
}

export function seal(folder: string, key?: KeyObject): void {
  const manifest: Manifest = {
    format: MANIFEST_FORMAT,
    sealedAt: new Date().toISOString(),
    signedBy: key && publicKeyOf(key).export({ type: 'spki', format: 'pem' }).toString(),
    files: Object.fromEntries(filesIn(folder).map((name) => [name, hashOf(join(folder, name))])),
  };
  const bytes = Buffer.from(manifestText(manifest));
  if (key) writeFileSync(join(folder, SIGNATURE), sign(null, bytes, key));
  writeFileSync(join(folder, MANIFEST), bytes);
}
