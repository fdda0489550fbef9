import type { Attempt } from '../../evidence/record.js';
import type { Random } from '../../values/random.js';
import { MILLISECOND, MINUTE, SECOND, type Micros } from '../../values/time.js';
import type { WrittenScenario } from '../catalogue.js';
import { play } from '../cucumber.js';
import { NotRun } from '../problems.js';
import { Run, type RunOptions } from '../run.js';
import { VenueHost } from '../venue-host.js';
import type { Target } from './target-file.js';
import type { Reach } from './target-site.js';
import { TargetStage, type Backend, type Reset } from './target-stage.js';

// A scenario was written for a new venue on virtual clocks. It is fair to a target only if the reference venue still
// passes it under the target's conditions, so each is played there first.

/** No scenario may count on the time of day of a clock that it cannot set. */
const ODD_TIME: Micros = 7 * MINUTE + 13_579_246;

const NEEDS_CLOCK = "It needs the reference venue's virtual session clock, or its default settings";
const NEEDS_START =
  'It needs sequence numbers from 1 or a market clock that it can set, and so a reset by market control';
const NEEDS_NEW_MARKET = 'It needs the market as it starts, and the target cannot be reset';

/** The reference venue, with no more than the target has. */
class Understudy implements Backend {
  private host: VenueHost | undefined;
  private began: Micros = 0;

  constructor(
    private readonly target: Target,
    readonly reset: Reset,
    /** Whether one venue serves all the scenarios. */
    private readonly lasts: boolean,
  ) {}

  /** How long the latest scenario would have taken in real time. */
  get seconds(): number {
    return this.host ? (this.host.time.now() - this.began) / SECOND : 0;
  }

  open(date: Micros, random: Random): Reach {
    if (!this.lasts) this.close();
    const host = (this.host ??= this.start(date, random));
    this.began = host.time.now();
    return {
      network: host.network,
      time: host.time,
      address: (endpoint) => host.backDoor(endpoint),
      compId: () => undefined,
      control: (request) => {
        if (!this.target.control) throw new NotRun('The target has no control URL');
        if (this.reset === 'none') throw new NotRun('It needs market control, and no reset could undo that');
        return Promise.resolve(host.control(request));
      },
    };
  }

  close(): void {
    this.host?.close();
    this.host = undefined;
  }

  private start(date: Micros, random: Random): VenueHost {
    const { setup } = this.target;
    const sessionStart = Date.now() * MILLISECOND;
    if (this.reset === 'control')
      return new VenueHost(setup, { random, marketStart: setup.marketStart(date), sessionStart });
    const host = new VenueHost(setup, { random, marketStart: setup.marketStart(sessionStart), sessionStart });
    host.marketClock.advanceBy(ODD_TIME);
    host.speed = 1;
    return host;
  }
}

/** The scenarios that cannot be played fairly on the target, each with the reason. */
export async function rehearse(
  scenarios: readonly WrittenScenario[],
  target: Target,
  reset: Reset,
  options: Pick<RunOptions, 'venue' | 'seed' | 'signal'>,
): Promise<Map<WrittenScenario, string>> {
  const unfit = new Map<WrittenScenario, string>();

  /** Says whether all that it played were fit. */
  async function round(lasts: boolean, ifFailed: string): Promise<boolean> {
    const before = unfit.size;
    const understudy = new Understudy(target, reset, lasts);
    const cast = scenarios.filter((scenario) => !unfit.has(scenario));
    const finished = ({ path, line }: WrittenScenario, { status, reason }: Attempt): void => {
      const scenario = cast.find((each) => each.path === path && each.line === line)!;
      if (status === 'fail' || status === 'not-run') unfit.set(scenario, reason ?? ifFailed);
      else if (status === 'pass' && understudy.seconds > target.longest)
        unfit.set(
          scenario,
          `It takes ${Math.ceil(understudy.seconds)} seconds, and the target's "longest" is ${target.longest}`,
        );
    };
    try {
      const run = new Run({ ...options, listener: { finished } });
      await play({ run, stage: new TargetStage(target, understudy) }, cast);
    } finally {
      understudy.close();
    }
    return unfit.size === before;
  }

  await round(false, reset === 'control' ? NEEDS_CLOCK : NEEDS_START);
  // Without a reset each scenario meets what the earlier ones left, so the whole sequence must pass as it will be played.
  for (let clean = reset !== 'none'; !clean;) clean = await round(true, NEEDS_NEW_MARKET);
  return unfit;
}
