import type { FixMessage } from '../../protocols/fix/message.js';
import { decode, type Garbled } from '../../protocols/fix/reader.js';
import { isSecret } from '../../protocols/fix/secrets.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { FieldWriter } from '../../protocols/fix/writer.js';

// A logger changes some messages on their way to the file. That is no fault of whoever sent them.

const FRAMING: ReadonlySet<number> = new Set([Tag.BeginString, Tag.BodyLength, Tag.CheckSum]);
const MASKED = /^(\*+|#+|x{3,}|[<[(].*[>\])]|redacted|hidden|masked|removed)$/i;

function decoded(bytes: Buffer): FixMessage | undefined {
  try {
    return decode(bytes);
  } catch {
    return undefined;
  }
}

function fieldsOf(bytes: Buffer): [number, string][] {
  return [...bytes.toString('latin1').matchAll(/(\d+)=([^\x01]*)\x01/g)].map(([, tag, value]) => [Number(tag), value!]);
}

function wasMasked({ bytes, cause }: Garbled, passwords: readonly string[]): boolean {
  const fields = fieldsOf(bytes);
  const valueOf = (wanted: number): string => fields.find(([tag]) => tag === wanted)?.[1] ?? '';
  const msgType = valueOf(Tag.MsgType);
  const secrets = fields.filter(([tag]) => isSecret(tag, msgType)).map(([, value]) => value);
  if (secrets.length > 0) return !secrets.every((secret) => passwords.includes(secret));
  if (fields.some(([, value]) => MASKED.test(value))) return true;
  // Some loggers take the field out.
  const missing = Number(valueOf(Tag.BodyLength)) - (bytes.length - 7 - bytes.indexOf('\x0135=') - 1);
  return (
    cause === 'BodyLength' && msgType === MsgType.Logon && valueOf(Tag.Username) !== '' && missing > '554=\x01'.length
  );
}

/** The message as it was sent, but for what was masked, if the logger is what spoiled it. `passwords` are real ones. */
export function repaired(garbled: Garbled, passwords: readonly string[]): FixMessage | undefined {
  const { bytes } = garbled;
  if (bytes.some((byte) => byte > 0x7f)) {
    const recoded =
      decoded(Buffer.from(bytes.toString('utf8'), 'latin1')) ?? decoded(Buffer.from(bytes.toString('latin1')));
    if (recoded) return recoded;
  }
  if (!wasMasked(garbled, passwords)) return undefined;
  const fields = fieldsOf(bytes);
  const body = fields.flatMap(([tag, value], index): [number, string][] => {
    if (FRAMING.has(tag)) return [];
    const next = fields[index + 1];
    // The length of a data field that was masked.
    if ([90, 95, 1401, 1403].includes(tag) && next?.[0] === tag + 1) return [[tag, `${next[1].length || 1}`]];
    return [[tag, value === '' && isSecret(tag, MsgType.Logon) ? '*' : value]];
  });
  return decoded(new FieldWriter().body(body).frame(fields[0]![1]));
}
