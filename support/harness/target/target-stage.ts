import type { Frame } from '../../net/frame.js';
import type { Random } from '../../values/random.js';
import type { Micros } from '../../values/time.js';
import type { VenueSetup } from '../../venues/common/profile.js';
import type { WrittenScenario } from '../catalogue.js';
import { NotRun } from '../problems.js';
import { Scene, type Preparation } from '../scene.js';
import type { Site } from '../site.js';
import { SCENARIO_DAY, type Stage } from '../stages.js';
import { Housekeeper } from './housekeeper.js';
import type { Target } from './target-file.js';
import { TargetSite, type Reach } from './target-site.js';

/** How a target gets back to its starting state. Only market control can also set the date and stop the clock. */
export type Reset = 'control' | 'command' | 'none';

/** A target, or the reference venue standing in for it. */
export interface Backend {
  readonly reset: Reset;
  /** For the next scenario. */
  open(date: Micros, random: Random): Reach;
}

/** Plays scenarios on a venue that they can reach only by its sockets and its control URL. */
export class TargetStage implements Stage {
  readonly setup: VenueSetup;
  private readonly housekeeper = new Housekeeper();
  /** The target may remember the ClOrdIDs of an earlier run. */
  private readonly run = (Date.now() % 36 ** 5).toString(36).toUpperCase();
  private scenes = 0;
  private backstage: Scene | undefined;

  constructor(
    private readonly target: Target,
    private readonly backend: Backend,
    private readonly onFrame: (frame: Frame) => void = () => undefined,
  ) {
    this.setup = target.setup;
  }

  set(random: Random, scenario: WrittenScenario, signal: AbortSignal): ReturnType<Stage['set']> {
    const prefix = this.backend.reset === 'none' ? `${this.run}${++this.scenes}` : '';
    return { prefix, openHost: (preparation) => this.open(preparation, { random, scenario, signal, prefix }) };
  }

  async clear(): Promise<void> {
    const { backstage } = this;
    this.backstage = undefined;
    if (!backstage) return;
    try {
      await backstage.time.pause();
      if (this.backend.reset === 'none') await this.housekeeper.cancelLeftovers(backstage);
    } catch (error) {
      // The next scenario meets the same trouble, and reports it.
      if (!(error instanceof NotRun)) throw error;
    } finally {
      backstage.close();
    }
  }

  private open({ settings, date }: Preparation, about: Pick<Scene, 'random' | 'scenario' | 'signal' | 'prefix'>): Site {
    const { target, backend, housekeeper } = this;
    if (!settings.every((each) => target.has(each)))
      throw new NotRun('It needs the venue started with settings of its own');
    if (date !== undefined && backend.reset !== 'control') throw new NotRun("It needs to set the market's date");
    const reach = backend.open(date ?? SCENARIO_DAY, about.random);
    const backstage = (this.backstage = new Scene({ ...about, openHost: () => new TargetSite(target, reach) }));
    const site = new TargetSite(target, reach, async (login, endpoint) =>
      backend.reset === 'none' ? housekeeper.bringInStep(backstage, login, endpoint) : undefined,
    );
    site.tap.onFrame(this.onFrame);
    if (backend.reset === 'none') site.tap.onFrame((frame) => housekeeper.see(frame));
    return site;
  }
}
