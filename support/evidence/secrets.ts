import { MASK } from '../protocols/fix/secrets.js';

const SECRET_NAME = /password|passphrase|token|secret/i;

/** For `JSON.stringify`: masks each value that is named like a secret. */
export function maskNamedSecrets(name: string, value: unknown): unknown {
  return typeof value === 'string' && SECRET_NAME.test(name) ? MASK : value;
}

/** Masks known secrets where free text repeats them, as a driver's error may. Part of a longer word is left alone. */
export function scrubber(secrets: readonly string[]): (name: string, value: unknown) => unknown {
  const quoted = secrets.filter(Boolean).map((secret) => secret.replace(/[^\w]/g, '\\$&'));
  const pattern = new RegExp(`(?<![A-Za-z0-9])(?:${quoted.join('|')})(?![A-Za-z0-9])`, 'g');
  return (name, value) =>
    maskNamedSecrets(name, typeof value === 'string' && quoted.length > 0 ? value.replace(pattern, MASK) : value);
}
