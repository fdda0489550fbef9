import type { Address, Network } from '../net/network.js';
import type { SessionTime } from '../net/session-time.js';
import type { Tap } from '../net/tap.js';
import type { Micros } from '../values/time.js';
import type { Endpoint, VenueSetup } from '../venues/common/profile.js';
import type { Login } from '../venues/common/settings.js';

/** The next sequence number in each direction, as the member's side counts them. */
export interface SessionNumbers {
  readonly nextOut: number;
  readonly nextIn: number;
}

/** A venue as a scenario reaches it from outside: our own in this process, or a target in another. */
export interface Site {
  readonly setup: VenueSetup;
  readonly network: Network;
  readonly time: SessionTime;
  readonly tap: Tap;
  endpoint(name: string): Endpoint;
  /** Where the harness's own firms connect. */
  backDoor(name: string): Promise<Address>;
  control(request: unknown): unknown;
  /** How much longer than an answer it may take to close a connection after a Logout. */
  readonly lingers?: Micros;
  /** The login that stands in for one of the scenarios'. */
  loginFor?(login: Login): Login;
  /** Where a FIX session stands that earlier scenarios have used. */
  resume?(login: Login, endpoint: string): Promise<SessionNumbers | undefined>;
}
