import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Listening } from '../harness/doors.js';
import type { Configuration } from '../input/configuration.js';
import { InputError } from '../input/input-error.js';
import { LOOPBACK } from '../net/network.js';
import { isLoopback } from '../net/web-guard.js';
import type { VenueProfile, VenueSetup } from '../venues/common/profile.js';
import { configurationOf, VENUES } from '../venues/registry.js';

// Options that several commands share.

export const VENUE_NAMES = VENUES.map(({ name }) => name).join(', ');

export interface VenueFlags {
  readonly config?: string;
  readonly seed: number;
}

export interface PortFlags {
  readonly host: string;
  readonly ports?: 'auto';
  readonly readyFile?: string;
}

function parseSeed(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) >= 2 ** 32)
    throw new InvalidArgumentError('Expected a whole number below 4294967296.');
  return Number(text);
}

function parseHost(text: string): string {
  // Node would take an empty one for every address of the machine.
  if (text.trim() === '') throw new InvalidArgumentError('Expected an address, such as 127.0.0.1.');
  return text;
}

function ownOptions({ options = [] }: VenueProfile): Option[] {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return options.map(({ flags, description, repeatable }) =>
    repeatable ? new Option(flags, description).argParser(collect) : new Option(flags, description),
  );
}

export function withVenueFlags(command: Command): Command {
  command
    .option('--config <file>', "YAML settings, laid over the venue's defaults")
    .addOption(
      new Option('--seed <number>', 'makes all random choices repeatable')
        .argParser(parseSeed)
        .default(randomInt(1e9), 'random'),
    );
  return withOwnFlags(command);
}

/** The flags that single venues add. */
export function withOwnFlags(command: Command): Command {
  for (const profile of VENUES) {
    for (const option of ownOptions(profile)) command.addOption(option.helpGroup(`Options for ${profile.name}:`));
  }
  return command;
}

export function withPortFlags(command: Command): Command {
  return command
    .option('--host <address>', 'the address to listen on', parseHost, LOOPBACK)
    .addOption(new Option('--ports <auto>', 'take any free ports').choices(['auto']))
    .option('--ready-file <file>', 'written once everything listens: endpoints, logins and tokens');
}

/** Warns if others could then log on with the well-known password. */
export function listeningOf({ host, ports }: PortFlags, { logins }: VenueSetup): Listening {
  const exposed = isLoopback(host) ? [] : logins.filter(({ password }) => password === 'demo').map(({ id }) => id);
  if (exposed.length > 0)
    console.error(
      `Warning: anyone who reaches ${host} can log on as ${exposed.join(', ')} with the password "demo". Change it with --config.`,
    );
  return { host, autoPorts: ports === 'auto' };
}

/** The venue's defaults, then the user's file, then the venue's own flags. */
export function configurationFrom(profile: VenueProfile, flags: Pick<VenueFlags, 'config'>): Configuration {
  let configuration = configurationOf(profile, flags.config);
  for (const owner of VENUES) {
    for (const option of ownOptions(owner)) {
      const value: unknown = Reflect.get(flags, option.attributeName());
      if (value === undefined) continue;
      if (owner !== profile) throw new InputError(`${option.long} is for the venue ${owner.name} only`);
      configuration = configuration.with({ [option.attributeName()]: value }, option.long!);
    }
  }
  return configuration;
}

/** Each run gets a folder of its own, so none is lost to the next. */
export function defaultOut(name: string): string {
  return join('reports', `${name}-${new Date().toISOString().replace(/[-:]/g, '').replace(/[T.]/g, '-').slice(0, -1)}`);
}
