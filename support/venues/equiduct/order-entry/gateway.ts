import type { FixMessage } from '../../../protocols/fix/message.js';
import { FixAcceptor } from '../../../protocols/fix/session/acceptor.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { BusinessRejectReason, MsgType } from '../../../protocols/fix/standard-fields.js';
import type { Clock } from '../../../values/time.js';
import { PlantedRejections } from '../../common/fix/planted-rejections.js';
import { removeOrder } from '../market/resting.js';
import type { OrderEvent } from '../market/events.js';
import type { Market } from '../market/state.js';
import type { EquiductLogin } from '../settings.js';
import { ORDER_ENTRY_DICTIONARY, Tag } from './dictionary.js';
import { ORDER_ENTRY_FIX } from './endpoint.js';
import { logonRefusal } from './logon.js';
import { cancelOrReplace, massStatus, newOrder, orderStatus, type RequestHandler } from './order-requests.js';
import { Outbox } from './outbox.js';
import { writeExecutionReport } from './reports.js';
import { clOrdIdOf, executingFirmOf, missingField } from './request-fields.js';
import { Throttle, type Quota } from './throttle.js';

const CUT_OFF = 'Market control has cut off access';

const HANDLERS: Readonly<Record<string, RequestHandler>> = {
  [MsgType.NewOrderSingle]: newOrder,
  [MsgType.OrderCancelRequest]: cancelOrReplace,
  [MsgType.OrderCancelReplaceRequest]: cancelOrReplace,
  [MsgType.OrderStatusRequest]: orderStatus,
  [MsgType.OrderMassStatusRequest]: massStatus,
};

/** Answers one type of message that is not about orders. It runs inside `market.act`. */
export type Service = (login: EquiductLogin, session: FixSession, request: FixMessage) => void;

/** The trading gateway: screens members' requests on their way to the market, and reports its events back. */
export class OrderEntryGateway {
  readonly acceptor: FixAcceptor;
  readonly planted = new PlantedRejections();
  /** By member. */
  readonly outboxes = new Map<string, Outbox>();
  private readonly services = new Map<string, Service>();
  private readonly throttles = new Map<string, Throttle<FixMessage>>();
  private readonly barred = new Set<string>();
  private overnight = false;

  constructor(
    private readonly market: Market,
    private readonly logins: readonly EquiductLogin[],
    clock: Clock,
  ) {
    const { dictionary, policy, compId } = ORDER_ENTRY_FIX;
    this.acceptor = new FixAcceptor({ dictionary, policy, compId, clock });
    for (const login of logins) {
      const session = this.acceptor.addSession(login.id, {
        refuseLogon: (logon) => logonRefusal(logon, login) ?? (this.barred.has(login.id) ? CUT_OFF : undefined),
        message: (message) => {
          const throttle = this.throttles.get(login.id);
          if (throttle) throttle.offer(message);
          else market.act(() => this.receive(login, session, message));
        },
        loggedOn: () => this.outboxes.get(login.id)!.release(),
        poll: () => this.throttles.get(login.id)?.poll(),
        disconnected: () => market.act(() => this.cancelOnDisconnect(login)),
      });
      this.outboxes.set(login.id, new Outbox(session));
      this.setQuota(login.id, login.quota);
    }
    market.on({ order: (event) => this.report(event), 'day-ended': () => this.endDay() });
  }

  serve(msgType: string, service: Service): void {
    this.services.set(msgType, service);
  }

  setQuota(member: string, quota: Quota | undefined): void {
    const login = this.logins.find(({ id }) => id === member)!;
    const session = this.acceptor.sessions.get(member)!;
    const process = (message: FixMessage): void => this.market.act(() => this.receive(login, session, message));
    this.throttles.get(member)?.flush();
    if (quota) this.throttles.set(member, new Throttle(quota, session.settings.clock, process));
    else this.throttles.delete(member);
  }

  /** Trading Rules Art. 45. */
  cutOff(member: string): void {
    this.barred.add(member);
    this.acceptor.sessions.get(member)!.leave(CUT_OFF);
  }

  letIn(member: string): void {
    this.barred.delete(member);
  }

  /** Undoes whatever market control has done to it. */
  tidy(): void {
    this.planted.clear();
    this.barred.clear();
    for (const outbox of this.outboxes.values()) outbox.release();
    for (const { id, quota } of this.logins) this.setQuota(id, quota);
  }

  private receive(login: EquiductLogin, session: FixSession, request: FixMessage): void {
    const handler = HANDLERS[request.msgType];
    if (!handler) return this.services.get(request.msgType)?.(login, session, request);
    const clOrdId = clOrdIdOf(request);
    // Whatever the answer, the ClOrdID is spent.
    const repeated = handler !== orderStatus && handler !== massStatus && !this.market.orders.claim(login.id, clOrdId!);
    if (repeated && request.flag(Tag.PossResend)) return;

    if (executingFirmOf(request) !== login.id || !login.roles.includes('trader')) {
      const text = login.roles.includes('trader')
        ? `The executing firm must be ${login.id}`
        : `${login.id} may not trade`;
      return session.rejectBusiness(request, BusinessRejectReason.NotAuthorized, text, clOrdId);
    }
    const missing = missingField(request);
    if (missing) {
      const text = `${ORDER_ENTRY_DICTIONARY.label(missing)} is required here`;
      return session.rejectBusiness(request, BusinessRejectReason.ConditionallyRequiredFieldMissing, text, clOrdId);
    }
    const planted = this.planted.spring(session, request);
    if (planted !== true)
      handler({ market: this.market, login, session }, request, repeated ? 'Duplicate ClOrdID' : planted || undefined);
  }

  private report(event: OrderEvent): void {
    // A sandbox's background firms have none.
    const outbox = this.outboxes.get(event.order.owner);
    outbox?.send(MsgType.ExecutionReport, (writer) => writeExecutionReport(writer, event, this.market.clock.now()));
  }

  private endDay(): void {
    this.overnight = true;
    for (const session of this.acceptor.sessions.values()) {
      session.leave('Nightly maintenance');
      session.reset();
    }
    for (const outbox of this.outboxes.values()) outbox.holdForLogon();
    this.overnight = false;
  }

  private cancelOnDisconnect(login: EquiductLogin): void {
    this.throttles.get(login.id)?.flush();
    if (this.overnight) return;
    this.market.emit({ type: 'disconnected', owner: login.id });
    if (!login.cancelOnDisconnect) return;
    for (const order of this.market.orders.live(login.id)) {
      removeOrder(this.market, order, 'cancelled', { text: 'Cancelled on disconnect' });
    }
  }
}
