import type { z } from 'zod';
import { InputError } from '../../input/input-error.js';
import { commandNamed, describeControls } from './control-line.js';

/** One thing that market control can do. Steps and `POST /control` share these. */
export interface ControlCommand {
  readonly name: string;
  readonly summary: string;
  /** In the order that a command line gives them. */
  readonly parameters: z.ZodObject;
  /** Returns JSON, or nothing. Throws an InputError to refuse. */
  run(parameters: unknown): unknown;
}

export function controlCommand<Parameters extends z.ZodObject>(
  name: string,
  summary: string,
  parameters: Parameters,
  run: (parameters: z.output<Parameters>) => unknown,
): ControlCommand {
  return {
    name,
    summary,
    parameters,
    run(given) {
      const result = parameters.strict().safeParse(given);
      if (result.success) return run(result.data as z.output<Parameters>);
      throw new InputError(result.error.issues.map(({ path, message }) => [name, ...path, message].join(': ')));
    },
  };
}

/** Carries out a request of the form `{ "command": NAME, …parameters }`. The command `help` lists the others. */
export function runControl(commands: readonly ControlCommand[], request: unknown): unknown {
  const { command: name, ...parameters } = (request ?? {}) as Record<string, unknown>;
  return name === 'help' ? { commands: describeControls(commands) } : commandNamed(commands, name).run(parameters);
}
