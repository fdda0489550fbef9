import { FieldView, type FixMessage } from './message.js';
import { DATA_FIELDS } from './standard-fields.js';

export interface FieldDefinition {
  readonly tag: number;
  readonly name: string;
  readonly type: string;
  /** The allowed codes, each with its name. */
  readonly values?: ReadonlyMap<string, string>;
  /** Codes outside `values` pass validation, because the application has a rejection of its own for them. */
  readonly open?: boolean;
  /** Added by this project; the venue's document does not have it. */
  readonly extension?: boolean;
}

export interface Member {
  readonly field: FieldDefinition;
  readonly required: boolean;
  /** For a count field: the layout of each entry. */
  readonly group?: Layout;
}

/** The fields of a header, a body or a group entry, in order. */
export class Layout {
  /** Where each tag stands in `members`. */
  readonly positions: ReadonlyMap<number, number>;
  /** Its tags, with those of the groups inside it. */
  readonly allTags: ReadonlySet<number>;
  /** Validation keeps its tables here. */
  rules: object | undefined = undefined;

  constructor(readonly members: readonly Member[]) {
    this.positions = new Map(members.map(({ field }, position) => [field.tag, position]));
    this.allTags = new Set(members.flatMap(({ field, group }) => [field.tag, ...(group?.allTags ?? [])]));
  }

  /** The group with this count tag, at any depth. */
  group(countTag: number): Layout | undefined {
    const own = this.members[this.positions.get(countTag) ?? -1];
    return own ? own.group : this.members.find(({ group }) => group?.allTags.has(countTag))?.group?.group(countTag);
  }
}

export interface MessageDefinition {
  readonly msgType: string;
  readonly name: string;
  readonly body: Layout;
}

export interface DictionaryParts {
  readonly beginString: string;
  /** For FIXT.1.1: the DefaultApplVerID. */
  readonly applVerId?: string;
  readonly fields: readonly FieldDefinition[];
  readonly header: Layout;
  readonly trailer: Layout;
  readonly messages: readonly MessageDefinition[];
}

/** Each length field that stands directly before a data field. */
function dataPairs({ members }: Layout): [length: number, data: number][] {
  return members.flatMap(({ field, group }, position) => {
    const before = members[position - 1]?.field;
    if (group) return dataPairs(group);
    return field.type.endsWith('DATA') && before?.type === 'LENGTH'
      ? [[before.tag, field.tag] as [number, number]]
      : [];
  });
}

export class Dictionary {
  readonly beginString: string;
  readonly applVerId: string | undefined;
  readonly header: Layout;
  readonly trailer: Layout;
  readonly fields: ReadonlyMap<number, FieldDefinition>;
  readonly messages: ReadonlyMap<string, MessageDefinition>;
  /** Each length tag, with the data tag that it measures. */
  readonly dataFields: ReadonlyMap<number, number>;
  private readonly fieldNames: ReadonlyMap<string, FieldDefinition>;

  constructor(parts: DictionaryParts) {
    this.beginString = parts.beginString;
    this.applVerId = parts.applVerId;
    this.header = parts.header;
    this.trailer = parts.trailer;
    this.fields = new Map(parts.fields.map((field) => [field.tag, field]));
    this.fieldNames = new Map(parts.fields.map((field) => [field.name, field]));
    this.messages = new Map(parts.messages.map((message) => [message.msgType, message]));
    const layouts = [parts.header, ...parts.messages.map(({ body }) => body)];
    this.dataFields = new Map([...DATA_FIELDS, ...layouts.flatMap(dataPairs)]);
  }

  fieldNamed(name: string): FieldDefinition | undefined {
    return this.fieldNames.get(name);
  }

  /** Spaces and letter case do not matter: `Execution Report` finds ExecutionReport. */
  messageNamed(name: string): MessageDefinition | undefined {
    const wanted = name.replace(/[ /]/g, '').toLowerCase();
    return [...this.messages.values()].find((message) => message.name.toLowerCase() === wanted);
  }

  /** `Price (44)`, for messages to people. */
  label(tag: number): string {
    const field = this.fields.get(tag);
    return field ? `${field.name} (${tag})` : `Tag ${tag}`;
  }

  /** The entries of a repeating group of the message or, for a nested group, of one of its entries. */
  entries(message: FixMessage, countTag: number, within: FieldView = message): FieldView[] {
    const body = this.messages.get(message.msgType)?.body;
    const layout = body?.group(countTag);
    const count = within.find(countTag);
    if (!body || !layout || count < 0) return [];
    const { bytes, index } = within;
    const entries: FieldView[] = [];
    const delimiter = layout.members[0]!.field.tag;
    let start = count + 3;
    let at = start;
    for (; at < within.to; at += 3) {
      const tag = index[at]!;
      // A tag that this message type does not know leaves the group open.
      if (!layout.allTags.has(tag) && (body.allTags.has(tag) || this.trailer.allTags.has(tag))) break;
      if (tag !== delimiter) continue;
      if (index[start] === delimiter && at > start) entries.push(new FieldView(bytes, index, start, at));
      start = at;
    }
    if (index[start] === delimiter && at > start) entries.push(new FieldView(bytes, index, start, at));
    return entries;
  }
}
