import type { Configuration } from '../input/configuration.js';
import type { Frame } from '../net/frame.js';
import type { Random } from '../values/random.js';
import { MILLISECOND, type Micros } from '../values/time.js';
import type { VenueProfile, VenueSetup } from '../venues/common/profile.js';
import type { WrittenScenario } from './catalogue.js';
import type { Member } from './member/member.js';
import type { Preparation, SceneOptions } from './scene.js';
import { VenueHost } from './venue-host.js';
import type { Watcher } from './watcher.js';

/** Where scenarios are played. */
export interface Stage {
  readonly setup: VenueSetup;
  /** What the next scenario gets. */
  set(
    random: Random,
    scenario: WrittenScenario,
    signal: AbortSignal,
  ): Pick<SceneOptions, 'prefix' | 'openHost' | 'member' | 'watcher'>;
  /** Leaves nothing of a scenario behind. */
  clear(signal: AbortSignal): void | Promise<void>;
}

/** A Wednesday in summer time, so that venue scenarios can state times as literals. */
export const SCENARIO_DAY: Micros = Date.parse('2025-06-11T12:00:00Z') * MILLISECOND;

/** A new venue for each scenario, on virtual clocks. */
export class FreshStage implements Stage {
  readonly setup: VenueSetup;
  private host: VenueHost | undefined;

  constructor(
    private readonly profile: VenueProfile,
    private readonly configuration: Configuration,
    private readonly onFrame: (frame: Frame) => void,
  ) {
    this.setup = profile.configure(configuration, false);
  }

  set(random: Random): ReturnType<Stage['set']> {
    return { prefix: '', openHost: (preparation) => this.open(preparation, random) };
  }

  clear(): void {
    this.host?.close();
    this.host = undefined;
  }

  private open({ settings, date = SCENARIO_DAY }: Preparation, random: Random): VenueHost {
    const layered = settings.reduce((base, yaml) => base.withYaml(yaml, 'the scenario'), this.configuration);
    const setup = settings.length > 0 ? this.profile.configure(layered, false) : this.setup;
    const start = setup.marketStart(date);
    this.host = new VenueHost(setup, { random, marketStart: start, sessionStart: start });
    this.host.tap.onFrame(this.onFrame);
    return this.host;
  }
}

/** One venue for the whole run, because a real member stays connected to it. */
export class SeatedStage implements Stage {
  readonly setup: VenueSetup;
  private scenes = 0;

  constructor(
    private readonly host: VenueHost,
    private readonly member: Member,
    private readonly watcher: Watcher,
  ) {
    this.setup = host.setup;
  }

  set(): ReturnType<Stage['set']> {
    const { host, member, watcher } = this;
    return { prefix: `${++this.scenes}`, openHost: () => host, member, watcher };
  }

  async clear(signal: AbortSignal): Promise<void> {
    const { host, member } = this;
    for (const { connection } of host.lines()) for (const bytes of connection.release()) connection.deliver(bytes);
    host.mold?.restore();
    const others = [...host.venue.fix.values()]
      .flatMap(({ sessions }) => [...sessions.values()])
      .filter(({ settings }) => settings.targetCompId !== member.login.id);
    for (const session of others) session.disconnect();
    host.venue.tidy();
    for (const session of others) session.reset();
    await member.settle(signal);
  }
}
