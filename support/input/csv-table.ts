import { parse, type Info } from 'csv-parse/sync';
import type { z } from 'zod';
import { causeOf, InputError } from './input-error.js';
import { readTextFile } from './text-file.js';

const plain = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

function readRows(path: string): { record: string[]; info: Info }[] {
  const text = readTextFile(path);
  const count = (delimiter: string): number => text.split(delimiter).length;
  const delimiter = [',', ';', '\t'].reduce((best, each) => (count(each) > count(best) ? each : best));
  try {
    const options = {
      delimiter,
      info: true,
      trim: true,
      relax_column_count: true,
      skip_records_with_empty_values: true,
    };
    return parse(text, options) as unknown as { record: string[]; info: Info }[];
  } catch (error) {
    throw new InputError(`${path}: ${causeOf(error)}`);
  }
}

/** Finds the faults that lie between cells, or between rows. It is given only the cells that are right by themselves. */
export type RowCheck<Row> = (row: Partial<Row>) => Iterable<readonly [column: string, problem: string]>;

function headerFaults(header: readonly string[], columns: readonly (string | undefined)[], row: z.ZodObject): string[] {
  const missing = Object.entries<z.ZodType>(row.shape).filter(
    ([key, cell]) => !columns.includes(key) && !cell.safeParse(undefined).success,
  );
  return [
    ...header.flatMap((cell, at) => {
      if (!columns[at]) return cell === '' ? [] : `${cell}: there is no such column`;
      return columns.indexOf(columns[at]) < at ? `${cell}: this column comes twice` : [];
    }),
    ...missing.map(([key]) => `${key}: this column is missing`),
  ];
}

/** Reads a CSV file whose columns are a schema's keys, in any order and letter case. Lists every fault at once. */
export function readCsvTable<Row extends z.ZodObject>(
  path: string,
  row: Row,
  check?: RowCheck<z.output<Row>>,
): z.output<Row>[] {
  const keys = new Map(Object.keys(row.shape).map((key) => [plain(key), key]));
  const rows = readRows(path);
  // Spreadsheets often have a title above the header.
  const headerAt = rows.findIndex(({ record }) => record.filter((cell) => keys.has(plain(cell))).length >= 2);
  const header = rows[headerAt];
  if (!header) throw new InputError(`${path}: no header row with the columns ${[...keys.values()].join(', ')}`);
  const columns = header.record.map((cell) => keys.get(plain(cell)));
  const faults = headerFaults(header.record, columns, row).map((fault) => `${path}:${header.info.lines}: ${fault}`);
  const table = rows.slice(headerAt + 1).flatMap(({ record, info }) => {
    if (record.slice(columns.length).some((cell) => cell !== '')) {
      faults.push(`${path}:${info.lines}: ${record.length} cells, but the header has ${columns.length}`);
      return [];
    }
    const cells = Object.fromEntries(columns.flatMap((key, at) => (key && record[at] ? [[key, record[at]]] : [])));
    const result = row.safeParse(cells);
    const right = (): object =>
      Object.fromEntries(
        Object.entries<z.ZodType>(row.shape).map(([key, cell]) => [key, cell.safeParse(cells[key]).data]),
      );
    const problems = [
      ...(result.error?.issues.map(({ path: [key], message }) => [String(key), message] as const) ?? []),
      ...(check?.(result.data ?? right()) ?? []),
    ];
    for (const [key, problem] of problems) {
      if (!columns.includes(key) && Object.hasOwn(row.shape, key)) continue;
      faults.push(`${path}:${info.lines}: ${key}: ${problem}, but found "${cells[key] ?? ''}"`);
    }
    return result.success ? [result.data] : [];
  });
  if (faults.length > 0) throw new InputError(faults);
  return table;
}
