import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import { WebSocket } from 'ws';
import { readReadyFile, type ReadyFile } from '../harness/ready-file.js';
import { SimulatedSeat } from '../harness/seats/simulated.js';
import { causeOf, InputError } from '../input/input-error.js';
import { Network } from '../net/network.js';
import { RealTime } from '../net/session-time.js';
import { venueNamed, VENUES } from '../venues/registry.js';
import { FAULT_HELP, listFaults, withFault } from './faults.js';
import { configurationFrom, VENUE_NAMES, withVenueFlags, type VenueFlags } from './options.js';

interface Flags extends VenueFlags {
  readonly readyFile?: string;
  readonly stdio?: boolean;
  readonly fault?: string;
  readonly listFaults?: boolean;
}

type Answer = (line: string) => string;

async function onStreams(answer: Answer): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) process.stdout.write(`${answer(line)}\n`);
}

async function onWebSocket({ driver }: ReadyFile, answer: Answer): Promise<void> {
  if (!driver)
    throw new InputError('The ready file names no driver: it must come from certify. For a sandbox, use --stdio');
  const socket = new WebSocket(driver.url, { headers: { authorization: `Bearer ${driver.token}` } });
  socket.on('message', (data: Buffer) => socket.send(answer(data.toString())));
  await once(socket, 'close').catch((error: unknown) => {
    throw new InputError(`Cannot reach ${driver.url}: ${causeOf(error)}`);
  });
}

function answerer(seat: SimulatedSeat): Answer {
  return (line) => {
    try {
      const ask = JSON.parse(line) as { id?: unknown };
      return JSON.stringify({ id: ask.id, ...seat.answer(ask) });
    } catch (error) {
      return JSON.stringify({ error: causeOf(error) });
    }
  };
}

async function action(venue: string | undefined, flags: Flags): Promise<void> {
  if (flags.listFaults) return listFaults(venue === undefined ? VENUES : [venueNamed(venue)]);
  if (venue === undefined) throw new InputError(`Name a venue: ${VENUE_NAMES}`);
  const profile = venueNamed(venue);
  const setup = await withFault(profile, profile.configure(configurationFrom(profile, flags), true), flags.fault);
  const { readyFile = process.env.VENUECERT_READY_FILE } = flags;
  if (!readyFile) throw new InputError('--ready-file is needed');
  const ready = readReadyFile(readyFile);
  if (ready.venue !== venue) throw new InputError(`${readyFile} is for the venue ${ready.venue}, not ${venue}`);
  const network = new Network();
  const time = new RealTime(network);
  try {
    const answer = answerer(new SimulatedSeat(setup, ready, network, time));
    await (flags.stdio ? onStreams(answer) : onWebSocket(ready, answer));
  } finally {
    time.stop();
    network.close();
  }
}

export function addSimulate(program: Command): void {
  const command = program
    .command('simulate')
    .description('Run the member simulator as a driver of its own')
    .argument('[venue]', VENUE_NAMES)
    .option('--ready-file <file>', 'as certify wrote it (default: $VENUECERT_READY_FILE)')
    .option('--stdio', 'take asks on standard input, in place of the WebSocket')
    .option('--fault <name>', FAULT_HELP)
    .option('--list-faults', 'list the faults that can be planted, each with the rule that it breaks')
    .addHelpText('after', '\nExample:\n  venuecert simulate equiduct --ready-file ready.json')
    .action(action);
  withVenueFlags(command);
}
