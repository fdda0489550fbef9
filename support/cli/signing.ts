import type { KeyObject } from 'node:crypto';
import { isAbsolute, relative, sep } from 'node:path';
import type { Command } from 'commander';
import { readSigningKey } from '../evidence/keys.js';
import { InputError } from '../input/input-error.js';

export interface SigningFlags {
  readonly signKey?: string;
}

export function withSigningFlag(command: Command): Command {
  return command.option('--sign-key <file>', "sign the record's manifest with this Ed25519 private key (PEM)");
}

/** Read before the work starts, so that a bad key costs nothing. */
export function signingKeyFrom({ signKey }: SigningFlags, out: string): KeyObject | undefined {
  if (signKey === undefined) return undefined;
  const path = relative(out, signKey);
  if (path.split(sep)[0] !== '..' && !isAbsolute(path))
    throw new InputError(`Keep ${signKey} outside ${out}: whoever is given the record would have the private key`);
  return readSigningKey(signKey);
}
