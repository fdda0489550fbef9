import { z } from 'zod';
import type { Configuration } from '../../input/configuration.js';
import { readCsvTable, type RowCheck } from '../../input/csv-table.js';
import { InputError } from '../../input/input-error.js';
import { packagePath } from '../../input/package-root.js';

type Row = z.ZodObject & z.ZodType<{ readonly symbol: string }>;

const builtIn = new Map<string, readonly unknown[]>();

/** Holds the place of the setting `instruments` in a venue's schema. `listInstruments` reads it. */
export const instrumentsSetting = z.unknown().optional();

/** The name of a CSV file, or its rows. */
function readOwn<R extends Row>(configuration: Configuration, row: R, check: RowCheck<z.output<R>>): z.output<R>[] {
  const given = configuration.parse(z.object({ instruments: instrumentsSetting })).instruments;
  if (typeof given === 'string') return readCsvTable(configuration.resolve(['instruments'], given), row, check);
  const list = z.array(row, { error: "expected a CSV file's name, or a list of instruments" });
  const { instruments } = configuration.parse(z.object({ instruments: list.default([]) }));
  const faults = instruments.flatMap((each, at) =>
    [...check(each)].map(([field, problem]) => configuration.fault(['instruments', at, field], problem)),
  );
  if (faults.length > 0) throw new InputError(faults);
  return instruments;
}

/** The scenarios trade a venue's built-in instruments, so a user's are added to them. Lists every fault at once. */
export function listInstruments<R extends Row>(
  configuration: Configuration,
  venue: string,
  row: R,
  check?: RowCheck<z.output<R>>,
): z.output<R>[] {
  const symbols = new Set<string>();
  const own = readOwn(configuration, row, function* (each) {
    if (each.symbol && symbols.has(each.symbol)) yield ['symbol', 'expected a symbol that no earlier row has'];
    if (each.symbol) symbols.add(each.symbol);
    yield* check?.(each) ?? [];
  });
  if (!builtIn.has(venue)) builtIn.set(venue, readCsvTable(packagePath('fixtures', venue, 'instruments.csv'), row));
  const all = [...(builtIn.get(venue) as z.output<R>[]), ...own];
  return [...new Map(all.map((each) => [each.symbol, each])).values()];
}
