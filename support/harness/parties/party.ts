import type { Frame } from '../../net/frame.js';
import type { FixEndpoint } from '../../venues/common/profile.js';
import type { Login } from '../../venues/common/settings.js';
import type { Scene } from '../scene.js';

/** A firm on one FIX endpoint: the member in the seat, or one that the harness plays. */
export abstract class Party {
  readonly fix: FixEndpoint;
  /** All that the venue has sent it in this scenario. */
  readonly received: Frame[] = [];
  /** Of that, what no step has yet accounted for. */
  unread: Frame[] = [];

  constructor(
    protected readonly scene: Scene,
    readonly login: Login,
    readonly endpoint: string,
  ) {
    const { fix } = scene.site.endpoint(endpoint);
    if (!fix) throw new Error(`${endpoint} is not a FIX endpoint`);
    this.fix = fix;
  }

  abstract readonly connected: boolean;

  /** Logs on, unless this scenario has had it connected already. */
  abstract ready(): Promise<void>;

  /** A round trip: afterwards each side has dealt with all that the other sent before. */
  abstract sync(): Promise<void>;

  abstract logOn(): Promise<void>;

  abstract logOut(): Promise<void>;

  /** Ends the connection without a Logout. */
  abstract cut(): Promise<void>;

  protected hear(frame: Frame): void {
    this.received.push(frame);
    this.unread.push(frame);
  }
}
