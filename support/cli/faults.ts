import { InputError } from '../input/input-error.js';
import { planted } from '../venues/common/faults/fault.js';
import type { VenueProfile, VenueSetup } from '../venues/common/profile.js';

export const FAULT_HELP = 'plant a fault in the simulator; simulate --list-faults names them';

export async function withFault(profile: VenueProfile, setup: VenueSetup, name?: string): Promise<VenueSetup> {
  if (name === undefined) return setup;
  const fault = (await profile.faults?.())?.find((each) => each.name === name);
  if (!fault)
    throw new InputError(
      `${profile.name} has no fault "${name}". To list them: venuecert simulate ${profile.name} --list-faults`,
    );
  const unmet = fault.needs?.(setup);
  if (unmet) throw new InputError(`The fault ${name} cannot show with these settings: ${unmet}`);
  return planted(setup, fault.quirk);
}

export async function listFaults(profiles: readonly VenueProfile[]): Promise<void> {
  const rows: string[][] = [];
  for (const profile of profiles)
    for (const { name, rule, what, advisory } of (await profile.faults?.()) ?? [])
      rows.push([profile.name, name, rule, advisory ? `${what} (advisory)` : what]);
  const widths = [0, 1, 2].map((column) => Math.max(...rows.map((row) => row[column]!.length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '));
  process.stdout.write(`${lines.join('\n')}\n`);
}
