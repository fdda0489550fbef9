import { exec } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { causeOf, InputError } from '../../input/input-error.js';
import { postControl } from '../../net/control-client.js';
import { Network, type Address } from '../../net/network.js';
import { RealTime } from '../../net/session-time.js';
import type { Random } from '../../values/random.js';
import { isoTime, type Micros } from '../../values/time.js';
import { NotRun, Stop } from '../problems.js';
import type { Target } from './target-file.js';
import type { Reach } from './target-site.js';
import type { Backend, Reset } from './target-stage.js';

/** A venue that streams without a break never falls quiet. */
const MOST_SETTLING_ROUNDS = 10;

class NoSuchCommand extends NotRun {}

/** Nothing tells us that another process has finished writing, so a pause lasts until the sockets fall quiet. */
class SettlingTime extends RealTime {
  private activity = 0;

  constructor(
    network: Network,
    private readonly settle: number,
    private readonly roundTrip: () => Promise<unknown>,
  ) {
    super(network);
    network.onActivity(() => this.activity++);
  }

  override gap(): Promise<void> {
    return setTimeout(1);
  }

  override async pause(): Promise<void> {
    await this.roundTrip();
    for (let round = 0, seen = -1; seen !== this.activity && round < MOST_SETTLING_ROUNDS; round++) {
      seen = this.activity;
      await setTimeout(this.settle);
    }
  }
}

/** The target itself. */
export class Remote implements Backend {
  reset: Reset = 'none';
  private readonly network = new Network();
  private readonly time: RealTime;
  private readonly patience: number;

  constructor(private readonly target: Target) {
    this.patience = target.setup.settings.timeouts.connect * 1000;
    this.time = new SettlingTime(this.network, target.settle, () => this.control({ command: 'clock' }).catch(() => 0));
  }

  /** Finds out how the target is reset, and that it is there. */
  async introduce(): Promise<void> {
    const { target } = this;
    try {
      if (target.reset !== undefined) this.reset = 'command';
      else if (target.control) this.reset = 'control';
      await this.restart();
    } catch (error) {
      if (!(error instanceof NoSuchCommand)) throw target.fault([target.reset ? 'reset' : 'control'], causeOf(error));
      this.reset = 'none';
    }
    for (const { name } of target.setup.endpoints.filter(
      ({ name, wire }) => wire.protocol !== 'moldudp64' && target.endpoints[name],
    )) {
      const { host, port } = target.endpoints[name]!;
      const failure = await Promise.race([
        new Promise<unknown>((resolve) =>
          this.network.dial({ host, port }, (line) => resolve(line.destroy()), resolve),
        ),
        setTimeout(this.patience, 'it does not answer', { ref: false }),
      ]);
      if (failure) throw target.fault(['endpoints', name], `cannot connect to ${host}:${port}: ${causeOf(failure)}`);
    }
  }

  open(date: Micros, { seed }: Random): Reach {
    let restarted: Promise<void> | undefined;
    const ready = (): Promise<void> =>
      (restarted ??= this.restart({ date: isoTime(date).slice(0, 10), seed }).catch((error: unknown) => {
        throw new Stop(`The target could not be reset: ${causeOf(error)}`);
      }));
    return {
      network: this.network,
      time: this.time,
      address: (endpoint): Promise<Address> => ready().then(() => this.target.endpoints[endpoint]!),
      compId: (endpoint) => this.target.endpoints[endpoint]?.compId,
      control: (request) => ready().then(() => this.control(request)),
    };
  }

  /** Leaves a sandbox on today's date again, with its clock running. */
  async close(): Promise<void> {
    this.time.stop();
    this.network.close();
    if (this.reset === 'control') await this.restart().catch(() => undefined);
  }

  private async restart(start: object = {}): Promise<void> {
    const { reset: command, folder } = this.target;
    if (this.reset === 'control') await this.control({ command: 'reset', ...start });
    else if (this.reset === 'command') await promisify(exec)(command!, { cwd: folder, timeout: this.patience });
  }

  private async control(request: unknown): Promise<unknown> {
    const { control } = this.target;
    if (!control) throw new NotRun('The target has no control URL');
    const { ok, status, body, error } = await postControl(control, request, this.patience).catch((cause: unknown) => {
      throw new Stop(`Cannot reach ${control.url}: ${causeOf(cause)}`);
    });
    if (ok) return body;
    const problem = error ?? `${control.url} answered with status ${status}`;
    if (status === 501 || problem.includes('is not a command'))
      throw new NoSuchCommand(`The target's market control has no ${(request as { command: string }).command}`);
    throw status === 400 ? new InputError(problem) : new Stop(problem);
  }
}
