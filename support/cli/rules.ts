import type { Command } from 'commander';
import type { RuleEntry } from '../evidence/record.js';
import { rulesIn, scenariosOf, type Side } from '../harness/catalogue.js';
import type { VenueProfile } from '../venues/common/profile.js';
import { venueNamed, VENUES } from '../venues/registry.js';
import { VENUE_NAMES } from './options.js';
import { print } from './output.js';

interface ListedRule extends RuleEntry {
  readonly venue: string;
  readonly binds: Side | 'both';
  readonly scenarios: readonly { name: string; side: Side; path: string; line: number }[];
}

function list(profile: VenueProfile): ListedRule[] {
  const written = scenariosOf(profile);
  return rulesIn(written, 'venue').map((rule) => {
    const scenarios = written
      .filter(({ rules }) => rules.includes(rule.id))
      .map(({ name, side, path, line }) => ({ name, side, path, line }));
    const [side, other] = new Set(scenarios.map((scenario) => scenario.side));
    return { ...rule, venue: profile.name, binds: other ? 'both' : side!, scenarios };
  });
}

function action(venue: string | undefined, { json }: { json?: boolean }): void {
  const profiles = venue === undefined ? VENUES : [venueNamed(venue)];
  if (json) return print(JSON.stringify({ format: 1, rules: profiles.flatMap(list) }, null, 2));
  for (const profile of profiles) {
    print(
      profile.title,
      ...list(profile).map(
        ({ id, binds, title, source }) => `  ${id.padEnd(12)} ${binds.padEnd(6)} ${title} (${source})`,
      ),
    );
  }
}

export function addRules(program: Command): void {
  program
    .command('rules')
    .description('List the rules, whom each binds, and its clause')
    .argument('[venue]', `${VENUE_NAMES} (default: all)`)
    .option('--json', 'print JSON, with the scenarios of each rule')
    .addHelpText('after', '\nExample:\n  venuecert rules equiduct --json')
    .action(action);
}
