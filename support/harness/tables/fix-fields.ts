import type { Dictionary, FieldDefinition, MessageDefinition } from '../../protocols/fix/dictionary.js';
import type { Field, Fields } from '../../protocols/fix/message.js';
import { NONE, sameName, valueOf, type Naming, type Row } from './cells.js';

/** A heading is a field's name or its tag. */
export function fieldOf(dictionary: Dictionary, heading: string): FieldDefinition {
  if (/^-?\d+$/.test(heading))
    return dictionary.fields.get(+heading) ?? { tag: +heading, name: heading, type: 'STRING' };
  const field = dictionary.fieldNamed(heading === 'Parties' ? 'NoPartyIDs' : heading);
  if (!field) throw new Error(`The dictionary has no field ${heading}`);
  return field;
}

export function messageOf(dictionary: Dictionary, name: string): MessageDefinition {
  const message = dictionary.messageNamed(name);
  if (!message) throw new Error(`The dictionary has no message ${name}`);
  return message;
}

/** The code behind a value's name, or the value itself. */
export function codeOf({ values }: FieldDefinition, value: string): string {
  if (!values || values.has(value)) return value;
  return [...values].find(([, name]) => sameName(name, value))?.[0] ?? value;
}

/**
 * Lays a row over a message's fields. A repeating group is replaced whole, with entries written as
 * `BRK1/C/1, EMCF/C/21`. A heading that comes again adds its field again.
 */
export function overlay(dictionary: Dictionary, msgType: string, fields: Fields, row: Row, naming: Naming): Fields {
  let result = [...fields];
  const given = new Set<number>();
  for (const [heading, cell] of row) {
    const field = fieldOf(dictionary, heading);
    const group = dictionary.messages.get(msgType)?.body.group(field.tag);
    let added: Field[] = cell === NONE ? [] : [[field.tag, codeOf(field, valueOf(cell, naming))]];
    // A group of one field has no slash to tell its entries from a count, so they are given by name.
    const isEntries = cell.includes('/') || (group?.members.length === 1 && /^[A-Z]/.test(cell));
    if (group && isEntries) {
      const entries = cell.split(/, */).map((entry) =>
        entry.split('/').flatMap((value, index): Field[] => {
          const member = group.members[index]!.field;
          return value === '' ? [] : [[member.tag, codeOf(member, valueOf(value, naming))]];
        }),
      );
      added = [[field.tag, `${entries.length}`], ...entries.flat()];
    }
    const at = given.has(field.tag) ? -1 : result.findIndex(([tag]) => tag === field.tag);
    given.add(field.tag);
    if (at < 0) result.push(...added);
    else {
      const replacesGroup = group && (cell === NONE || isEntries);
      const rest = result.slice(at + 1).filter(([tag]) => !(replacesGroup && group.allTags.has(tag)));
      result = [...result.slice(0, at), ...added, ...rest];
    }
  }
  return result;
}
