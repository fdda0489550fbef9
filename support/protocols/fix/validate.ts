import type { Dictionary, FieldDefinition, Layout } from './dictionary.js';
import { FORMAT_OF_TYPE } from './formats.js';
import type { FixMessage } from './message.js';
import { SessionRejectReason as Reason, Tag } from './standard-fields.js';

export interface Violation {
  /** A SessionRejectReason. */
  readonly reason: number;
  readonly tag?: number;
  readonly text: string;
}

export type UnknownFields = 'reject' | 'ignore';

/** The first way in which a message departs from the dictionary, if any. */
export function validate(dictionary: Dictionary, message: FixMessage, unknown: UnknownFields): Violation | undefined {
  const body = dictionary.messages.get(message.msgType)?.body;
  if (!body)
    return { reason: Reason.InvalidMsgType, tag: Tag.MsgType, text: `MsgType ${message.msgType} is not known` };
  return new Walk(dictionary, message, body, unknown).run();
}

/** One pass over a message's fields. */
class Walk {
  private at = 0;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly message: FixMessage,
    private readonly body: Layout,
    private readonly unknown: UnknownFields,
  ) {}

  run(): Violation | undefined {
    const { index } = this.message;
    const parts = [this.dictionary.header, this.body, this.dictionary.trailer];
    const seen: boolean[][] = [[], [], []];
    let current = 0;
    while (this.at < index.length) {
      const tag = index[this.at]!;
      let part = current;
      let position = parts[part]!.positions.get(tag);
      if (position === undefined) {
        part = parts.findIndex((layout) => layout.positions.has(tag));
        position = parts[part]?.positions.get(tag);
      }
      let violation: Violation | undefined;
      if (position === undefined) violation = this.stranger(tag);
      else if (seen[part]![position])
        violation = this.fault(Reason.TagAppearsMoreThanOnce, tag, 'appears more than once');
      else if (part < current)
        violation = this.fault(Reason.TagOutOfOrder, tag, 'breaks the order header, body, trailer');
      else {
        current = part;
        seen[part]![position] = true;
        violation = this.member(parts[part]!, position);
      }
      if (violation) return violation;
    }
    return this.missing(parts[0]!, seen[0]!) ?? this.missing(this.body, seen[1]!);
  }

  private member(layout: Layout, position: number): Violation | undefined {
    const { field, group } = layout.members[position]!;
    const violation = this.value(field);
    const stated = group ? Number(this.message.valueAt(this.at)) : 0;
    this.at += 3;
    if (violation || !group) return violation;
    return this.group(field.tag, group, stated);
  }

  private group(countTag: number, layout: Layout, stated: number): Violation | undefined {
    const { index } = this.message;
    let seen: boolean[] = [];
    let entries = 0;
    let last = -1;
    let incomplete: Violation | undefined;
    while (this.at < index.length) {
      const tag = index[this.at]!;
      const position = layout.positions.get(tag);
      if (position === undefined && this.isKnown(tag)) break;
      if (position === 0) {
        if (entries++ > 0) incomplete ??= this.missing(layout, seen);
        seen = [];
      } else if (position !== undefined && (entries === 0 || position <= last)) {
        return this.fault(Reason.GroupFieldsOutOfOrder, tag, `is out of order in ${this.dictionary.label(countTag)}`);
      }
      if (position !== undefined) seen[(last = position)] = true;
      const violation = position === undefined ? this.stranger(tag) : this.member(layout, position);
      if (violation) return violation;
    }
    if (entries !== stated)
      return this.fault(Reason.IncorrectNumInGroup, countTag, `is ${stated}, but ${entries} entries follow`);
    return incomplete ?? (entries > 0 ? this.missing(layout, seen) : undefined);
  }

  private isKnown(tag: number): boolean {
    const { header, trailer } = this.dictionary;
    return this.body.allTags.has(tag) || header.allTags.has(tag) || trailer.allTags.has(tag);
  }

  /** A tag that has no place where it stands. */
  private stranger(tag: number): Violation | undefined {
    this.at += 3;
    if (tag <= 0) return this.fault(Reason.InvalidTagNumber, tag, 'is not a valid tag number');
    if (this.isKnown(tag)) return this.fault(Reason.GroupFieldsOutOfOrder, tag, 'stands outside its repeating group');
    if (this.unknown === 'ignore') return undefined;
    return this.dictionary.fields.has(tag)
      ? this.fault(Reason.TagNotDefinedForMessageType, tag, 'does not belong to this message type')
      : this.fault(Reason.InvalidTagNumber, tag, 'is not defined');
  }

  private value({ tag, type, values, open }: FieldDefinition): Violation | undefined {
    const { message, at } = this;
    const start = message.index[at + 1]!;
    const end = message.index[at + 2]!;
    if (start === end) return this.fault(Reason.TagWithoutValue, tag, 'has no value');
    const format = FORMAT_OF_TYPE.get(type);
    if (format && !format.accepts(message.bytes, start, end)) {
      return this.fault(Reason.IncorrectDataFormat, tag, `is "${message.valueAt(at)}", not ${format.description}`);
    }
    if (!values || open) return undefined;
    const value = message.valueAt(at);
    if (values.has(value) || (type === 'INT' && values.has(`${Number(value)}`))) return undefined;
    if (type.startsWith('MULTIPLE') && value.split(' ').every((each) => values.has(each))) return undefined;
    return this.fault(Reason.ValueIncorrect, tag, `is "${value}", not one of ${[...values.keys()].join(', ')}`);
  }

  private missing({ members }: Layout, seen: readonly boolean[]): Violation | undefined {
    for (let position = 0; position < members.length; position++) {
      const { required, field } = members[position]!;
      if (required && !seen[position]) return this.fault(Reason.RequiredTagMissing, field.tag, 'is required');
    }
    return undefined;
  }

  private fault(reason: number, tag: number, text: string): Violation {
    return { reason, tag, text: `${this.dictionary.label(tag)} ${text}` };
  }
}
