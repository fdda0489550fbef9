import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { stringify } from 'yaml';
import { z } from 'zod';
import { readReadyFile } from '../harness/ready-file.js';
import { causeOf, InputError } from '../input/input-error.js';
import { postControl, type ControlAccess } from '../net/control-client.js';
import {
  commandDescription,
  commandNamed,
  readControlLine,
  usageOf,
  type CommandDescription,
  type ControlRequest,
} from '../venues/common/control-line.js';
import { print } from './output.js';

const DEFAULT_READY_FILE = 'ready.json';
/** Moving the clock by a year takes a while with many instruments. */
const PATIENCE_MS = 120_000;

interface Flags {
  readonly readyFile?: string;
  readonly url?: string;
  readonly token?: string;
  readonly json?: boolean;
}

interface Access extends ControlAccess {
  /** The ready file that gave the address and token, if one did. */
  readonly path?: string;
}

function accessFrom({ readyFile, url, token }: Flags): Access {
  if (url !== undefined) {
    if (!/^https?:\/\//.test(url) || !URL.canParse(url)) throw new InputError(`--url: ${url} is not an HTTP address`);
    if (token === undefined) throw new InputError('--url needs --token, which serve prints');
    return { url, token };
  }
  if (readyFile === undefined && !existsSync(DEFAULT_READY_FILE))
    throw new InputError('Say where the sandbox is: give its --ready-file, or the --url and --token that serve prints');
  const path = readyFile ?? DEFAULT_READY_FILE;
  const { control } = readReadyFile(path);
  if (!control) throw new InputError(`${path} gives no market control. Only a sandbox has it: see serve`);
  return { ...control, path };
}

/** A ready file outlives its sandbox, and the default one is read without being named. */
function staleHint({ path }: Access): string {
  return path === undefined ? '' : `. ${path} may be left from an earlier sandbox: serve --ready-file writes it anew`;
}

async function post(access: Access, request: ControlRequest): Promise<unknown> {
  const { ok, status, body, error } = await postControl(access, request, PATIENCE_MS).catch((cause: unknown) => {
    throw new InputError(`No sandbox answers at ${access.url}: ${causeOf(cause)}${staleHint(access)}`);
  });
  if (ok && body !== undefined) return body;
  throw new InputError(`${error ?? `${access.url} is not a sandbox`}${status === 401 ? staleHint(access) : ''}`);
}

function helpOn(command: CommandDescription): string[] {
  const choices = command.parameters.flatMap(({ name, choices }) => (choices ? `${name}: ${choices.join(', ')}` : []));
  return [usageOf(command), ...[command.summary, ...choices].map((line) => `    ${line}`)];
}

async function action(words: string[], flags: Flags): Promise<void> {
  const access = accessFrom(flags);
  const help = z.object({ commands: z.array(commandDescription) }).safeParse(await post(access, { command: 'help' }));
  if (!help.success) throw new InputError(`${access.url} is not a sandbox`);
  const { commands } = help.data;
  const [name = 'help', topic] = words;
  if (name === 'help') {
    const chosen = topic === undefined ? commands : [commandNamed(commands, topic)];
    return flags.json ? print(JSON.stringify({ commands: chosen })) : print(...chosen.flatMap(helpOn));
  }
  const answer = await post(access, readControlLine(commands, words));
  if (flags.json) print(JSON.stringify(answer));
  else print(JSON.stringify(answer) === '{}' ? 'Done' : stringify(answer).trimEnd());
}

export function addControl(program: Command): void {
  program
    .command('control')
    .description("Act as market control in a running sandbox. Without a command, list the venue's commands")
    .argument('[command...]', 'a command and its values, in order or as name=value')
    .addOption(
      new Option('--ready-file <file>', `the sandbox's ready file (default: ${DEFAULT_READY_FILE})`).env(
        'VENUECERT_READY_FILE',
      ),
    )
    .option('--url <url>', "the sandbox's address, in place of a ready file")
    .addOption(new Option('--token <token>', 'the token for --url').env('VENUECERT_TOKEN'))
    .option('--json', 'print the answer as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  venuecert control clock 17:30\n  venuecert control cancel-orders symbol=GMBBb',
    )
    .action(action);
}
