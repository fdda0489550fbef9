import type { FixMessage } from '../../../protocols/fix/message.js';
import { FixAcceptor } from '../../../protocols/fix/session/acceptor.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { SessionRejectReason } from '../../../protocols/fix/standard-fields.js';
import type { FieldWriter } from '../../../protocols/fix/writer.js';
import type { Clock } from '../../../values/time.js';
import type { Dealer } from '../market/dealer.js';
import { PENCE, type Instrument } from '../market/instrument.js';
import type { MarketEvent } from '../market/model.js';
import type { ImcLogin } from '../settings.js';
import { MsgType, Tag } from './dictionaries.js';
import type { ImcEndpoint } from './endpoints.js';

/** Changes that IMC says it may make unannounced. Market control brings them about. */
export interface Novelties {
  tags: boolean;
  parties: boolean;
}

export interface Surroundings {
  readonly dealer: Dealer;
  readonly clock: Clock;
  readonly novelties: Novelties;
}

/** One login's session on one endpoint. */
export interface User<State> {
  readonly login: ImcLogin;
  readonly session: FixSession;
  /** What the gateway keeps for it until the night. */
  today: State;
}

/** What the three kinds of session share: hours, the nightly reset, and a Reject for what they do not support. */
export abstract class Gateway<State> {
  readonly acceptor: FixAcceptor;
  protected readonly users = new Map<string, User<State>>();
  protected readonly dealer: Dealer;

  constructor(
    { fix, role }: ImcEndpoint,
    protected readonly surroundings: Surroundings,
    private readonly freshState: () => State,
  ) {
    const { dealer, clock } = surroundings;
    this.dealer = dealer;
    this.acceptor = new FixAcceptor({ ...fix, clock });
    for (const login of dealer.settings.logins.filter(({ roles }) => roles.includes(role))) {
      const session = this.acceptor.addSession(login.id, {
        refuseLogon: () =>
          dealer.phase === 'down' ? 'Connections are taken from 08:30 to 18:00, Amsterdam time' : undefined,
        loggedOn: () => this.welcome?.(user),
        message: (message) => this.receive(user, message),
      });
      const user: User<State> = { login, session, today: freshState() };
      this.users.set(login.id, user);
    }
    dealer.listen((event) => this.hear(event));
  }

  endDay(): void {
    for (const user of this.users.values()) {
      user.session.leave('The day has ended');
      user.session.reset();
      user.today = this.freshState();
    }
  }

  protected abstract hear(event: MarketEvent): void;

  protected welcome?(user: User<State>): void;

  protected receive({ session }: User<State>, message: FixMessage): void {
    // Rejecting a rejection would help nobody.
    if (message.msgType === MsgType.BusinessMessageReject) return;
    const text = `MsgType ${message.msgType} is not supported on this session`;
    session.reject(message, { reason: SessionRejectReason.InvalidMsgType, tag: Tag.MsgType, text });
  }

  protected send({ session }: User<State>, msgType: string, write: (writer: FieldWriter) => void): void {
    session.send(msgType, (writer) => {
      // One standard tag and one of IMC's own, neither of them in its document.
      if (this.surroundings.novelties.tags) writer.text(Tag.SecurityDesc, 'Added later').text(20099, 'X');
      write(writer);
    });
  }

  /** Indications and drop copies call pence GBP. */
  protected statedCurrency({ currency }: Instrument): string {
    return currency === PENCE && !this.dealer.settings.penceEverywhere ? 'GBP' : currency;
  }
}
