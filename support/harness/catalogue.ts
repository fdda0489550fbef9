import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import {
  IdGenerator,
  type GherkinDocument,
  type Pickle,
  type Rule,
  type Scenario,
  type Step,
  type Tag,
} from '@cucumber/messages';
import parseTagExpression from '@cucumber/tag-expressions';
import type { RuleEntry, ScenarioEntry } from '../evidence/record.js';
import { causeOf, InputError } from '../input/input-error.js';
import { packagePath } from '../input/package-root.js';
import { readTextFile } from '../input/text-file.js';
import type { VenueProfile } from '../venues/common/profile.js';

// The feature files are the rule book. This is the only list of rules.

export type Side = 'venue' | 'member';

const RULE_ID = /^[A-Z]+-[A-Z]+-\d+$/;

export interface WrittenStep {
  readonly text: string;
  readonly line: number;
  /** What stands under it, if anything, and all the text of that. */
  readonly argument?: 'A table' | 'A text block';
  readonly cells?: readonly string[];
}

export interface WrittenScenario extends Omit<ScenarioEntry, 'key' | 'venue'> {
  /** From the package's root. */
  readonly path: string;
  readonly line: number;
  readonly side: Side;
  readonly steps: readonly WrittenStep[];
  /** What its `Rule:` states. A scenario without one stands for itself. */
  readonly states: readonly RuleEntry[];
}

function namesOf(tags: readonly Pick<Tag, 'name'>[]): string[] {
  return tags.map(({ name }) => name.slice(1));
}

function locate({ feature }: GherkinDocument, id: string | undefined): { scenario: Scenario; rule?: Rule } {
  const places = feature!.children.flatMap<{ scenario?: Scenario; rule?: Rule }>(({ scenario, rule }) =>
    rule ? rule.children.map((child) => ({ scenario: child.scenario, rule })) : [{ scenario, rule: undefined }],
  );
  return places.find(({ scenario }) => scenario?.id === id) as { scenario: Scenario; rule?: Rule };
}

/** The steps of all the feature's backgrounds and scenarios. */
export function stepsIn({ feature }: GherkinDocument): Step[] {
  return feature!.children
    .flatMap((child) => child.rule?.children ?? child)
    .flatMap(({ background, scenario }) => (background ?? scenario)?.steps ?? []);
}

function writtenSteps(document: GherkinDocument, { steps }: Pickle): WrittenStep[] {
  const written = stepsIn(document);
  return steps.map(({ text, astNodeIds, argument: { dataTable, docString } = {} }) => ({
    text,
    line: written.find(({ id }) => id === astNodeIds[0])!.location.line,
    argument: dataTable ? 'A table' : docString && 'A text block',
    cells:
      dataTable?.rows.flatMap(({ cells }) => cells.map(({ value }) => value)) ?? (docString && [docString.content]),
  }));
}

export function isBuiltIn({ path }: Pick<WrittenScenario, 'path'>): boolean {
  return path.startsWith('features/');
}

export function describeScenario(document: GherkinDocument, pickle: Pickle, path: string): WrittenScenario {
  const [scenarioId, rowId] = pickle.astNodeIds;
  const { scenario, rule } = locate(document, scenarioId);
  const row = scenario.examples.flatMap(({ tableBody }) => tableBody).find(({ id }) => id === rowId);
  const tags = [...new Set(namesOf(pickle.tags))];
  const tagged = tags.filter((tag) => RULE_ID.test(tag));
  const stated = rule ? namesOf(rule.tags).filter((tag) => RULE_ID.test(tag)) : [];
  const title = rule?.name ?? scenario.name;
  const source =
    /Source:([^]*?)(\n\s*\n|$)/
      .exec(rule?.description ?? '')?.[1]
      ?.trim()
      .replace(/\s+/g, ' ') ?? '';
  const ids = stated.length > 0 ? stated : tagged.length > 0 ? tagged : [title];
  const example = row && pickle.name === scenario.name ? ` (${row.cells.map(({ value }) => value).join(', ')})` : '';
  return {
    path,
    line: (row ?? scenario).location.line,
    name: pickle.name + example,
    feature: document.feature!.name,
    side: tags.includes('member') ? 'member' : 'venue',
    steps: writtenSteps(document, pickle),
    tags,
    rules: [...new Set([...ids, ...tagged])],
    states: ids.map((id) => ({ id, title, source })),
  };
}

function readFeature(file: string): WrittenScenario[] {
  const newId = IdGenerator.incrementing();
  const text = readTextFile(file);
  let document: GherkinDocument;
  try {
    document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    throw new InputError(`${file}: ${causeOf(error)}`);
  }
  const path = relative(packagePath(), resolve(file)).replaceAll(sep, '/');
  return compile(document, path, newId).map((pickle) => describeScenario(document, pickle, path));
}

/** The scenarios of a feature file, or of all those in a folder. */
export function scenariosAt(path: string): WrittenScenario[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return readFeature(path);
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.feature'));
  return names.sort().flatMap((name) => readFeature(join(path, name)));
}

export function scenariosOf(profile: VenueProfile): WrittenScenario[] {
  return profile.suites.flatMap((suite) => scenariosAt(packagePath('features', suite)));
}

/** Without the time that reading the venue's far larger suite takes. */
export function memberScenariosOf(profile: VenueProfile): WrittenScenario[] {
  const folders = profile.suites.map((suite) => packagePath('features', suite, 'member'));
  return folders.filter((folder) => existsSync(folder)).flatMap((folder) => scenariosAt(folder));
}

/** Each rule once, in the words of the given side where it has both. */
export function rulesIn(scenarios: readonly WrittenScenario[], side: Side): RuleEntry[] {
  const rules = new Map<string, RuleEntry>();
  for (const scenario of [...scenarios.filter((each) => each.side === side), ...scenarios]) {
    for (const rule of scenario.states) if (!rules.has(rule.id)) rules.set(rule.id, rule);
  }
  return [...rules.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

export function entryOf(venue: string, { path, line, name, feature, tags, rules }: WrittenScenario): ScenarioEntry {
  return { key: `${venue} ${path}:${line}`, venue, name, feature, tags, rules };
}

/** Turns a tag expression, such as `@EQ-TIF-10 and not @realtime`, into a filter. */
export function tagFilter(expression = ''): (scenario: WrittenScenario) => boolean {
  try {
    const parsed = parseTagExpression(expression);
    return ({ tags }) => parsed.evaluate(tags.map((tag) => `@${tag}`));
  } catch (error) {
    throw new InputError(`--tags: ${causeOf(error)}`);
  }
}
