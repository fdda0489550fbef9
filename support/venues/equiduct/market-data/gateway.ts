import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { wholeNumber } from '../../../input/scalars.js';
import type { FixMessage } from '../../../protocols/fix/message.js';
import { FixAcceptor } from '../../../protocols/fix/session/acceptor.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { MILLISECOND, type Clock } from '../../../values/time.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import type { PlantedRejections } from '../../common/fix/planted-rejections.js';
import type { MarketEvent } from '../market/events.js';
import type { Market } from '../market/state.js';
import { logonRefusal } from '../order-entry/logon.js';
import type { EquiductLogin } from '../settings.js';
import { answerDataRequest } from './data-requests.js';
import { Tag } from './dictionary.js';
import { MARKET_DATA_FIX } from './endpoint.js';
import { answerListRequest } from './security-list.js';
import { SessionStatuses } from './session-status.js';
import { Streams } from './streams.js';
import { Subscriber } from './subscriber.js';

const REQUESTS: readonly string[] = [
  MsgType.MarketDataRequest,
  MsgType.SecurityListRequest,
  MsgType.TradingSessionStatusRequest,
];

/** The market data gateway, as a view of the market's events: FIX Specification 3.3 and 4.4. */
export class MarketDataGateway extends FixAcceptor {
  readonly streams: Streams;
  private readonly statuses: SessionStatuses;
  private readonly subscribers = new Map<string, Subscriber>();
  /** Home markets in which an instrument has changed its phase. */
  private readonly stirred = new Set<string>();

  constructor(
    readonly market: Market,
    private readonly logins: readonly EquiductLogin[],
    private readonly planted: PlantedRejections,
    clock: Clock,
  ) {
    const { dictionary, policy, compId } = MARKET_DATA_FIX;
    super({ dictionary, policy, compId, clock });
    this.streams = new Streams(market);
    this.statuses = new SessionStatuses(market);
    for (const login of logins) {
      const session = this.addSession(login.id, {
        refuseLogon: (logon) => logonRefusal(logon, login),
        message: (message) => REQUESTS.includes(message.msgType) && this.receive(subscriber, message),
        disconnected: () => subscriber.disconnected(),
      });
      const subscriber: Subscriber = new Subscriber(session, this.streams);
      this.subscribers.set(login.id, subscriber);
    }
    this.tidy();
    market.listen((event) => this.hear(event));
  }

  get controls(): ControlCommand[] {
    const member = z.string();
    return [
      controlCommand(
        'conflate',
        "Merge a member's FIX market data updates over this many milliseconds; 0 for every update",
        z.object({ member, milliseconds: wholeNumber(0, 60_000) }),
        ({ member, milliseconds }) => this.subscriber(member).conflate(milliseconds * MILLISECOND),
      ),
      controlCommand(
        'lose-update',
        "Lose a member's next FIX market data update, which breaks its ApplSeqNum chain",
        z.object({ member }),
        ({ member }) => void (this.subscriber(member).losesNext = true),
      ),
    ];
  }

  override poll(): void {
    super.poll();
    for (const subscriber of this.subscribers.values()) subscriber.poll(this.settings.clock.now());
  }

  /** Back to each login's settings. */
  tidy(): void {
    for (const { id, conflation } of this.logins) {
      this.subscriber(id).losesNext = false;
      this.subscriber(id).conflate(conflation * MILLISECOND);
    }
  }

  private subscriber(member: string): Subscriber {
    const subscriber = this.subscribers.get(member);
    if (!subscriber) throw new InputError(`${member} is not a login`);
    return subscriber;
  }

  private receive(subscriber: Subscriber, request: FixMessage): void {
    const { session } = subscriber;
    const sprung = this.planted.spring(session, request);
    if (sprung === true) return;
    const planted = sprung || undefined;
    if (request.msgType === MsgType.MarketDataRequest) return answerDataRequest(this, subscriber, request, planted);
    if (request.msgType === MsgType.SecurityListRequest)
      return answerListRequest(this.market, session, request, !!planted);
    const isNew = subscriber.claim(request.msgType, request.get(Tag.TradSesReqID)!);
    session.send(MsgType.TradingSessionStatus, this.statuses.answer(request, isNew, planted));
  }

  private hear(event: MarketEvent): void {
    this.streams.hear(event);
    switch (event.type) {
      case 'phase':
        return void this.stirred.add(event.listing.instrument.homeMarket);
      case 'settled':
        return this.stirred.size > 0 ? this.announce() : undefined;
      case 'day-ended':
      case 'day-started':
        // Also whoever has logged on in the night: a subscription's IDs and numbers are those of one day.
        for (const session of this.sessions.values()) session.leave('Nightly maintenance');
        return this.streams.startDay();
    }
  }

  private announce(): void {
    const messages = [...this.stirred].flatMap((mic) => this.statuses.changes(mic));
    this.stirred.clear();
    for (const session of this.sessions.values()) {
      if (session.state === 'active') for (const fields of messages) session.send(MsgType.TradingSessionStatus, fields);
    }
  }
}
