import { sameDecimal } from '../../values/price.js';
import type { FeedDialect } from '../../venues/common/feed.js';
import type { Difference } from '../problems.js';
import { cellMatches, cellOf, describeRow, sameName, shown, unescaped, type Naming, type Row } from './cells.js';

function sameValue(expected: string, actual: string): boolean {
  return expected === actual || (expected.includes('.') && sameDecimal(expected, actual));
}

/** The first way in which a feed's message differs from a row of its name and fields. */
export function differenceFromFields(
  row: Row,
  message: Buffer,
  dialect: FeedDialect,
  naming: Naming,
): Difference | undefined {
  const { title, fields } = dialect.decode(message);
  const expected = describeRow(row);
  if (!sameName(cellOf(row, 'message') ?? title, title)) return { expected, actual: title };
  for (const [heading, cell] of row) {
    if (heading === 'message') continue;
    const field = fields.find(({ name }) => sameName(name, heading));
    if (cellMatches(cell, field?.value, naming, sameValue)) continue;
    return {
      expected,
      actual: `${title} whose ${heading} is ${field?.value ?? 'absent'}, not ${shown(cell, naming)}`,
      field: field?.name,
    };
  }
  return undefined;
}

/**
 * Slices raw bytes by a table of `field`, `offset`, `length` and `bytes`, with no decoder involved. Bytes are
 * `"text"`, `0x` and hexadecimal digits, or a pattern or name. The rows must cover the whole message.
 */
export function differenceFromSlices(rows: readonly Row[], message: Buffer, naming: Naming): Difference | undefined {
  let end = 0;
  for (const row of rows) {
    const [field, offset, length, cell] = [
      cellOf(row, 'field'),
      Number(cellOf(row, 'offset')),
      Number(cellOf(row, 'length')),
      cellOf(row, 'bytes') ?? '',
    ];
    if (offset !== end) throw new Error(`${field} starts at offset ${offset}, but the field before it ends at ${end}`);
    const slice = message.subarray(offset, (end = offset + length));
    const hex = cell.startsWith('0x');
    const actual = hex ? `0x${slice.toString('hex')}` : `"${slice.toString('latin1')}"`;
    const fits = hex
      ? actual === cell.replaceAll(' ', '').toLowerCase()
      : cell.startsWith('"')
        ? actual === unescaped(cell)
        : cellMatches(cell, slice.toString('latin1'), naming, (a, b) => a === b);
    if (!fits)
      return { expected: `${field}, ${length} bytes at offset ${offset}, is ${shown(cell, naming)}`, actual, field };
  }
  return end === message.length
    ? undefined
    : { expected: `A message of ${end} bytes`, actual: `${message.length} bytes` };
}

/** The bytes that such a table lists, for sending. Each is `"text"`, or `0x` and hexadecimal digits. */
export function bytesFromSlices(rows: readonly Row[]): Buffer {
  return Buffer.concat(
    rows.map((row) => {
      const cell = cellOf(row, 'bytes') ?? '';
      return cell.startsWith('0x')
        ? Buffer.from(cell.slice(2).replaceAll(' ', ''), 'hex')
        : Buffer.from(unescaped(cell.slice(1, -1)), 'latin1');
    }),
  );
}
