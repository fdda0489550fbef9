import { causeOf } from '../input/input-error.js';
import type { Frame } from '../net/frame.js';
import type { SessionTime } from '../net/session-time.js';
import type { Random } from '../values/random.js';
import { MILLISECOND, SECOND, type Micros } from '../values/time.js';
import type { VenueSetup } from '../venues/common/profile.js';
import type { WrittenScenario } from './catalogue.js';
import type { Member } from './member/member.js';
import { Mismatch, NotRun, Stop } from './problems.js';
import type { Site } from './site.js';
import { VenueHost, type Line } from './venue-host.js';
import type { Watcher } from './watcher.js';

/** What a scenario may decide before its venue starts. */
export interface Preparation {
  /** YAML, laid over the run's settings. */
  readonly settings: string[];
  /** An instant on the day that the market starts. */
  date?: Micros;
}

export interface SceneOptions {
  readonly scenario: WrittenScenario;
  readonly random: Random;
  readonly signal: AbortSignal;
  /** Makes names unique where one venue serves many scenarios. */
  readonly prefix: string;
  readonly openHost: (preparation: Preparation) => Site;
  readonly member?: Member;
  readonly watcher?: Watcher;
}

/** Something that steps keep for the length of a scenario. */
export interface Prop {
  /** A `When` begins: later steps speak only of what happens from here on. */
  mark?(): void | Promise<void>;
  close?(): void;
}

/** One playing of one scenario. */
export class Scene {
  readonly scenario: WrittenScenario;
  readonly random: Random;
  readonly signal: AbortSignal;
  readonly prefix: string;
  /** All traffic since it began. */
  readonly frames: Frame[] = [];
  /** Values that its tables have named. */
  readonly labels = new Map<string, string>();
  /** The rules that a failed step breaks, once the scenario has narrowed them down. */
  focus: readonly string[] | undefined;
  /** The rules that have had a part of their own. */
  readonly played = new Set<string>();
  private readonly preparation: Preparation = { settings: [] };
  private readonly props = new Map<new (scene: Scene) => Prop, Prop>();
  private readonly endings: (() => void)[] = [];
  private started: Site | undefined;

  constructor(private readonly options: SceneOptions) {
    ({ scenario: this.scenario, random: this.random, signal: this.signal, prefix: this.prefix } = options);
    if (!options.member) return;
    options.member.drilled = this.scenario.tags.includes('fix');
    this.start();
  }

  /** The venue starts when a step first needs it. */
  get site(): Site {
    return this.started ?? this.start();
  }

  /** For steps that reach into the reference venue, which no target allows. */
  get host(): VenueHost {
    const { site } = this;
    if (site instanceof VenueHost) return site;
    throw new NotRun('It needs to reach into the reference venue');
  }

  get setup(): VenueSetup {
    return this.site.setup;
  }

  get time(): SessionTime {
    return this.site.time;
  }

  get seated(): boolean {
    return this.options.member !== undefined;
  }

  get member(): Member {
    if (!this.options.member) throw new Error('Only a @member scenario has a member in the seat');
    return this.options.member;
  }

  get watcher(): Watcher | undefined {
    return this.options.watcher;
  }

  prepare(): Preparation {
    if (this.started) throw new Error('This step must come before the venue starts, in a @venue scenario');
    return this.preparation;
  }

  /** Lets one order serve several rules, without a failure naming them all. */
  focusOn(rules: readonly string[]): void {
    const untagged = rules.find((rule) => !this.scenario.rules.includes(rule));
    if (untagged) throw new Error(`The scenario is not tagged @${untagged}`);
    this.focus = rules;
    for (const rule of rules) this.played.add(rule);
  }

  /** The scenario's one instance of a class, made on first use. */
  prop<T extends object>(Kind: new (scene: Scene) => T): T {
    if (!this.props.has(Kind)) this.props.set(Kind, new Kind(this));
    return this.props.get(Kind) as T;
  }

  /** Between steps: lets all that a target is still sending arrive. Our own venue's steps see to that themselves. */
  async settle(): Promise<void> {
    if (this.started && !(this.started instanceof VenueHost)) await this.time.pause();
  }

  async mark(): Promise<void> {
    for (const prop of this.props.values()) await prop.mark?.();
  }

  onFrame(listener: (frame: Frame) => void): void {
    this.atEnd(this.site.tap.onFrame(listener));
  }

  atEnd(action: () => void): void {
    this.endings.push(action);
  }

  /** Opens a connection for a firm that the harness plays. What it reads and writes comes back as frames. */
  async dial(endpoint: string): Promise<Line> {
    const { site } = this;
    const address = await site.backDoor(endpoint);
    return new Promise((resolve, reject) =>
      site.network.dial(
        address,
        (connection) => {
          const observer = site.tap.open({ endpoint, wire: site.endpoint(endpoint).wire, watched: false }, 'member');
          connection.observer = observer;
          this.atEnd(() => connection.destroy());
          resolve({ connection, channel: observer.channel });
        },
        (error) => reject(new Stop(`Cannot connect to ${endpoint}: ${causeOf(error)}`)),
      ),
    );
  }

  /** Runs a market control command, and lets its messages go out. */
  async control(command: string, parameters: object = {}): Promise<unknown> {
    const result = await this.site.control({ command, ...parameters });
    await this.time.pause();
    return result;
  }

  /** A target gives it to the millisecond, and only if it has market control. */
  async marketTime(): Promise<Micros> {
    const { site } = this;
    if (site instanceof VenueHost) return site.marketClock.now();
    return Date.parse(((await site.control({ command: 'clock' })) as { time: string }).time) * MILLISECOND;
  }

  /** How long the other side gets to close a connection. */
  get closingPatience(): Micros {
    return this.setup.settings.timeouts.answer * SECOND + (this.site.lingers ?? 0);
  }

  /** Waits for `find` to give something, and fails the scenario if it does not in time. */
  async expect<T>(expected: string, find: () => T | undefined | false, patience?: Micros): Promise<T> {
    const limit = patience ?? this.setup.settings.timeouts.answer * SECOND;
    let found: T | undefined | false;
    if (await this.time.until(() => !!(found = find()), limit, this.signal)) return found as T;
    throw new Mismatch({ cause: 'silence', expected, actual: `Nothing of the kind within ${limit / SECOND} seconds` });
  }

  close(): void {
    for (const prop of this.props.values()) prop.close?.();
    for (const action of this.endings.splice(0).reverse()) action();
  }

  private start(): Site {
    this.started = this.options.openHost(this.preparation);
    this.onFrame((frame) => this.frames.push(frame));
    return this.started;
  }
}
