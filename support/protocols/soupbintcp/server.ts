import { SECOND, type Clock } from '../../values/time.js';
import { SoupServer, type ServerRules } from '../soup/server.js';
import { SOUPBINTCP_FRAMING } from './framing.js';
import { EndOfSession, framed } from './packets.js';

const RULES: ServerRules = {
  framing: SOUPBINTCP_FRAMING,
  dropAfter: 15 * SECOND,
  loginWithin: 30 * SECOND,
  debugIsSignOfLife: true,
};

/** What the specification leaves open. */
export interface LoginChoices {
  /** Whether a request for number 0 starts with the latest message or after it. */
  readonly zero: 'next' | 'latest';
  /** What becomes of a request for a number that the session has not reached. */
  readonly beyondEnd: 'next' | 'reject';
}

/** Hears of a session as it goes, so that another transport can carry it under the same numbers. */
export interface SessionFollower {
  started(sessionId: string, messages: { readonly count: number; at(sequence: number): Buffer }): void;
  grew(): void;
  ended(): void;
}

export class SoupBinTcpServer extends SoupServer {
  /** The next login starts this many messages later than it asks. */
  skipNext = 0;
  private ended = false;

  constructor(
    clock: Clock,
    logins: readonly { readonly id: string; readonly password: string }[],
    private readonly choices: LoginChoices,
    private readonly follower?: SessionFollower,
  ) {
    const same = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();
    super(RULES, '', clock, (username, password) =>
      logins.some((login) => same(login.id, username) && same(login.password, password)),
    );
  }

  override startSession(sessionId: string): void {
    super.startSession(sessionId);
    this.ended = false;
    const { log } = this;
    this.follower?.started(sessionId, {
      get count() {
        return log.count;
      },
      at: (sequence) => log.at(sequence).subarray(SOUPBINTCP_FRAMING.overhead),
    });
  }

  /** Nobody can join it from here on. */
  endSession(): void {
    this.ended = true;
    this.finishWith(framed(EndOfSession.encode({})));
    this.follower?.ended();
  }

  protected override published(): void {
    super.published();
    this.follower?.grew();
  }

  protected override startFor(requested: number): number | undefined {
    const { choices, nextSequence, skipNext } = this;
    if (this.ended || (requested > nextSequence && choices.beyondEnd === 'reject')) return undefined;
    this.skipNext = 0;
    if (requested === 0 && choices.zero === 'latest') return Math.max(1, nextSequence - 1);
    return super.startFor(requested && requested + skipNext);
  }
}
