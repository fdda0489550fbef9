import type { Dictionary, FieldDefinition, Layout } from './dictionary.js';
import { LayoutRules, type MemberRule } from './layout-rules.js';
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
  if (message.validAs === body) return undefined;
  const walk = new Walk(dictionary, message, body, unknown);
  const violation = walk.run();
  if (!violation && !walk.ignoredAny) message.validAs = body;
  return violation;
}

/** One pass over a message's fields. */
class Walk {
  ignoredAny = false;
  private at = 0;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly message: FixMessage,
    private readonly body: Layout,
    private readonly unknown: UnknownFields,
  ) {}

  run(): Violation | undefined {
    const { index } = this.message;
    const header = LayoutRules.of(this.dictionary.header).begin();
    const body = LayoutRules.of(this.body).begin();
    const parts = [header, body, LayoutRules.of(this.dictionary.trailer).begin()];
    let current = 0;
    let rules = header;
    while (this.at < index.length) {
      const tag = index[this.at]!;
      let part = current;
      let position = rules.positionOf(tag);
      for (let other = 0; position < 0 && other < parts.length; other++)
        position = parts[(part = other)]!.positionOf(tag);
      let violation: Violation | undefined;
      if (position < 0) violation = this.stranger(tag);
      else if (!parts[part]!.see(position))
        violation = this.fault(Reason.TagAppearsMoreThanOnce, tag, 'appears more than once');
      else if (part < current)
        violation = this.fault(Reason.TagOutOfOrder, tag, 'breaks the order header, body, trailer');
      else violation = this.member((rules = parts[(current = part)]!).members[position]!);
      if (violation) return violation;
    }
    return this.missing(header) ?? this.missing(body);
  }

  private member(rule: MemberRule): Violation | undefined {
    const { field, group } = rule;
    const violation = this.value(rule);
    const stated = group ? (this.message.intAt(this.at) ?? Number(this.message.valueAt(this.at))) : 0;
    this.at += 3;
    if (violation || !group) return violation;
    return this.group(field.tag, group, stated);
  }

  private group(countTag: number, entry: LayoutRules, stated: number): Violation | undefined {
    const { index } = this.message;
    let entries = 0;
    let last = -1;
    let incomplete: Violation | undefined;
    while (this.at < index.length) {
      const tag = index[this.at]!;
      const position = entry.positionOf(tag);
      if (position < 0 && this.isKnown(tag)) break;
      if (position === 0) {
        if (entries++ > 0) incomplete ??= this.missing(entry);
        entry.begin();
      } else if (position > 0 && (entries === 0 || position <= last)) {
        return this.fault(Reason.GroupFieldsOutOfOrder, tag, `is out of order in ${this.dictionary.label(countTag)}`);
      }
      if (position >= 0) entry.see((last = position));
      const violation = position < 0 ? this.stranger(tag) : this.member(entry.members[position]!);
      if (violation) return violation;
    }
    if (entries !== stated)
      return this.fault(Reason.IncorrectNumInGroup, countTag, `is ${stated}, but ${entries} entries follow`);
    return incomplete ?? (entries > 0 ? this.missing(entry) : undefined);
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
    this.ignoredAny = this.unknown === 'ignore';
    if (this.ignoredAny) return undefined;
    return this.dictionary.fields.has(tag)
      ? this.fault(Reason.TagNotDefinedForMessageType, tag, 'does not belong to this message type')
      : this.fault(Reason.InvalidTagNumber, tag, 'is not defined');
  }

  private value({ field, format, codes }: MemberRule): Violation | undefined {
    const { message, at } = this;
    const start = message.index[at + 1]!;
    const end = message.index[at + 2]!;
    if (start === end) return this.fault(Reason.TagWithoutValue, field.tag, 'has no value');
    if (format && !format.accepts(message.bytes, start, end)) {
      return this.fault(
        Reason.IncorrectDataFormat,
        field.tag,
        `is "${message.valueAt(at)}", not ${format.description}`,
      );
    }
    if (!codes || (end - start === 1 && codes[message.bytes[start]!] === 1)) return undefined;
    return this.code(field, message.valueAt(at));
  }

  private code({ tag, type, values }: FieldDefinition, value: string): Violation | undefined {
    if (!values || values.has(value) || (type === 'INT' && values.has(`${Number(value)}`))) return undefined;
    if (type.startsWith('MULTIPLE') && value.split(' ').every((each) => values.has(each))) return undefined;
    return this.fault(Reason.ValueIncorrect, tag, `is "${value}", not one of ${[...values.keys()].join(', ')}`);
  }

  private missing(layout: LayoutRules): Violation | undefined {
    const field = layout.firstMissing();
    return field && this.fault(Reason.RequiredTagMissing, field.tag, 'is required');
  }

  private fault(reason: number, tag: number, text: string): Violation {
    return { reason, tag, text: `${this.dictionary.label(tag)} ${text}` };
  }
}
