import { Dictionary, Layout, type FieldDefinition, type Member } from './dictionary.js';
import { sessionLayer, type FixVersion } from './session-layer.js';
import { STANDARD_FIELDS, type FieldTable } from './standard-fields.js';

/** Names of a field's codes: `{ Buy: '1', Sell: '2' }`. */
export type Codes = Readonly<Record<string, string | number>>;

/**
 * Messages by name: MsgType, then the fields in order. `!` marks a required field, and brackets after a count
 * field hold its group: `ClOrdID! NoPartyIDs!(PartyID! PartyRole) Price`.
 */
export type MessageTable = Readonly<Record<string, readonly [msgType: string, fields: string]>>;

export interface Declaration {
  readonly version: FixVersion;
  readonly applVerId?: string;
  /** Fields beyond the standard ones. One with a standard field's tag takes its place. */
  readonly fields?: FieldTable;
  readonly codes?: Readonly<Record<string, Codes>>;
  /** Fields whose codes are named but not enforced by the session. */
  readonly open?: readonly string[];
  readonly extensions?: readonly string[];
  /** In place of the version's standard header. */
  readonly header?: string;
  readonly trailer?: string;
  /** The application messages, and any session message that differs from the standard's. */
  readonly messages: MessageTable;
}

/** Builds a venue's dictionary on its version's session layer. It holds only the fields that its messages use. */
export function declareDictionary(declaration: Declaration): Dictionary {
  const session = sessionLayer(declaration.version);
  const table: FieldTable = { ...STANDARD_FIELDS, ...declaration.fields };
  const codes = { ...session.codes, ...declaration.codes };
  const open = [...session.open, ...(declaration.open ?? [])];
  const used = new Map<number, FieldDefinition>();

  function field(name: string): FieldDefinition {
    const row = table[name];
    if (!row) throw new Error(`The dictionary uses the field ${name}, which is not declared`);
    const [tag, type] = row;
    const values = codes[name] && new Map(Object.entries(codes[name]).map(([label, code]) => [`${code}`, label]));
    const extension = declaration.extensions?.includes(name);
    if (!used.has(tag)) used.set(tag, { tag, name, type, values, open: open.includes(name), extension });
    return used.get(tag)!;
  }

  function layout(tokens: string[]): Layout {
    const members: Member[] = [];
    for (let token = tokens.shift(); token && token !== ')'; token = tokens.shift()) {
      const member = { field: field(token.replace(/[!(]/g, '')), required: token.includes('!') };
      members.push({ ...member, group: token.endsWith('(') ? layout(tokens) : undefined });
    }
    return new Layout(members);
  }

  const parse = (text: string): Layout => layout(text.match(/\w+!?\(?|\)/g) ?? []);
  const messages = Object.entries({ ...session.messages, ...declaration.messages }).map(
    ([name, [msgType, fields]]) => ({ name, msgType, body: parse(fields) }),
  );
  const [header, trailer] = [
    parse(declaration.header ?? session.header),
    parse(declaration.trailer ?? session.trailer),
  ];
  const { version: beginString, applVerId } = declaration;
  return new Dictionary({ beginString, applVerId, header, trailer, messages, fields: [...used.values()] });
}

/** Looks up a name by its code. */
export function namesOf<T extends Codes>(codes: T): ReadonlyMap<string | undefined, keyof T> {
  return new Map(Object.entries(codes).map(([name, code]) => [`${code}`, name]));
}
