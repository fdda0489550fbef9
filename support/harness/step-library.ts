import { relative } from 'node:path';
import { InputError } from '../input/input-error.js';
import { packagePath } from '../input/package-root.js';
import { isBuiltIn, scenariosAt, type WrittenScenario, type WrittenStep } from './catalogue.js';
import { supportCode } from './cucumber.js';

/** A step definition, as far as we read Cucumber's. */
export interface Definition {
  readonly pattern: string | RegExp;
  readonly uri: string;
  readonly unwrappedCode: { readonly length: number };
  readonly expression: { match(text: string): readonly unknown[] | null };
}

export async function stepDefinitions(): Promise<readonly Definition[]> {
  return ((await supportCode()) as unknown as { stepDefinitions: readonly Definition[] }).stepDefinitions;
}

/** Each wording that the built-in features use, once. */
export function builtInSteps(): WrittenStep[] {
  const steps = scenariosAt(packagePath('features')).flatMap((scenario) => scenario.steps);
  return [...new Map(steps.map((step) => [step.text, step])).values()];
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = above[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1);
      current.push(Math.min(replaced, above[column]! + 1, current[column - 1]! + 1));
    }
    above = current;
  }
  return above[b.length]!;
}

/** A step without its values, which say nothing about which step was meant. */
function wordingOf(text: string): string {
  return text.replace(/\{\w*\}|"[^"]*"|\b[A-Z]{2}\w*|\d[\d.]*/g, '_').toLowerCase();
}

/** Real uses show a pattern's alternatives and phrases written out, so they are compared along with the patterns. */
function nearest(text: string, definitions: readonly Definition[], uses: readonly WrittenStep[]): string[] {
  const patterns = definitions.flatMap(({ pattern }) => (typeof pattern === 'string' ? pattern : []));
  const candidates = new Map([...patterns, ...uses.map((use) => use.text)].map((each) => [wordingOf(each), each]));
  const wording = wordingOf(text);
  const ranked = [...candidates].map(([each, original]) => ({ original, distance: editDistance(wording, each) }));
  const { original } = ranked.reduce((best, each) => (each.distance < best.distance ? each : best));
  const used = patterns.includes(original)
    ? undefined
    : definitions.find(({ expression }) => expression.match(original));
  if (!used) return [`  The nearest is: ${original}`];
  return [`  The nearest is: ${String(used.pattern)}`, `  For example:    ${original}`];
}

function faultIn(step: WrittenStep, definitions: readonly Definition[], uses: () => WrittenStep[]): string[] {
  const matches = definitions.filter(({ expression }) => expression.match(step.text));
  const [match] = matches;
  if (!match) return [`there is no step "${step.text}"`, ...nearest(step.text, definitions, uses())];
  if (matches.length > 1)
    return [`"${step.text}" fits several steps`, ...matches.map(({ pattern }) => `  ${String(pattern)}`)];
  const wanted = match.unwrappedCode.length - match.expression.match(step.text)!.length;
  if (wanted > 0 && !step.cells) return [`"${step.text}" needs a table or a text block under it`];
  return wanted === 0 && step.cells ? [`"${step.text}" takes no table or text block`] : [];
}

/** A feature file as its owner would name it. */
export function shownPath(path: string): string {
  return isBuiltIn({ path }) ? path : relative(process.cwd(), packagePath(path));
}

/** Throws an InputError that lists every step that could not be played. */
export async function checkSteps(scenarios: readonly WrittenScenario[]): Promise<void> {
  const definitions = await stepDefinitions();
  let uses: WrittenStep[] | undefined;
  const faults = new Map<string, string>();
  for (const { path, steps } of scenarios) {
    for (const step of steps) {
      const place = `${shownPath(path)}:${step.line}`;
      const fault = faults.has(place) ? [] : faultIn(step, definitions, () => (uses ??= builtInSteps()));
      if (fault.length > 0) faults.set(place, `${place}: ${fault.join('\n')}`);
    }
  }
  if (faults.size > 0)
    throw new InputError([...faults.values(), `Every step is listed in ${packagePath('docs', 'steps.md')}`]);
}
