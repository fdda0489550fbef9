import { once } from 'node:events';
import { Option, type Command } from 'commander';
import { WebConsole } from '../console/console.js';
import { rulesIn, scenariosOf } from '../harness/catalogue.js';
import { writeReadyFile } from '../harness/ready-file.js';
import { openSandbox } from '../harness/sandbox.js';
import { MARKET_MODES, type MarketMode } from '../venues/common/background.js';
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

interface Flags extends VenueFlags, PortFlags {
  readonly market: MarketMode;
}

async function action(venue: string, flags: Flags): Promise<void> {
  const profile = venueNamed(venue);
  const rules = rulesIn(scenariosOf(profile), 'member');
  const signal = interruption();
  const setup = profile.configure(configurationFrom(profile, flags), false);
  let page: WebConsole | undefined;
  const sandbox = await openSandbox({
    profile,
    setup,
    seed: flags.seed,
    market: flags.market,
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
    if (flags.market !== 'quiet')
      print(`  The market is ${flags.market}. To have the same one again: --seed ${flags.seed}`);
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
    .addOption(new Option('--market <mode>', 'what other firms do').choices(MARKET_MODES).default('quiet'))
    .addHelpText('after', '\nExample:\n  venuecert serve equiduct --ports auto --ready-file ready.json')
    .action(action);
  withPortFlags(withVenueFlags(command));
}
