import { Mismatch } from '../problems.js';

type Entry = Readonly<Record<string, unknown>>;

/** A market control command that answers with a list under its own name: these entries, in these columns. */
export function expectListed(command: string, answer: unknown, rows: readonly Entry[]): void {
  const columns = Object.keys(rows[0] ?? {});
  const describe = (entries: readonly Entry[]): string =>
    entries.map((entry) => columns.map((column) => `${column} ${String(entry[column])}`).join(', ')).join('; ') ||
    'none';
  const listed = (answer as Readonly<Record<string, Entry[] | undefined>> | undefined)?.[command] ?? [];
  if (describe(listed) === describe(rows)) return;
  throw new Mismatch({ expected: `The ${command} are: ${describe(rows)}`, actual: describe(listed) });
}
