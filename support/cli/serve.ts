import { once } from 'node:events';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { WebConsole } from '../console/console.js';
import { printable } from '../evidence/messages.js';
import type { Finding, RuleEntry } from '../evidence/record.js';
import { rulesIn, scenariosOf } from '../harness/catalogue.js';
import { writeReadyFile } from '../harness/ready-file.js';
import { openSandbox, type Sandbox } from '../harness/sandbox/sandbox.js';
import { isoTime } from '../values/time.js';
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

const MAX_SPEED = 1_000_000;
const PRINTED_PER_SECOND = 5;

interface Flags extends VenueFlags, PortFlags {
  readonly market: MarketMode;
  readonly at?: string;
  readonly speed: number;
  readonly state?: string;
}

function parseSpeed(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) > MAX_SPEED)
    throw new InvalidArgumentError(`Expected a number from 0 to ${MAX_SPEED}.`);
  return Number(text);
}

/** A gateway that makes one mistake in every message must not bury the others, or hold up the venue. */
function printingAllowance(): (subject: string) => boolean {
  const counts = new Map<string, number>();
  setInterval(() => {
    for (const [subject, count] of counts)
      if (count > PRINTED_PER_SECOND) print(`    ${subject}: ${count - PRINTED_PER_SECOND} more in the last second`);
    counts.clear();
  }, 1000).unref();
  return (subject) => {
    const count = (counts.get(subject) ?? 0) + 1;
    counts.set(subject, count);
    return count <= PRINTED_PER_SECOND;
  };
}

function printTrouble(where: string, cause: unknown): void {
  if (cause instanceof Error)
    print(`A fault in venuecert (${printable(where)}). The sandbox goes on.`, ...`${cause.stack}`.split('\n'));
  else print(`Closed a connection (${printable(where)}). ${String(cause)}`);
}

function printOpening({ host, opening: { market, seed }, journal }: Sandbox): void {
  print(`  Market: ${market}, seed ${seed}, at ${isoTime(host.marketClock.now()).slice(0, 19)}Z`);
  if (journal?.resumed) print(`  Restored from ${journal.path}, with its own market, seed and time`);
  if (journal?.tornBytes) print(`  An unfinished last write of ${journal.tornBytes} bytes was dropped`);
}

async function action(venue: string, flags: Flags): Promise<void> {
  const profile = venueNamed(venue);
  // Reading the features takes longer than all the rest of starting, and a clean gateway never needs them.
  let read: RuleEntry[] | undefined;
  const rules = (): RuleEntry[] => (read ??= rulesIn(scenariosOf(profile), 'member'));
  const signal = interruption();
  const setup = profile.configure(configurationFrom(profile, flags), false);
  const mayPrint = printingAllowance();
  const listeners = [(finding: Finding): unknown => mayPrint(finding.rule) && printFinding(finding, rules())];
  const sandbox = await openSandbox({
    ...flags,
    profile,
    setup,
    listening: listeningOf(flags, setup),
    found: (finding) => listeners.forEach((listener) => listener(finding)),
    trouble: (where, cause) => mayPrint(cause instanceof Error ? 'Faults' : 'Limits') && printTrouble(where, cause),
  });
  try {
    const { url, token } = sandbox.ready.control!;
    const page = new WebConsole({ ...sandbox, title: profile.title, rules, token });
    listeners.push((finding) => page.found(finding));
    if (flags.readyFile) writeReadyFile(flags.readyFile, sandbox.ready);
    print(`${profile.title} is listening. Ctrl-C stops it.`);
    printEndpoints(sandbox.ready);
    printOpening(sandbox);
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
    .addOption(new Option('--market <mode>', 'what other firms do').choices(MARKET_MODES).default('quiet'))
    .option('--at <time>', 'start the market clock at this local time, such as 17:25 or "2025-06-12 08:55"')
    .option('--speed <n>', 'run the market clock n times as fast; 0 stops it', parseSpeed, 1)
    .option('--state <dir>', 'keep orders, trades and sessions here, across restarts')
    .addHelpText('after', '\nExample:\n  venuecert serve equiduct --market active --state sandbox')
    .action(action);
  withPortFlags(withVenueFlags(command));
}
