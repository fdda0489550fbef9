// Works on text, because a garbled message has no fields to go by and its password must not show either.

export const MASK = '***';

/** Password, NewPassword and their encrypted forms, and SecureData. */
const SECRET_TAGS: ReadonlySet<number> = new Set([554, 925, 1402, 1404, 91]);
/** Before FIX 4.3, a Logon carries its password in RawData. */
const RAW_DATA = 96;

const MAY_HOLD_SECRET = /(?:554|925|\x01(?:91|96|1402|1404))=/;
const PASSWORDS = /((?:^|[\x01|]|\^A)(?:554|925)=)[^\x01]+/g;
const SECRET_DATA = /\x01(90|95|1401|1403)=(\d{1,7})\x01(91|96|1402|1404)=/g;
const BODY_LENGTH = /^(8=[^\x01]*\x019=)(\d{1,9})(?=\x01)/;
const CHECK_SUM = /(?<=\x0110=)\d{3}(?=\x01$)/;

export function isSecret(tag: number, msgType: string): boolean {
  return SECRET_TAGS.has(tag) || (tag === RAW_DATA && msgType === 'A');
}

/** For text that may quote a message, as the Text of a Logout can. */
export function maskText(text: string): string {
  return text.replace(PASSWORDS, `$1${MASK}`);
}

function sumOf(text: string): number {
  return Buffer.from(text, 'latin1').reduce((sum, byte) => sum + byte, 0);
}

/** Hides a message's secrets. BodyLength and CheckSum move with the change, so each stays as right or wrong as it was. */
export function maskSecrets(bytes: Buffer, msgType: string): Buffer {
  const original = bytes.toString('latin1');
  if (!MAY_HOLD_SECRET.test(original)) return bytes;
  let text = original;
  for (const { 0: opening, 2: length, 3: tag, index } of original.matchAll(SECRET_DATA)) {
    if (!isSecret(Number(tag), msgType)) continue;
    const [start, end] = [index + opening.length, Math.min(text.length, index + opening.length + Number(length))];
    text = text.slice(0, start) + '*'.repeat(end - start) + text.slice(end);
  }
  text = maskText(text);
  if (text === original) return bytes;
  const growth = text.length - original.length;
  text = text.replace(BODY_LENGTH, (_, opening: string, length: string) => opening + (Number(length) + growth));
  const shift = sumOf(text) - sumOf(original);
  text = text.replace(CHECK_SUM, (sum) =>
    Number(sum) > 255 ? sum : `${(Number(sum) + shift) & 0xff}`.padStart(3, '0'),
  );
  return Buffer.from(text, 'latin1');
}
