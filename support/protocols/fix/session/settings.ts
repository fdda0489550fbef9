import type { Clock } from '../../../values/time.js';
import type { Dictionary } from '../dictionary.js';
import type { FixMessage } from '../message.js';
import type { SessionPolicy } from './policy.js';

export interface SessionSettings {
  readonly dictionary: Dictionary;
  readonly policy: SessionPolicy;
  readonly senderCompId: string;
  readonly targetCompId: string;
  readonly clock: Clock;
}

/** What sits on top of a session. */
export interface Application {
  /** Each valid application message, once and in order. */
  message(message: FixMessage): void;
  /** Why this Logon is refused, if it is: a wrong password, say. */
  refuseLogon?(logon: FixMessage): string | undefined;
  loggedOn?(): void;
  /** Called as the clock moves, while there is a connection. */
  poll?(): void;
  /** A session that was logged on has lost its connection, by logout or otherwise. */
  disconnected?(): void;
  /** The peer sent a session Reject. */
  rejected?(reject: FixMessage): void;
}
