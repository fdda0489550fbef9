import type { Address, Network } from '../../net/network.js';
import type { SessionTime } from '../../net/session-time.js';
import { Tap } from '../../net/tap.js';
import { SECOND } from '../../values/time.js';
import type { Endpoint, VenueSetup } from '../../venues/common/profile.js';
import type { Login } from '../../venues/common/settings.js';
import { NotRun } from '../problems.js';
import type { SessionNumbers, Site } from '../site.js';
import type { Target } from './target-file.js';

/** The way to a target, or to its understudy, for the length of one scenario. */
export interface Reach {
  readonly network: Network;
  readonly time: SessionTime;
  /** Resolves once the venue is ready for the scenario. */
  address(endpoint: string): Promise<Address>;
  compId(endpoint: string): string | undefined;
  control(request: unknown): Promise<unknown>;
}

/** Gives a scenario what the target has, and ends it as not run when it needs more. */
export class TargetSite implements Site {
  readonly setup: VenueSetup;
  readonly network: Network;
  readonly time: SessionTime;
  readonly tap: Tap;
  /** The FIX session test cases let a venue wait this long for its peer to close first. */
  readonly lingers = 10 * SECOND;
  private readonly resumed = new Set<string>();

  constructor(
    private readonly target: Target,
    private readonly reach: Reach,
    private readonly numbersOf?: (login: Login, endpoint: string) => Promise<SessionNumbers | undefined>,
  ) {
    ({ network: this.network, time: this.time } = reach);
    this.setup = target.setup;
    this.tap = new Tap(reach.time);
  }

  endpoint(name: string): Endpoint {
    const endpoint = this.setup.endpoints.find((each) => each.name === name);
    if (!endpoint) throw new Error(`This venue has no endpoint ${name}`);
    if (!Object.hasOwn(this.target.endpoints, name)) throw new NotRun(`The target has no endpoint ${name}`);
    const { fix } = endpoint;
    return { ...endpoint, fix: fix && { ...fix, compId: this.reach.compId(name) ?? fix.compId } };
  }

  backDoor(name: string): Promise<Address> {
    return this.reach.address(this.endpoint(name).name);
  }

  control(request: unknown): Promise<unknown> {
    return this.reach.control(request);
  }

  loginFor(login: Login): Login {
    const { logins } = this.target;
    const standIn = logins.find(({ plays }) => plays === login.id) ?? logins.find(({ id }) => id === login.id);
    if (standIn) return this.setup.logins.find(({ id }) => id === standIn.id)!;
    if (this.setup.logins.includes(login)) throw new NotRun(`The target has no login ${login.id}`);
    return login;
  }

  async resume(login: Login, endpoint: string): Promise<SessionNumbers | undefined> {
    const session = `${login.id} ${endpoint}`;
    if (this.resumed.has(session) || !this.setup.logins.includes(login)) return undefined;
    this.resumed.add(session);
    return this.numbersOf?.(login, endpoint);
  }
}
