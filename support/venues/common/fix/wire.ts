import type { DecodedField, Frame, WireFormat } from '../../../net/frame.js';
import type { Dictionary } from '../../../protocols/fix/dictionary.js';
import { FixReader } from '../../../protocols/fix/reader.js';
import { isSecret, MASK, maskSecrets, maskText } from '../../../protocols/fix/secrets.js';
import { MsgType, Tag } from '../../../protocols/fix/standard-fields.js';

function masked({ bytes, fix }: Frame): Buffer {
  return maskSecrets(bytes, fix?.msgType ?? '');
}

export function fixWire(dictionary: Dictionary): WireFormat {
  function decodeField([tag, value]: readonly [number, string], msgType: string): DecodedField {
    const field = dictionary.fields.get(tag);
    const meaning = tag === Tag.MsgType ? dictionary.messages.get(value)?.name : field?.values?.get(value);
    return { tag, name: field?.name ?? `Tag ${tag}`, value: isSecret(tag, msgType) ? MASK : maskText(value), meaning };
  }

  return {
    protocol: 'fix',
    reader(emit) {
      const reader = new FixReader(
        {
          message: (fix) => emit({ kind: 'message', bytes: fix.bytes, fix }),
          garbled: ({ bytes, fields, text }) => emit({ kind: 'garbled', bytes, fix: fields, problem: text }),
        },
        dictionary.dataFields,
      );
      return (chunk) => reader.push(chunk);
    },
    loginOf: ({ fix }) => fix?.get(Tag.SenderCompID),
    masked,
    decode(frame) {
      const { kind, fix } = frame;
      const name = dictionary.messages.get(fix?.msgType ?? '')?.name ?? `MsgType ${fix?.msgType}`;
      const raw = masked(frame).toString('latin1');
      return {
        title: kind === 'garbled' ? 'Garbled bytes' : name,
        fields: fix?.fields().map((field) => decodeField(field, fix.msgType)) ?? [],
        raw: raw.replaceAll('\x01', '|'),
      };
    },
    isRoutine: ({ kind, fix }) =>
      kind === 'message' && (fix?.msgType === MsgType.Heartbeat || fix?.msgType === MsgType.TestRequest),
  };
}
