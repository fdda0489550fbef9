import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { rulesIn, scenariosAt, scenariosOf, tagFilter, type WrittenScenario } from '../harness/catalogue.js';
import { runSuites } from '../harness/venue-run.js';
import { InputError } from '../input/input-error.js';
import type { VenueProfile } from '../venues/common/profile.js';
import { VENUES } from '../venues/registry.js';
import { EXIT, interruption } from './exit.js';
import { configurationFrom, defaultOut, VENUE_NAMES, withVenueFlags, type VenueFlags } from './options.js';
import { print, printAttempt, printResult } from './output.js';
import { signingKeyFrom, withSigningFlag, type SigningFlags } from './signing.js';

interface Flags extends VenueFlags, SigningFlags {
  readonly tags?: string;
  readonly out?: string;
}

/** A venue's name stands for its suite. With paths too, it says where those are played; else their tags do. */
function select(targets: readonly string[]): [VenueProfile, WrittenScenario[]][] {
  const named = VENUES.filter(({ name }) => targets.includes(name));
  const paths = targets.filter((target) => !named.some(({ name }) => name === target));
  const missing = paths.find((path) => !existsSync(path));
  if (missing) throw new InputError(`"${missing}" is neither a path nor one of the venues: ${VENUE_NAMES}`);
  if (paths.length === 0) return (named.length > 0 ? named : VENUES).map((profile) => [profile, scenariosOf(profile)]);
  const scenarios = paths.flatMap(scenariosAt);
  if (named.length > 0) return named.map((profile) => [profile, scenarios]);
  const homeless = scenarios.find(({ tags }) => !VENUES.some(({ name }) => tags.includes(name)));
  if (homeless)
    throw new InputError(`The feature "${homeless.feature}" needs a venue: tag it, or name one of ${VENUE_NAMES}`);
  return VENUES.map((profile) => [profile, scenarios.filter(({ tags }) => tags.includes(profile.name))]);
}

async function action(targets: string[], flags: Flags): Promise<void> {
  const { seed, tags, out = defaultOut('run') } = flags;
  const isChosen = tagFilter(tags);
  const suites = select(targets)
    .map(([profile, all]) => ({ profile, scenarios: all.filter((each) => each.side === 'venue' && isChosen(each)) }))
    .filter(({ scenarios }) => scenarios.length > 0)
    .map((suite) => ({ ...suite, configuration: configurationFrom(suite.profile, flags) }));
  const scenarios = suites.flatMap((suite) => suite.scenarios);
  if (scenarios.length === 0) throw new InputError('No venue scenario matches');
  const rules = rulesIn(scenarios, 'venue');
  let path = '';
  const result = await runSuites({
    ...{ suites, seed, tags, out },
    signKey: signingKeyFrom(flags, out),
    signal: interruption(),
    listener: {
      started: (scenario) => path !== scenario.path && print(`${scenario.feature} (${(path = scenario.path)})`),
      finished: (scenario, attempt) => attempt.status !== 'pass' && printAttempt(scenario, attempt, rules, '  '),
    },
  });
  print(`${scenarios.length} scenarios`);
  printResult(result, out);
  process.exitCode = EXIT[result.verdict];
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('Run venue scenarios against the reference venues')
    .argument('[venues-or-paths...]', `${VENUE_NAMES}, or feature files and folders (default: every venue)`)
    .option('--tags <expression>', 'play only these scenarios')
    .option('--out <dir>', 'where the record and reports go (default: a new folder in reports/)')
    .addHelpText('after', '\nExample:\n  venuecert run equiduct --tags @EQ-TIF-10')
    .action(action);
  withVenueFlags(withSigningFlag(command));
}
