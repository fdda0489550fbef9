import { existsSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { groupBy } from '../evidence/outcomes.js';
import { isBuiltIn, rulesIn, scenariosAt, scenariosOf, tagFilter, type WrittenScenario } from '../harness/catalogue.js';
import { positionsOf, type Shard } from '../harness/shard.js';
import { checkSteps, shownPath } from '../harness/step-library.js';
import { readTarget, type TargetFile } from '../harness/target/target-file.js';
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
  readonly target?: string;
  readonly shard?: Shard;
}

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Expected I/N with I from 1 to N, such as 2/4.');
}

/** Unless it is tagged for another venue. The FIX session layer's scenarios are for all. */
function suits(venue: string, { tags }: WrittenScenario): boolean {
  return tags.includes(venue) || tags.includes('fix') || !VENUES.some(({ name }) => tags.includes(name));
}

/** A venue's name stands for its suite. With paths too, it says where those are played; else their tags do. */
function select(targets: readonly string[]): [VenueProfile, WrittenScenario[]][] {
  const named = VENUES.filter(({ name }) => targets.includes(name));
  const paths = targets.filter((target) => !named.some(({ name }) => name === target));
  const missing = paths.find((path) => !existsSync(path));
  if (missing) throw new InputError(`"${missing}" is neither a path nor one of the venues: ${VENUE_NAMES}`);
  if (paths.length === 0) return (named.length > 0 ? named : VENUES).map((profile) => [profile, scenariosOf(profile)]);
  const scenarios = paths.flatMap(scenariosAt);
  if (named.length > 0) return named.map((profile) => [profile, scenarios.filter((each) => suits(profile.name, each))]);
  const homeless = scenarios.find(({ tags }) => !VENUES.some(({ name }) => tags.includes(name)));
  if (homeless)
    throw new InputError(`The feature "${homeless.feature}" needs a venue: tag it, or name one of ${VENUE_NAMES}`);
  return VENUES.map((profile) => [profile, scenarios.filter(({ tags }) => tags.includes(profile.name))]);
}

/** A target says which venue it is, so the arguments need not. */
function selectFor(target: TargetFile, names: readonly string[]): ReturnType<typeof select> {
  const other = VENUES.find(({ name }) => name !== target.venue && names.includes(name));
  if (other) throw target.fault(['venue'], `the target is ${target.venue}, so it cannot run ${other.name}`);
  return select([...names, target.venue]);
}

function printPassedOver(reasons: ReadonlyMap<WrittenScenario, string>): void {
  if (reasons.size > 0) print(`${reasons.size} scenarios cannot be played on this target:`);
  for (const [reason, all] of groupBy([...reasons.values()], (each) => each))
    print(`  ${`${all.length}`.padStart(4)}  ${reason}`);
}

async function action(names: string[], flags: Flags): Promise<void> {
  const { seed, tags, shard, out = defaultOut('run') } = flags;
  const isChosen = tagFilter(tags);
  const target = flags.target === undefined ? undefined : readTarget(flags.target);
  const selected = target ? selectFor(target, names) : select(names);
  const suites = selected
    .map(([profile, all]) => ({ profile, scenarios: all.filter((each) => each.side === 'venue' && isChosen(each)) }))
    .filter(({ scenarios }) => scenarios.length > 0)
    .map((suite) => ({ ...suite, configuration: configurationFrom(suite.profile, flags) }));
  const scenarios = suites.flatMap((suite) => suite.scenarios);
  if (scenarios.length === 0) {
    const forMembers = selected.some(([, all]) => all.some(isChosen));
    throw new InputError(`No venue scenario matches${forMembers ? '. A @member scenario is played by certify' : ''}`);
  }
  await checkSteps(scenarios.filter((scenario) => !isBuiltIn(scenario)));
  const rules = rulesIn(scenarios, 'venue');
  let path = '';
  const result = await runSuites({
    ...{ suites, seed, tags, shard, target, out },
    signKey: signingKeyFrom(flags, out),
    signal: interruption(),
    listener: {
      started: (scenario) =>
        path !== scenario.path && print(`${scenario.feature} (${shownPath((path = scenario.path))})`),
      passedOver: printPassedOver,
      finished: (scenario, attempt) => attempt.status !== 'pass' && printAttempt(scenario, attempt, rules, '  '),
    },
  });
  const part = shard && `Shard ${shard.index}/${shard.count}: ${positionsOf(scenarios.length, shard).length} of `;
  print(`${part ?? ''}${scenarios.length} scenarios`);
  printResult(result, out);
  process.exitCode = EXIT[result.verdict];
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('Run venue scenarios against the reference venues, or against your own')
    .argument('[venues-or-paths...]', `${VENUE_NAMES}, or feature files and folders (default: every venue)`)
    .option('--tags <expression>', 'play only these scenarios')
    .option('--target <file>', 'play them on the venue that this file describes, such as a ready file from serve')
    .option('--shard <I/N>', 'play every Nth scenario, from the Ith; report merges the shards', parseShard)
    .option('--out <dir>', 'where the record and reports go (default: a new folder in reports/)')
    .addHelpText(
      'after',
      '\nExamples:\n  venuecert run equiduct --tags @EQ-TIF-10\n  venuecert run my-features --target uat.yaml',
    )
    .action(action);
  withVenueFlags(withSigningFlag(command));
}
