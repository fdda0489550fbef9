import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, InputError } from '../../input/input-error.js';
import { packagePath } from '../../input/package-root.js';
import type { VenueProfile, VenueSetup } from '../../venues/common/profile.js';
import { quickFixFiles } from './quickfix.js';
import { settingsFile } from './settings-file.js';

const INSTRUMENTS = 'instruments.csv';

/** A connection pack's files, by their paths within it. */
export function packFiles(profile: VenueProfile, setup: VenueSetup): Record<string, string> {
  const instruments = packagePath('fixtures', profile.name, INSTRUMENTS);
  return {
    'venuecert.yaml': settingsFile(profile, setup),
    ...(existsSync(instruments) && { [INSTRUMENTS]: readFileSync(instruments, 'utf8') }),
    ...quickFixFiles(setup),
    ...setup.pack?.files?.(),
  };
}

function isThere(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}`);
  }
}

/** Writes all of the files, or none of them if one is there already. Returns their paths. */
export function writePack(folder: string, files: Readonly<Record<string, string>>, overwrite: boolean): string[] {
  const placed = Object.entries(files).map(([name, text]) => ({ path: join(folder, name), text }));
  const taken = placed.filter(({ path }) => isThere(path));
  if (taken.length > 0 && !overwrite) {
    throw new InputError([
      ...taken.map(({ path }) => `${path} is there already`),
      'Nothing was written. Choose another folder, or give --force to overwrite.',
    ]);
  }
  for (const { path, text } of placed) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    } catch (error) {
      throw new InputError(`Cannot write ${path}: ${causeOf(error)}`);
    }
  }
  return placed.map(({ path }) => path);
}
