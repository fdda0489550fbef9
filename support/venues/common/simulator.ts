import type { FixSession } from '../../protocols/fix/session/session.js';
import type { Link, Receiver } from '../../protocols/link.js';
import type { MoldClient } from '../../protocols/moldudp64/client.js';
import type { SoupClient } from '../../protocols/soup/client.js';
import { MILLISECOND, type Clock, type Micros } from '../../values/time.js';
import type { AnswerTo, AskName, AskOf } from './driver/vocabulary.js';
import type { Login } from './settings.js';

export interface SimulatorEnvironment {
  readonly clock: Clock;
  readonly login: Login;
  /** Opens a connection to an endpoint. `ended` is called when it closes, or could not be made. */
  dial(endpoint: string, attach: (link: Link) => Receiver, ended: () => void): void;
}

/** An ask without a handler is answered `unsupported`. */
export type AskHandlers = { readonly [Name in AskName]?: (ask: AskOf<Name>) => AnswerTo<Name> | void };

/** A correct member. It knows only what it has read from its connections. */
export interface MemberSimulator {
  readonly handlers: AskHandlers;
  /** By endpoint. */
  readonly clients: ReadonlyMap<string, Client>;
  /** Called as the session clock moves. */
  poll(): void;
}

/** A member's side of one endpoint. */
export interface Client {
  readonly session: FixSession | SoupClient | MoldClient;
  attach(link: Link): Receiver;
  poll(): void;
  logout(): void;
  newDay(): void;
}

const REDIAL_AFTER: Micros = 200 * MILLISECOND;

/** Keeps a client connected from when it is asked to connect until it is asked to log out. */
class Line {
  wanted = false;
  private busy = false;
  private redialAt: Micros = 0;

  constructor(
    private readonly endpoint: string,
    readonly client: Client,
    private readonly environment: SimulatorEnvironment,
  ) {}

  connect(): void {
    this.wanted = true;
    if (this.busy) return;
    this.busy = true;
    const ended = (): void => {
      this.busy = false;
      this.redialAt = this.environment.clock.now() + REDIAL_AFTER;
    };
    this.environment.dial(this.endpoint, (link) => this.client.attach(link), ended);
  }

  poll(): void {
    if (this.busy) this.client.poll();
    else if (this.wanted && this.environment.clock.now() >= this.redialAt) this.connect();
  }
}

/** A simulator made of a client for each endpoint, and the handlers of its business asks. */
export function assembleSimulator(
  environment: SimulatorEnvironment,
  clients: ReadonlyMap<string, Client>,
  handlers: AskHandlers,
): MemberSimulator {
  const lines = new Map([...clients].map(([endpoint, client]) => [endpoint, new Line(endpoint, client, environment)]));
  const line = (endpoint: string): Line => {
    if (!lines.has(endpoint)) throw new Error(`There is no endpoint ${endpoint}`);
    return lines.get(endpoint)!;
  };
  return {
    clients,
    handlers: {
      hello: () => ({ gateway: 'venuecert member simulator', simulated: true }),
      connect: ({ endpoint }) => line(endpoint).connect(),
      logout: ({ endpoint }) => {
        line(endpoint).wanted = false;
        line(endpoint).client.logout();
      },
      'new-day': () => lines.forEach(({ client }) => client.newDay()),
      ...handlers,
    },
    poll: () => lines.forEach((each) => each.poll()),
  };
}
