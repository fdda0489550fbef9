import type { FixMessage } from '../../../protocols/fix/message.js';
import { FixAcceptor } from '../../../protocols/fix/session/acceptor.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { BusinessRejectReason, MsgType, SessionRejectReason } from '../../../protocols/fix/standard-fields.js';
import { SECOND, type Clock, type Micros } from '../../../values/time.js';
import { hasCredentials } from '../../common/fix/credentials.js';
import type { FixEndpoint } from '../../common/profile.js';
import type { Role } from '../../common/settings.js';
import type { Market } from '../market/state.js';
import type { SpectrumLogin } from '../settings.js';
import { MIN_HEARTBEAT } from './endpoints.js';
import { Tag } from './fields.js';

/** One member on one gateway. */
export interface Seat {
  readonly login: SpectrumLogin;
  readonly session: FixSession;
}

export interface GatewayRules {
  readonly endpoint: FixEndpoint;
  /** Section 3: the role that may send each application message. */
  readonly senders: Readonly<Record<string, Role>>;
  request(seat: Seat, request: FixMessage): void;
  disconnected(seat: Seat): void;
}

const REQUEST_IDS = [
  Tag.ClOrdID,
  Tag.QuoteID,
  Tag.QuoteReqID,
  Tag.MassStatusReqID,
  Tag.MDReqID,
  Tag.SecurityReqID,
  Tag.SecurityStatusReqID,
  Tag.TradSesReqID,
];

/** What a Business Message Reject gives as BusinessRejectRefID. */
export function requestIdOf(request: FixMessage): string | undefined {
  const tag = REQUEST_IDS.find((each) => request.has(each));
  return tag === undefined ? undefined : request.get(tag);
}

/** What both gateways do before a request reaches the market: logon, the trading week, roles and the rate limit. */
export class Gateway {
  readonly acceptor: FixAcceptor;
  readonly seats = new Map<string, Seat>();
  /** Members whose next request market control has put over the limit. */
  readonly throttled = new Set<string>();
  /** When each member's requests of the last second came. */
  private readonly recent = new Map<string, Micros[]>();

  constructor(
    private readonly market: Market,
    logins: readonly SpectrumLogin[],
    private readonly clock: Clock,
    private readonly rules: GatewayRules,
  ) {
    const { dictionary, policy, compId } = rules.endpoint;
    this.acceptor = new FixAcceptor({ dictionary, policy, compId, clock });
    for (const login of logins) this.seat(login);
    market.listen(({ type }) => type === 'week-ended' && this.closeForWeekend());
  }

  private seat(login: SpectrumLogin): void {
    const session = this.acceptor.addSession(
      login.id,
      {
        refuseLogon: (logon) => this.logonRefusal(login, logon),
        message: (message) => this.receive(seat, message),
        disconnected: () => this.market.connectable && this.rules.disconnected(seat),
      },
      { testRequests: login.testRequests },
    );
    const seat = { login, session };
    this.seats.set(login.id, seat);
  }

  private logonRefusal(login: SpectrumLogin, logon: FixMessage): string | undefined {
    if (!this.market.connectable) return 'The exchange is closed for the weekend';
    if (!hasCredentials(logon, login)) return 'Invalid username or password';
    if (!login.enabled) return 'The user is disabled';
    if (!Object.values(this.rules.senders).some((role) => login.roles.includes(role)))
      return 'The user is not permitted on this gateway';
    return logon.int(Tag.HeartBtInt)! < MIN_HEARTBEAT ? 'HeartBtInt must be greater than 5 seconds' : undefined;
  }

  private receive(seat: Seat, request: FixMessage): void {
    const { login, session } = seat;
    if (request.msgType === MsgType.BusinessMessageReject) return;
    const role = this.rules.senders[request.msgType];
    if (!role || !login.roles.includes(role)) {
      const text = `MsgType ${request.msgType} is not permitted on this session`;
      return session.reject(request, { reason: SessionRejectReason.InvalidMsgType, tag: Tag.MsgType, text });
    }
    if (this.overLimit(login)) {
      const reason = BusinessRejectReason.ApplicationNotAvailable;
      return session.rejectBusiness(request, reason, 'Message rate exceeded', requestIdOf(request));
    }
    this.rules.request(seat, request);
    this.market.settle();
  }

  /** A rejected request does not count towards the limit. */
  private overLimit({ id, rateLimit }: SpectrumLogin): boolean {
    if (this.throttled.delete(id)) return true;
    if (rateLimit === undefined) return false;
    const now = this.clock.now();
    const times = this.recent.get(id) ?? [];
    while (times.length > 0 && times[0]! <= now - SECOND) times.shift();
    if (times.length >= rateLimit) return true;
    times.push(now);
    this.recent.set(id, times);
    return false;
  }

  private closeForWeekend(): void {
    for (const { session } of this.seats.values()) {
      session.leave('End of the trading week');
      session.reset();
    }
  }
}
