import type { DecodedField, WireFormat } from '../../../net/frame.js';
import type { Dictionary } from '../../../protocols/fix/dictionary.js';
import { FixReader } from '../../../protocols/fix/reader.js';
import { MsgType, Tag } from '../../../protocols/fix/standard-fields.js';

const SECRETS: ReadonlySet<number> = new Set([Tag.Password, Tag.NewPassword]);
const MASK = '***';

export function fixWire(dictionary: Dictionary): WireFormat {
  function decodeField([tag, value]: readonly [number, string]): DecodedField {
    const field = dictionary.fields.get(tag);
    const meaning = tag === Tag.MsgType ? dictionary.messages.get(value)?.name : field?.values?.get(value);
    return { tag, name: field?.name ?? `Tag ${tag}`, value: SECRETS.has(tag) ? MASK : value, meaning };
  }

  return {
    protocol: 'fix',
    reader(emit) {
      const reader = new FixReader({
        message: (fix) => emit({ kind: 'message', bytes: fix.bytes, fix }),
        garbled: ({ bytes, fields, text }) => emit({ kind: 'garbled', bytes, fix: fields, problem: text }),
      });
      return (chunk) => reader.push(chunk);
    },
    loginOf: ({ fix }) => fix?.get(Tag.SenderCompID),
    decode({ kind, bytes, fix }) {
      const name = dictionary.messages.get(fix?.msgType ?? '')?.name ?? `MsgType ${fix?.msgType}`;
      const raw = bytes.toString('latin1').replace(/((?:^|[\x01|])(?:554|925)=)[^\x01]*/g, `$1${MASK}`);
      return {
        title: kind === 'garbled' ? 'Garbled bytes' : name,
        fields: fix?.fields().map(decodeField) ?? [],
        raw: raw.replaceAll('\x01', '|'),
      };
    },
    isRoutine: ({ kind, fix }) =>
      kind === 'message' && (fix?.msgType === MsgType.Heartbeat || fix?.msgType === MsgType.TestRequest),
  };
}
