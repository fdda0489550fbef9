import { z } from 'zod';
import { InputError } from '../../input/input-error.js';
import type { ControlCommand } from './control.js';

// Market control's commands as people type them: `cancel-orders BRK1` or `cancel-orders symbol=GMBBb`.

const parameterDescription = z.object({
  name: z.string(),
  required: z.boolean(),
  /** It takes a JSON value other than a string, such as a number. */
  json: z.boolean(),
  choices: z.array(z.string()).optional(),
});

export const commandDescription = z.object({
  name: z.string(),
  summary: z.string(),
  parameters: z.array(parameterDescription),
});
export type CommandDescription = z.output<typeof commandDescription>;

export type ControlRequest = { readonly command: string } & Readonly<Record<string, unknown>>;

export function describeControls(commands: readonly ControlCommand[]): CommandDescription[] {
  return commands.map(({ name, summary, parameters }) => {
    const { properties = {}, required = [] } = z.toJSONSchema(parameters, { io: 'input', unrepresentable: 'any' });
    return {
      name,
      summary,
      parameters: Object.entries(properties).map(([key, schema]) => {
        const { type, enum: choices } = schema as { type?: string; enum?: unknown[] };
        const json = ['number', 'integer', 'boolean', 'object'].includes(type ?? '');
        return { name: key, required: required.includes(key), json, choices: choices?.map(String) };
      }),
    };
  });
}

export function usageOf({ name, parameters }: CommandDescription): string {
  return [name, ...parameters.map((each) => (each.required ? `<${each.name}>` : `[${each.name}]`))].join(' ');
}

export function commandNamed<T extends { readonly name: string }>(commands: readonly T[], name: unknown): T {
  const command = commands.find((each) => each.name === name);
  if (command) return command;
  const names = commands.map((each) => each.name).join(', ');
  throw new InputError(`${JSON.stringify(name)} is not a command. There are: ${names}`);
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The command then says what it expected.
    return text;
  }
}

/** Values go to the parameters in order, apart from those that a `name=value` has taken. */
export function readControlLine(
  commands: readonly CommandDescription[],
  [name, ...words]: readonly string[],
): ControlRequest {
  const command = commandNamed(commands, name);
  const refuse = (problem: string): InputError => new InputError(`${problem}. Usage: ${usageOf(command)}`);
  const given = new Map<string, string>();
  const unnamed: string[] = [];
  for (const word of words) {
    const [, key, value = ''] = /^([a-z][A-Za-z]*)=(.*)$/s.exec(word) ?? [];
    if (key === undefined) unnamed.push(word);
    else if (command.parameters.some((each) => each.name === key)) given.set(key, value);
    else throw refuse(`There is no parameter ${key}`);
  }
  const request: Record<string, unknown> = {};
  for (const { name: key, required, json } of command.parameters) {
    const value = given.get(key) ?? unnamed.shift();
    if (value !== undefined) request[key] = json ? jsonOf(value) : value;
    else if (required) throw refuse(`<${key}> is missing`);
  }
  if (unnamed.length > 0) throw refuse(`"${unnamed[0]}" is one value too many`);
  return { ...request, command: command.name };
}
