import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { rulesIn, scenariosOf } from '../harness/catalogue.js';
import { certify } from '../harness/certification.js';
import { Resumption } from '../harness/resumption.js';
import type { SeatChoice } from '../harness/seating.js';
import { InputError } from '../input/input-error.js';
import { venueNamed } from '../venues/registry.js';
import { EXIT, interruption } from './exit.js';
import {
  configurationFrom,
  defaultOut,
  listeningOf,
  VENUE_NAMES,
  withPortFlags,
  withVenueFlags,
  type PortFlags,
  type VenueFlags,
} from './options.js';
import { print, printAttempt, printEndpoints, printFinding, printResult } from './output.js';
import { signingKeyFrom, withSigningFlag, type SigningFlags } from './signing.js';
import { TerminalAttendant } from './terminal-attendant.js';

interface Flags extends VenueFlags, PortFlags, SigningFlags {
  readonly member?: SeatChoice['kind'];
  readonly driverCmd?: string;
  readonly tags?: string;
  readonly out?: string;
  readonly resume?: string;
}

function seatFrom({ driverCmd, member = driverCmd ? 'driver' : 'attended' }: Flags): SeatChoice {
  if (driverCmd && member !== 'driver') throw new InputError(`--driver-cmd needs --member driver, not ${member}`);
  if (member === 'attended') return { kind: member, attendant: new TerminalAttendant(process.stdin) };
  return member === 'driver' ? { kind: member, command: driverCmd } : { kind: member };
}

/** A resumed run keeps its folder and seed, and its seat and tags unless others are given. */
function resumedFlags(flags: Flags, { folder, choices, signed }: Resumption, seedGiven: boolean): Flags {
  if (flags.out !== undefined && resolve(flags.out) !== resolve(folder))
    throw new InputError(`--resume goes on in ${folder}, so leave out --out`);
  if (seedGiven && flags.seed !== choices.seed)
    throw new InputError(`${folder} has the seed ${choices.seed}, so leave out --seed`);
  if (signed && !flags.signKey)
    throw new InputError(`${folder} is signed, and resuming would void that. Give --sign-key`);
  const { member = flags.driverCmd ? undefined : choices.seat, tags = choices.tags } = flags;
  return { ...flags, member, tags, out: folder, seed: choices.seed ?? flags.seed };
}

async function action(venue: string, given: Flags, command: Command): Promise<void> {
  const resumption = given.resume === undefined ? undefined : new Resumption(given.resume);
  const flags = resumption ? resumedFlags(given, resumption, command.getOptionValueSource('seed') === 'cli') : given;
  const profile = venueNamed(venue);
  const configuration = configurationFrom(profile, flags);
  const setup = profile.configure(configuration, true);
  const { seed, tags, readyFile, out = defaultOut(venue) } = flags;
  const signKey = signingKeyFrom(flags, out);
  const seat = seatFrom(flags);
  const rules = rulesIn(scenariosOf(profile), 'member');
  let keys: string[] = [];
  const place = ({ path, line }: { path: string; line: number }): string =>
    `[${`${keys.indexOf(`${path}:${line}`) + 1}`.padStart(`${keys.length}`.length)}/${keys.length}] `;
  const result = await certify({
    ...{ profile, setup, seed, seat, tags, out, readyFile, configuration, resumption, signKey },
    listening: listeningOf(flags),
    signal: interruption(),
    listener: {
      ready(ready, scenarios) {
        keys = scenarios.map(({ path, line }) => `${path}:${line}`);
        print(
          `Certifying ${seat.kind === 'simulated' ? 'the simulated member' : 'a gateway'} on ${profile.title}: ${keys.length} scenarios.`,
        );
        if (seat.kind !== 'simulated') printEndpoints(ready);
        if (seat.kind === 'driver' && !seat.command)
          print(`Waiting for a driver at ${ready.driver!.url}?token=${ready.driver!.token}`);
      },
      started: (scenario) => seat.kind === 'attended' && print('', `${place(scenario)}${scenario.feature}`),
      finished: (scenario, attempt) => printAttempt(scenario, attempt, rules, place(scenario)),
      found: (finding) => printFinding(finding, rules),
    },
  });
  printResult(result, out);
  process.exitCode = EXIT[result.verdict];
}

export function addCertify(program: Command): void {
  const command = program
    .command('certify')
    .description("Run a venue's member scenarios against a gateway")
    .argument('<venue>', VENUE_NAMES)
    .addOption(
      new Option('--member <seat>', 'who works the gateway (default: attended)').choices([
        'attended',
        'driver',
        'simulated',
      ]),
    )
    .option('--driver-cmd <command>', 'start this driver, and talk to it on its standard streams')
    .option('--tags <expression>', 'play only these scenarios; the rest are not-run')
    .option('--out <dir>', 'where the record and reports go (default: a new folder in reports/)')
    .option('--resume <dir>', 'go on with the run in this folder, and retry its failures')
    .addHelpText('after', '\nExample:\n  venuecert certify equiduct --driver-cmd ./my-gateway --out run')
    .action(action);
  withPortFlags(withVenueFlags(withSigningFlag(command)));
}
