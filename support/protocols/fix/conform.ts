import type { Micros } from '../../values/time.js';
import type { Dictionary, FieldDefinition, Layout, Member } from './dictionary.js';
import { FORMAT_OF_TYPE } from './formats.js';
import type { Field, Fields } from './message.js';
import { formatTimestamp } from './timestamp.js';

// Messages for a dictionary that is not known in advance.

/** Any valid value, for a field that must be there but says nothing. */
export function placeholder({ type, values }: FieldDefinition, now: Micros): string {
  const [code] = values?.keys() ?? [];
  const stamp = formatTimestamp(now, 0);
  const byType: Record<string, string> = {
    BOOLEAN: 'N',
    CURRENCY: 'EUR',
    COUNTRY: 'DE',
    EXCHANGE: 'XOFF',
    DATA: 'X',
    MONTHYEAR: stamp.slice(0, 6),
    UTCTIMESTAMP: stamp,
    TZTIMESTAMP: `${stamp}Z`,
    UTCTIMEONLY: stamp.slice(9),
    TZTIMEONLY: `${stamp.slice(9)}Z`,
  };
  if (type.includes('DATE')) return stamp.slice(0, 8);
  return code ?? byType[type] ?? (FORMAT_OF_TYPE.has(type) ? '1' : 'NA');
}

/** One member of a layout. A group gets a single entry. */
export function placeholders({ field, group }: Member, now: Micros): Field[] {
  if (!group) return [[field.tag, placeholder(field, now)]];
  const members = group.members.filter(({ required }, position) => required || position === 0);
  return [[field.tag, '1'], ...members.flatMap((member) => placeholders(member, now))];
}

function fitted({ members }: Layout, values: ReadonlyMap<number, string>, now: Micros): Fields {
  return members.flatMap((member): Field[] => {
    const value = member.group ? undefined : values.get(member.field.tag);
    if (value !== undefined) return [[member.field.tag, value]];
    return member.required ? placeholders(member, now) : [];
  });
}

/** The plain fields that this message type has room for, and placeholders for what else it requires. */
export function conform(dictionary: Dictionary, msgType: string, fields: Fields, now: Micros): Fields {
  const body = dictionary.messages.get(msgType)?.body;
  return body ? fitted(body, new Map(fields), now) : fields;
}
