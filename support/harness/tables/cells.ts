// The notation of table cells, which docs/scenarios.md explains.

export const NONE = '(none)';

/** A table's row, as pairs of heading and cell. Blank cells say nothing, and are left out. */
export type Row = readonly (readonly [heading: string, cell: string])[];

export interface Naming {
  readonly labels: Map<string, string>;
  readonly prefix: string;
}

/** A table headed `field | value` is one row, written downwards. */
export function rowsOf([headings = [], ...rest]: readonly (readonly string[])[]): Row[] {
  const rows: Row[] =
    headings.join() === 'field,value'
      ? [rest.map(([heading = '', cell = '']) => [heading, cell])]
      : rest.map((cells) => cells.map((cell, column) => [headings[column]!, cell]));
  return rows.map((row) => row.filter(([, cell]) => cell !== ''));
}

export function cellOf(row: Row, heading: string): string | undefined {
  return row.find(([each]) => each === heading)?.[1];
}

export function describeRow(row: Row): string {
  return row.map(([heading, cell]) => `${heading} ${cell}`).join(', ');
}

/** Turns `\n`, `\r` and `\xNN` into the bytes that they stand for. */
export function unescaped(text: string): string {
  return text.replace(/\\(n|r|x[0-9a-fA-F]{2})/g, (_, code: string) =>
    code === 'n' ? '\n' : code === 'r' ? '\r' : String.fromCharCode(parseInt(code.slice(1), 16)),
  );
}

/** What a cell stands for, in a message to be sent. */
export function valueOf(cell: string, { labels, prefix }: Naming): string {
  if (cell === '(empty)') return '';
  const request = /^"(\w+)"$/.exec(cell)?.[1];
  if (request) return labels.get(cell) ?? prefix + request;
  if (!/^\{[\w ]+\}$/.test(cell)) return unescaped(cell);
  if (!labels.has(cell)) throw new Error(`No earlier step has given ${cell} a value`);
  return labels.get(cell)!;
}

/** Whether a value is what a cell expects. A name in braces takes the first value that it meets. */
export function cellMatches(
  cell: string,
  actual: string | undefined,
  naming: Naming,
  same: (a: string, b: string) => boolean,
): boolean {
  if (cell === NONE || actual === undefined) return cell === NONE && actual === undefined;
  if (cell === '(any)') return actual !== '';
  if (cell.startsWith('not ')) return !cellMatches(cell.slice(4), actual, naming, same);
  if (/^\/.+\/$/.test(cell)) return new RegExp(cell.slice(1, -1)).test(actual);
  if (/^\{[\w ]+\}$/.test(cell) && !naming.labels.has(cell)) naming.labels.set(cell, actual);
  return same(valueOf(cell, naming), actual);
}

/** A cell as a failure shows it: with the value behind a name. */
export function shown(cell: string, { labels }: Naming): string {
  return labels.has(cell) ? `${cell} (${labels.get(cell)})` : cell;
}

/** Spaces, underscores and letter case do not matter in a name. */
export function sameName(a: string, b: string): boolean {
  const plain = (name: string): string => name.replace(/[ _/]/g, '').toLowerCase();
  return plain(a) === plain(b);
}
