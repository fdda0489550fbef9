import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { certify } from '../harness/certification.js';
import { Resumption } from '../harness/resumption.js';
import type { SeatChoice } from '../harness/seating.js';
import { InputError } from '../input/input-error.js';
import { venueNamed } from '../venues/registry.js';
import { CertifyDisplay } from './certify-display.js';
import { EXIT, interruption } from './exit.js';
import { FAULT_HELP, withFault } from './faults.js';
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
import { signingKeyFrom, withSigningFlag, type SigningFlags } from './signing.js';

interface Flags extends VenueFlags, PortFlags, SigningFlags {
  readonly member?: SeatChoice['kind'];
  readonly driverCmd?: string;
  readonly tags?: string;
  readonly out?: string;
  readonly resume?: string;
  readonly fault?: string;
}

function seatKindOf({ driverCmd, member = driverCmd ? 'driver' : 'attended' }: Flags): SeatChoice['kind'] {
  if (driverCmd && member !== 'driver') throw new InputError(`--driver-cmd needs --member driver, not ${member}`);
  return member;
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
  const setup = await withFault(profile, profile.configure(configuration, true), flags.fault);
  const { seed, tags, readyFile, out = defaultOut(venue) } = flags;
  const signKey = signingKeyFrom(flags, out);
  const kind = seatKindOf(flags);
  if (flags.fault !== undefined && kind !== 'simulated') throw new InputError('--fault needs --member simulated');
  const listening = listeningOf(flags, setup);
  const display = new CertifyDisplay(profile, kind === 'attended');
  const seat: SeatChoice =
    kind === 'attended'
      ? { kind, attendant: display.attendant(setup.settings.timeouts.connect) }
      : kind === 'driver'
        ? { kind, command: flags.driverCmd }
        : { kind };
  try {
    const result = await certify({
      ...{ profile, setup, seed, seat, tags, out, readyFile, configuration, resumption, signKey, listening },
      web: display.web,
      signal: interruption(),
      listener: display.listener(seat),
    });
    process.exitCode = EXIT[result.verdict];
    await display.end(result, out);
  } finally {
    display.web.close();
  }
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
    .option('--fault <name>', FAULT_HELP)
    .option('--tags <expression>', 'play only these scenarios; the rest are not-run')
    .option('--out <dir>', 'where the record and reports go (default: a new folder in reports/)')
    .option('--resume <dir>', 'go on with the run in this folder, and retry its failures')
    .addHelpText('after', '\nExample:\n  venuecert certify equiduct --driver-cmd ./my-gateway --out run')
    .action(action);
  withPortFlags(withVenueFlags(withSigningFlag(command)));
}
