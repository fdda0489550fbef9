import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { readCsvTable } from '../../input/csv-table.js';
import { packagePath } from '../../input/package-root.js';

type Row = z.ZodObject & z.ZodType<{ readonly symbol: string }>;

const builtIn = new Map<string, readonly unknown[]>();

/** The `instruments` setting: the name of a CSV file, or its rows. */
export function instrumentsSetting<R extends Row>(row: R): z.ZodType<string | z.output<R>[]> {
  return z.union([z.string(), z.array(row)]).default([]);
}

/** The scenarios trade a venue's built-in instruments, so a user's are added to them. */
export function listInstruments<R extends Row>(
  configuration: Configuration,
  venue: string,
  row: R,
  given: string | readonly z.output<R>[],
): z.output<R>[] {
  const own = typeof given === 'string' ? readCsvTable(configuration.resolve(['instruments'], given), row) : given;
  if (!builtIn.has(venue)) builtIn.set(venue, readCsvTable(packagePath('fixtures', venue, 'instruments.csv'), row));
  const all = [...(builtIn.get(venue) as z.output<R>[]), ...own];
  return [...new Map(all.map((each) => [each.symbol, each])).values()];
}
