import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { classicBuilder } from '../evidence/allure/classic.js';
import { mergeRecords } from '../evidence/merge.js';
import { RECORD } from '../evidence/record-files.js';
import { REPORTS } from '../evidence/recorder.js';
import { writeReports } from '../evidence/reports.js';
import { requireIntact } from '../evidence/verification.js';
import { InputError } from '../input/input-error.js';
import { VENUES } from '../venues/registry.js';
import { EXIT } from './exit.js';
import { defaultOut } from './options.js';
import { print, printResult } from './output.js';
import { signingKeyFrom, withSigningFlag, type SigningFlags } from './signing.js';

interface Flags extends SigningFlags {
  readonly out?: string;
  readonly classic?: boolean;
}

async function action(folders: string[], flags: Flags): Promise<void> {
  const { out = folders.length === 1 ? folders[0]! : defaultOut('merged') } = flags;
  const inPlace = folders.some((folder) => resolve(folder) === resolve(out));
  const signKey = signingKeyFrom(flags, out);
  const classic = flags.classic ? classicBuilder() : undefined;
  const [first] = folders.map(requireIntact);
  if (inPlace && folders.length > 1)
    throw new InputError(`--out ${out} is one of the runs to merge: name a new folder`);
  if (inPlace && first!.signer && !signKey)
    throw new InputError(`${out} is signed, and new reports would void that. Give --sign-key, or --out for a copy`);
  if (!inPlace) {
    if (existsSync(join(out, RECORD))) print(`Replacing the record in ${out}.`);
    const order = VENUES.map(({ name }) => name);
    mergeRecords(folders, out, order);
  }
  const result = await writeReports(out, { signKey, classic });
  printResult(result, out);
  if (classic) print(`Classic: ${join(out, REPORTS.classic)}`);
  process.exitCode = EXIT[result.verdict];
}

export function addReport(program: Command): void {
  const command = program
    .command('report')
    .description("Rebuild a run's reports from its record, or merge several runs or shards into one")
    .argument('<dirs...>', "the runs' folders")
    .option('--out <dir>', 'where to write (default: in place for one run, a new folder in reports/ for several)')
    .option('--classic', 'also make the classic Allure report, which needs allure-commandline and Java')
    .addHelpText('after', '\nExample:\n  venuecert report shard-1 shard-2 --out whole')
    .action(action);
  withSigningFlag(command);
}
