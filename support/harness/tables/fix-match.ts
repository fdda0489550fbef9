import type { Frame } from '../../net/frame.js';
import type { Dictionary, FieldDefinition } from '../../protocols/fix/dictionary.js';
import { isNumberType } from '../../protocols/fix/formats.js';
import type { FixMessage } from '../../protocols/fix/message.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { sameDecimal } from '../../values/price.js';
import type { Difference } from '../problems.js';
import { cellMatches, cellOf, describeRow, shown, type Naming, type Row } from './cells.js';
import { codeOf, fieldOf, messageOf } from './fix-fields.js';

export interface MatchContext extends Naming {
  readonly dictionary: Dictionary;
  /** The scenario's name for the order that a message is about. */
  orderOf(message: FixMessage): string | undefined;
}

/** A group's entries as `BRK1/C/1, EMCF/C/21`, and a field that repeats as `a, b`. */
function textOf(
  dictionary: Dictionary,
  message: FixMessage,
  { tag }: FieldDefinition,
  cell: string,
): string | undefined {
  const entries = /[^/]\/[^/]/.test(cell) && !cell.startsWith('/') ? dictionary.entries(message, tag) : [];
  const values =
    entries.length > 0
      ? entries.map((entry) =>
          entry
            .fields()
            .map(([, value]) => value)
            .join('/'),
        )
      : message.all(tag);
  return values.length > 0 ? values.join(', ') : undefined;
}

function sameValues(field: FieldDefinition, expected: string, actual: string): boolean {
  if (expected === actual) return true;
  const [wanted, got] = [expected.split(', '), actual.split(', ')];
  const same = (value: string, index: number): boolean =>
    isNumberType(field.type) ? sameDecimal(codeOf(field, value), got[index]!) : codeOf(field, value) === got[index];
  return wanted.length === got.length && wanted.every(same);
}

function nameOf(dictionary: Dictionary, msgType: string): string {
  return dictionary.messages.get(msgType)?.name ?? `MsgType ${msgType}`;
}

export function describeExpected(row: Row): string {
  const rest = describeRow(row.filter(([heading]) => heading !== 'message'));
  return `${cellOf(row, 'message') ?? 'Execution Report'}${rest && ` with ${rest}`}`;
}

export function describeMessage(dictionary: Dictionary, { fix }: Frame): string {
  const text = fix?.get(Tag.Text);
  return `${nameOf(dictionary, fix?.msgType ?? '')}${text ? ` ("${text}")` : ''}`;
}

/** The first way in which a message differs from a row. A row without a `message` column is an Execution Report. */
export function differenceFrom(row: Row, frame: Frame, context: MatchContext): Difference | undefined {
  const { dictionary } = context;
  const message = frame.fix!;
  const named = cellOf(row, 'message');
  const msgType = named === undefined ? MsgType.ExecutionReport : messageOf(dictionary, named).msgType;
  const expected = describeExpected(row);
  if (message.msgType !== msgType) return { expected, actual: describeMessage(dictionary, frame), field: Tag.MsgType };
  // Names take their values only if the whole row fits.
  const naming = { labels: new Map(context.labels), prefix: context.prefix };
  for (const [heading, cell] of row) {
    if (heading === 'message') continue;
    if (heading === 'order') {
      const order = context.orderOf(message);
      if (order === cell) continue;
      return { expected, actual: `It is about ${order ? `order ${order}` : 'another order'}`, field: Tag.ClOrdID };
    }
    const field = fieldOf(dictionary, heading);
    const actual = textOf(dictionary, message, field, cell);
    if (cellMatches(cell, actual, naming, (a, b) => sameValues(field, a, b))) continue;
    const meaning = field.values?.get(actual ?? '');
    const value = actual === undefined ? 'absent' : meaning ? `${actual} (${meaning})` : actual;
    return {
      expected,
      actual: `${describeMessage(dictionary, frame)} whose ${dictionary.label(field.tag)} is ${value}, not ${shown(cell, naming)}`,
      field: field.tag,
    };
  }
  for (const [label, value] of naming.labels) context.labels.set(label, value);
  return undefined;
}
