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

/** Reads a CSV file whose columns are a schema's keys, in any order and letter case. Lists every fault at once. */
export function readCsvTable<Row extends z.ZodObject>(path: string, row: Row): z.output<Row>[] {
  const keys = new Map(Object.keys(row.shape).map((key) => [plain(key), key]));
  const rows = readRows(path);
  // Spreadsheets often have a title above the header.
  const headerAt = rows.findIndex(({ record }) => record.filter((cell) => keys.has(plain(cell))).length >= 2);
  const header = rows[headerAt];
  if (!header) throw new InputError(`${path}: no header row with the columns ${[...keys.values()].join(', ')}`);
  const columns = header.record.map((cell) => keys.get(plain(cell)));
  const faults = header.record.flatMap((cell, at) =>
    cell !== '' && !columns[at] ? `${path}:${header.info.lines}: ${cell}: there is no such column` : [],
  );
  const table = rows.slice(headerAt + 1).flatMap(({ record, info }) => {
    if (record.slice(columns.length).some((cell) => cell !== '')) {
      faults.push(`${path}:${info.lines}: ${record.length} cells, but the header has ${columns.length}`);
      return [];
    }
    const cells = Object.fromEntries(columns.flatMap((key, at) => (key && record[at] ? [[key, record[at]]] : [])));
    const result = row.safeParse(cells);
    for (const {
      path: [key],
      message,
    } of result.error?.issues ?? []) {
      faults.push(`${path}:${info.lines}: ${String(key)}: ${message}, but found "${cells[String(key)] ?? ''}"`);
    }
    return result.success ? [result.data] : [];
  });
  if (faults.length > 0) throw new InputError(faults);
  return table;
}
