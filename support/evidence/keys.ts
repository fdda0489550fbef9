import { createHash, createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto';
import { InputError } from '../input/input-error.js';
import { readTextFile } from '../input/text-file.js';

function readKey(path: string, create: (pem: string) => KeyObject, wanted: string): KeyObject {
  const pem = readTextFile(path);
  try {
    const key = create(pem);
    if (key.asymmetricKeyType === 'ed25519') return key;
  } catch {
    // OpenSSL's own words would help nobody.
  }
  throw new InputError(`${path} is not ${wanted}`);
}

export function readSigningKey(path: string): KeyObject {
  const help = 'Make one with: openssl genpkey -algorithm ed25519 -out key.pem';
  return readKey(path, createPrivateKey, `an Ed25519 private key in PEM form, without a passphrase. ${help}`);
}

export function readPublicKey(path: string): KeyObject {
  const help = 'The signer makes one with: openssl pkey -in key.pem -pubout -out public.pem';
  return readKey(path, createPublicKey, `an Ed25519 public key in PEM form. ${help}`);
}

export function publicKeyOf(key: KeyObject): KeyObject {
  return key.type === 'public' ? key : createPublicKey(key);
}

/** The SHA-256 of the public key in DER form. */
export function fingerprintOf(key: KeyObject): string {
  return createHash('sha256')
    .update(publicKeyOf(key).export({ type: 'spki', format: 'der' }))
    .digest('hex');
}
