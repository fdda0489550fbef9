import { encode } from '../../protocols/fix/writer.js';

/** Changes a whole message as text, one character for each byte. */
type Damage = (message: string) => string;

/** Mends the CheckSum, so that only the intended fault remains. */
function summed(message: string): string {
  const summable = message.slice(0, -7);
  const sum = Buffer.from(summable, 'latin1').reduce((total, byte) => total + byte, 0) % 256;
  return `${summable}10=${`${sum}`.padStart(3, '0')}\x01`;
}

function lengthened(by: number): Damage {
  return (message) => summed(message.replace(/(?<=\x019=)\d+/, (length) => `${Number(length) + by}`));
}

/** The ways to garble a message, as scenarios word them after "with". */
export const DAMAGE: Readonly<Record<string, Damage>> = {
  'a wrong CheckSum': (message) =>
    message.replace(/\d{3}(?=\x01$)/, (sum) => `${(Number(sum) + 1) % 256}`.padStart(3, '0')),
  'a CheckSum of four digits': (message) => message.replace(/(?=\d{3}\x01$)/, '0'),
  'a BodyLength that is too short': lengthened(-7),
  'a BodyLength that is too long': lengthened(12),
  'MsgType out of third place': (message) => message.replace(/(35=[^\x01]*\x01)([^\x01]*\x01)/, '$2$1'),
  'a tag that is not a number': (message) => summed(message.replace('\x0149=', '\x014x=')),
  'its end cut off': (message) => message.slice(0, message.length >> 1),
  'noise before it': (message) => `noise\x01${message}`,
};

export function damaged(bytes: Buffer, how: string): Buffer {
  return Buffer.from(DAMAGE[how]!(bytes.toString('latin1')), 'latin1');
}

/** A message to hide in a data field. Read as the outer one, it would be wrong in every way. */
export function innerMessage(beginString: string): string {
  const fields = [
    [35, '8'],
    [34, '1'],
    [49, 'INNER'],
    [11, 'INNER'],
    [32, '7'],
    [31, '7'],
  ] as const;
  return encode(beginString, fields).toString('latin1');
}
