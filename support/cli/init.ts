import { join } from 'node:path';
import type { Command } from 'commander';
import { packFiles, writePack } from '../harness/pack/pack.js';
import { venueNamed } from '../venues/registry.js';
import { configurationFrom, VENUE_NAMES, withOwnFlags, type VenueFlags } from './options.js';
import { print } from './output.js';

function action(venue: string, folder: string, flags: VenueFlags & { readonly force?: boolean }): void {
  const profile = venueNamed(venue);
  const setup = profile.configure(configurationFrom(profile, flags), true);
  const paths = writePack(folder, packFiles(profile, setup), flags.force ?? false);
  print(
    `Wrote a connection pack for ${profile.title}:`,
    ...paths.map((path) => `  ${path}`),
    '',
    'Start a sandbox, or a certification, and point your gateway at it:',
    ...['serve', 'certify'].map((name) => `  venuecert ${name} ${venue} --config ${join(folder, 'venuecert.yaml')}`),
  );
}

export function addInit(program: Command): void {
  const command = program
    .command('init')
    .description('Write a connection pack: configuration, instruments, and QuickFIX dictionaries and settings')
    .argument('<venue>', VENUE_NAMES)
    .argument('[dir]', 'where it goes', '.')
    .option('--force', 'overwrite files that are there already')
    .addHelpText('after', '\nExample:\n  venuecert init equiduct pack')
    .action(action);
  withOwnFlags(command);
}
