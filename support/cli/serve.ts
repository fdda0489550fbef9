import { once } from 'node:events';
import type { Command } from 'commander';
import { WebConsole } from '../console/console.js';
import { rulesIn, scenariosOf } from '../harness/catalogue.js';
import { writeReadyFile } from '../harness/ready-file.js';
import { openSandbox } from '../harness/sandbox.js';
import { venueNamed } from '../venues/registry.js';
import { interruption } from './exit.js';
import {
  configurationFrom,
  listeningOf,
  VENUE_NAMES,
  withPortFlags,
  withVenueFlags,
  type PortFlags,
  type VenueFlags,
} from './options.js';
import { print, printEndpoints, printFinding } from './output.js';

async function action(venue: string, flags: VenueFlags & PortFlags): Promise<void> {
  const profile = venueNamed(venue);
  const rules = rulesIn(scenariosOf(profile), 'member');
  const signal = interruption();
  const setup = profile.configure(configurationFrom(profile, flags), false);
  let page: WebConsole | undefined;
  const sandbox = await openSandbox({
    profile,
    setup,
    seed: flags.seed,
    listening: listeningOf(flags, setup),
    found: (finding) => (page?.found(finding), printFinding(finding, rules)),
  });
  try {
    if (flags.readyFile) writeReadyFile(flags.readyFile, sandbox.ready);
    const { url, token } = sandbox.ready.control!;
    page = new WebConsole({ ...sandbox, title: profile.title, rules, token });
    print(`${profile.title} is listening. Ctrl-C stops it.`);
    printEndpoints(sandbox.ready);
    print(`  Market control: ${url}, token ${token}`, `  Console: ${page.link}`);
    if (!signal.aborted) await once(signal, 'abort');
  } finally {
    sandbox.close();
  }
}

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('Run a sandbox venue, and print each finding as it happens')
    .argument('<venue>', VENUE_NAMES)
    .addHelpText('after', '\nExample:\n  venuecert serve equiduct --ports auto --ready-file ready.json')
    .action(action);
  withPortFlags(withVenueFlags(command));
}
