import { placeholders } from '../../protocols/fix/conform.js';
import type { Dictionary, Layout, Member } from '../../protocols/fix/dictionary.js';
import { isDecimalType } from '../../protocols/fix/formats.js';
import type { Field, Fields } from '../../protocols/fix/message.js';
import { Tag } from '../../protocols/fix/standard-fields.js';
import type { Random } from '../../values/random.js';
import type { Micros } from '../../values/time.js';
import { NotApplicable } from '../problems.js';
import { innerMessage } from './damage.js';

/** A message before it is framed. The header begins with BeginString and MsgType. */
export interface Draft {
  readonly header: Fields;
  readonly body: Fields;
}

export interface Context {
  readonly dictionary: Dictionary;
  readonly layout: Layout;
  readonly random: Random;
  readonly now: Micros;
}

type Variation = (draft: Draft, context: Context) => Partial<Draft>;

function undefinedField({ dictionary }: Context): Field {
  let tag = 4999;
  while (dictionary.fields.has(tag)) tag--;
  return [tag, 'X'];
}

function need(layout: Layout, tag: number, name: string): void {
  if (!layout.positions.has(tag)) throw new NotApplicable(`The dictionary has no ${name} there`);
}

function encodedText(text: string): Variation {
  return ({ header, body }, { layout, dictionary }) => {
    need(layout, Tag.EncodedText, 'EncodedText');
    need(dictionary.header, Tag.MessageEncoding, 'MessageEncoding');
    const bytes = Buffer.from(text).toString('latin1');
    return {
      header: [...header, [Tag.MessageEncoding, 'UTF-8']],
      body: [...body, [Tag.Text, 'See EncodedText'], [Tag.EncodedTextLen, `${bytes.length}`], [Tag.EncodedText, bytes]],
    };
  };
}

/** The body in the runs that must stay together: a whole group, or data with its length. */
function runsOf(body: Fields, { layout, dictionary }: Context): Field[][] {
  const runs: Field[][] = [];
  for (const field of body) {
    const first = runs.at(-1)?.[0]![0] ?? 0;
    const joins = layout.group(first)?.allTags.has(field[0]) ?? dictionary.dataFields.get(first) === field[0];
    if (joins) runs.at(-1)!.push(field);
    else runs.push([field]);
  }
  return runs;
}

/** Rewrites the message's first group. It gets one if it has none. */
function regrouped(write: (countTag: number, entries: Field[][], context: Context) => Fields): Variation {
  return ({ body }, context) => {
    const runs = runsOf(body, context);
    const groups = context.layout.members.filter(({ group }) => group && group.members.length > 1);
    const runOf = ({ field }: Member): Field[] | undefined => runs.find((run) => run[0]![0] === field.tag && run[2]);
    const member = groups.find(runOf) ?? groups[0];
    if (!member) throw new NotApplicable('The dictionary has no repeating group there');
    const own = runOf(member);
    const { members } = member.group!;
    const made = members
      .filter(({ required }, at) => required || at < 2)
      .flatMap((each) => placeholders(each, context.now));
    const entries: Field[][] = [];
    for (const field of own?.slice(1) ?? made) {
      if (field[0] === members[0]!.field.tag) entries.push([]);
      entries.at(-1)!.push(field);
    }
    const others = runs.filter((run) => run[0]![0] !== member.field.tag);
    return { body: [...write(member.field.tag, entries, context), ...others.flat()] };
  };
}

function counted(countTag: number, entries: readonly Fields[], count = entries.length): Fields {
  return [[countTag, `${count}`], ...entries.flat()];
}

/** Rewrites each value whose type fits. */
function respelt(fits: (type: string) => boolean, spell: (value: string) => string): Variation {
  return ({ header, body }, { dictionary }) => {
    const each = ([tag, value]: Field): Field => [
      tag,
      fits(dictionary.fields.get(tag)?.type ?? '') ? spell(value) : value,
    ];
    return { header: header.map(each), body: body.map(each) };
  };
}

function fractionDigits(digits: number): [string, Variation] {
  const spell = (stamp: string): string =>
    stamp.slice(0, 17) + (digits > 0 ? `.${`${stamp.slice(18)}123456789`.slice(0, digits)}` : '');
  const variation: Variation = (draft, context) => {
    const { header, body } = respelt((type) => type === 'UTCTIMESTAMP', spell)(draft, context);
    // A venue that writes nanoseconds in the body has fixed the width there.
    return draft.body.some(([, value]) => /:\d\d\.\d{9}$/.test(value)) ? { header } : { header, body };
  };
  return [`timestamps of ${digits} fraction digits`, variation];
}

/** Well-framed messages that are unusual or invalid, on any dictionary, as scenarios word them after "with". */
export const VARIATIONS: Readonly<Record<string, Variation>> = {
  'another BeginString': ({ header: [, ...rest] }, { dictionary }) => ({
    header: [[Tag.BeginString, dictionary.beginString === 'FIX.4.2' ? 'FIX.4.4' : 'FIX.4.2'], ...rest],
  }),
  'an undefined tag': ({ body }, context) => ({ body: [...body, undefinedField(context)] }),
  'a repeated tag': ({ body }) => ({ body: [...body, body.at(-1)!] }),
  'a header field after the body': ({ header, body }) => ({
    header: header.filter(([tag]) => tag !== Tag.SendingTime),
    body: [...body, ...header.filter(([tag]) => tag === Tag.SendingTime)],
  }),
  'its body shuffled': ({ body }, context) => ({ body: context.random.shuffled(runsOf(body, context)).flat() }),
  'a wrong group count': regrouped((tag, entries) => counted(tag, entries, entries.length + 1)),
  'a group entry that starts with its second field': regrouped((tag, [first, ...rest]) =>
    counted(tag, [[first![1]!, first![0]!, ...first!.slice(2)], ...rest]),
  ),
  'a group of 60 entries': regrouped((tag, entries) =>
    counted(tag, [...entries, ...Array<Fields>(60).fill(entries.at(-1)!)].slice(0, 60)),
  ),
  'an undefined tag inside a group': regrouped((tag, [first, ...rest], context) =>
    counted(tag, [[...first!, undefinedField(context)], ...rest, rest.at(-1) ?? first!]),
  ),
  'a whole message in XmlData': ({ header }, { dictionary }) => {
    need(dictionary.header, Tag.XmlData, 'XmlData');
    const inner = innerMessage(dictionary.beginString);
    return { header: [...header, [Tag.XmlDataLen, `${inner.length}`], [Tag.XmlData, inner]] };
  },
  'SOH in EncodedText': encodedText('a\x0110=000\x0134=1\x01'),
  'UTF-8 in EncodedText': encodedText('Größe 注文 €'),
  'a Latin-1 pound sign in Text': ({ body }, { layout }) => {
    need(layout, Tag.Text, 'Text');
    return { body: [...body.filter(([tag]) => tag !== Tag.Text), [Tag.Text, 'Fee \xa35']] };
  },
  'zeros around every decimal': respelt(isDecimalType, (value) =>
    value.replace(
      /^(-?)(\d*)\.?(\d*)$/,
      (_, sign: string, whole: string, part: string) => `${sign}000${whole}.${part}0`,
    ),
  ),
  ...Object.fromEntries([0, 3, 6, 9].map(fractionDigits)),
};
