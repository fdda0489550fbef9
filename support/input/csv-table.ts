import { parse, type Info } from 'csv-parse/sync';
import type { z } from 'zod';
import { numberSpeller, respelt, takesNumbers } from './csv-cells.js';
import { causeOf, InputError, MAX_LISTED_FAULTS } from './input-error.js';
import { readTextFile } from './text-file.js';

const plain = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

/** In capitals it could be a symbol. */
const TOTALS = /^(Totals?|Grand [Tt]otal|Sum)$/;
const DOUBTFUL = 'expected a number whose decimal mark is plain (write it like 1250 or 1.2500)';

function readRows(path: string, isHeader: (cells: string[]) => boolean): { record: string[]; info: Info }[] {
  const text = readTextFile(path);
  // Below the header, commas may be decimal ones.
  const lines = text.split('\n', 100);
  const delimiter = [',', ';', '\t', '|'].find((each) => lines.some((line) => isHeader(line.split(each)))) ?? ',';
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
  const isHeader = (cells: string[]): boolean => cells.filter((cell) => keys.has(plain(cell))).length >= 2;
  const rows = readRows(path, isHeader);
  // Spreadsheets often have a title above the header.
  const headerAt = rows.findIndex(({ record }) => isHeader(record));
  const header = rows[headerAt];
  if (!header) throw new InputError(`${path}: no header row with the columns ${[...keys.values()].join(', ')}`);
  const columns = header.record.map((cell) => keys.get(plain(cell)));
  const faults = headerFaults(header.record, columns, row).map((fault) => `${path}:${header.info.lines}: ${fault}`);
  const body = rows.slice(headerAt + 1).filter(({ record }) => !TOTALS.test(record[0]!));
  const shape: Readonly<Record<string, z.ZodType>> = row.shape;
  const numeric = columns.map((key) => key !== undefined && takesNumbers(shape[key]!));
  const number = numberSpeller(body.flatMap(({ record }) => record.filter((_, at) => numeric[at])));
  const table = body.flatMap(({ record, info }) => {
    if (faults.length > MAX_LISTED_FAULTS) return [];
    if (record.slice(columns.length).some((cell) => cell !== '')) {
      faults.push(`${path}:${info.lines}: ${record.length} cells, but the header has ${columns.length}`);
      return [];
    }
    const cells: Record<string, string> = {};
    const doubtful: string[] = [];
    for (const [at, key] of columns.entries()) {
      const text = record[at]?.trim();
      if (!key || !text) continue;
      const spelt = numeric[at] ? number(text) : respelt(shape[key]!, text);
      if (spelt === undefined) doubtful.push(key);
      cells[key] = spelt ?? text;
    }
    const result = row.safeParse(cells);
    const right = (): object =>
      Object.fromEntries(Object.entries(shape).map(([key, cell]) => [key, cell.safeParse(cells[key]).data]));
    const problems = [
      ...doubtful.map((key) => [key, DOUBTFUL] as const),
      ...(result.error?.issues ?? [])
        .map(({ path: [key], message }) => [String(key), message] as const)
        .filter(([key]) => !doubtful.includes(key)),
      ...(check?.(result.data ?? right()) ?? []),
    ];
    for (const [key, problem] of problems) {
      if (!columns.includes(key) && Object.hasOwn(row.shape, key)) continue;
      faults.push(`${path}:${info.lines}: ${key}: ${problem}, but found "${record[columns.indexOf(key)] ?? ''}"`);
    }
    return result.success ? [result.data] : [];
  });
  if (faults.length > 0) throw new InputError(faults);
  return table;
}
