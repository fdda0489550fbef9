import { dirname, resolve } from 'node:path';
import { isMap, isNode, isScalar, LineCounter, parseDocument, visit, type Document } from 'yaml';
import type { z } from 'zod';
import { causeOf, InputError } from './input-error.js';
import { choiceMeant } from './scalars.js';
import { readTextFile } from './text-file.js';

const MAX_YAML_BYTES = 1024 * 1024;
const MAX_DEPTH = 32;

type Path = readonly PropertyKey[];

interface Layer {
  readonly data: unknown;
  /** For messages: a file's name, or what else gave these settings. */
  readonly origin: string;
  readonly folder: string;
  lineOf?(path: Path): number | undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Maps merge key by key, `null` removes a key, and anything else replaces. */
function merge(base: unknown, overlay: unknown): unknown {
  if (!isRecord(base) || !isRecord(overlay)) return overlay;
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(overlay)) {
    if (value === null) merged.delete(key);
    else merged.set(key, merge(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

/** How many steps of the path exist in the data. */
function depthOf(data: unknown, [key, ...rest]: Path): number {
  if (key === undefined || typeof data !== 'object' || data === null || !(key in data)) return 0;
  return 1 + depthOf((data as Record<PropertyKey, unknown>)[key], rest);
}

function lineIn(document: Document, lines: LineCounter, path: Path): number | undefined {
  const parent = document.getIn(path.slice(0, -1), true);
  const key = isMap(parent) && parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key;
  const node = key || document.getIn(path, true);
  return isNode(node) && node.range ? lines.linePos(node.range[0]).line : undefined;
}

/** Puts right a fixed choice that was typed in another letter case, and says whether it was one. */
function mendCase(data: unknown, issue: z.core.$ZodIssue): boolean {
  type Node = Record<PropertyKey, unknown> | undefined;
  const parent = issue.path.slice(0, -1).reduce((node: Node, key) => node?.[key] as Node, data as Node);
  const key = issue.path.at(-1) ?? '';
  const meant = typeof parent === 'object' ? choiceMeant(issue, parent[key]) : undefined;
  if (meant !== undefined) parent![key] = meant;
  return meant !== undefined;
}

/** An alias can make a setting contain itself. */
function isTooDeep(data: unknown, depth = 0): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return depth === MAX_DEPTH || Object.values(data).some((each) => isTooDeep(each, depth + 1));
}

function dataOf(document: Document): unknown {
  const tooDeep = (): Error => new Error(`settings are nested deeper than the limit of ${MAX_DEPTH}`);
  // The only error that comes this far is the parser's own stack running out.
  if (document.errors.length > 0) throw tooDeep();
  // Numbers stay as they were typed, so a price never passes through floating point and a password keeps its zeros.
  visit(document, {
    Scalar: (_, node) => void (typeof node.value === 'number' && (node.value = node.source)),
  });
  const data: unknown = document.toJS() ?? {};
  if (isTooDeep(data)) throw tooDeep();
  return data;
}

/** Settings in layers: a venue's defaults, then a user's file, then flags. Each fault is traced to its layer. */
export class Configuration {
  constructor(private readonly layers: readonly Layer[] = []) {}

  withFile(path: string): Configuration {
    return this.withYaml(readTextFile(path, MAX_YAML_BYTES), path, dirname(resolve(path)));
  }

  withYaml(text: string, origin: string, folder = process.cwd()): Configuration {
    const lines = new LineCounter();
    const document = parseDocument(text, { lineCounter: lines, prettyErrors: false });
    const faults = document.errors
      .filter(({ code }) => code !== 'RESOURCE_EXHAUSTION')
      .map(({ pos, message }) => `${origin}:${lines.linePos(pos[0]).line}: ${message}`);
    if (faults.length > 0) throw new InputError(faults);
    let data: unknown;
    try {
      data = dataOf(document);
    } catch (error) {
      throw new InputError(`${origin}: ${causeOf(error)}`);
    }
    if (!isRecord(data)) throw new InputError(`${origin}:1: expected settings of the form "name: value"`);
    return new Configuration([
      ...this.layers,
      { data, origin, folder, lineOf: (path) => lineIn(document, lines, path) },
    ]);
  }

  with(data: Record<string, unknown>, origin: string): Configuration {
    return new Configuration([...this.layers, { data, origin, folder: process.cwd() }]);
  }

  /** All the layers, merged. */
  get data(): unknown {
    return this.layers.reduce((data: unknown, layer) => merge(data, layer.data), {});
  }

  /** Throws an InputError that lists every fault. */
  parse<T>(schema: z.ZodType<T>): T {
    const data = structuredClone(this.data);
    let result = schema.safeParse(data);
    if (result.error?.issues.filter((issue) => mendCase(data, issue)).length) result = schema.safeParse(data);
    if (result.success) return result.data;
    throw new InputError(
      result.error.issues.flatMap((issue) =>
        issue.code === 'unrecognized_keys'
          ? issue.keys.map((key) => this.fault([...issue.path, key], 'there is no such setting'))
          : this.fault(issue.path, issue.message),
      ),
    );
  }

  /** `file:line: setting: problem`. */
  fault(path: Path, problem: string): string {
    const layer = this.layerOf(path);
    const line = layer?.lineOf?.(path.slice(0, depthOf(layer.data, path)));
    return `${layer?.origin}${line ? `:${line}` : ''}: ${path.join('.')}: ${problem}`;
  }

  /** Resolves a file name that a setting gives, beside the file that gave it. */
  resolve(path: Path, file: string): string {
    return resolve(this.layerOf(path)?.folder ?? '.', file);
  }

  private layerOf(path: Path): Layer | undefined {
    const deepest = Math.max(...this.layers.map(({ data }) => depthOf(data, path)));
    return this.layers.findLast(({ data }) => depthOf(data, path) === deepest);
  }
}
