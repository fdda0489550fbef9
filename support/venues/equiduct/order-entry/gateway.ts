import type { FixMessage } from '../../../protocols/fix/message.js';
import { FixAcceptor } from '../../../protocols/fix/session/acceptor.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { BusinessRejectReason, MsgType } from '../../../protocols/fix/standard-fields.js';
import type { Clock } from '../../../values/time.js';
import { PlantedRejections } from '../../common/fix/planted-rejections.js';
import { removeOrder } from '../market/resting.js';
import type { MarketEvent } from '../market/events.js';
import type { Market } from '../market/state.js';
import type { EquiductLogin } from '../settings.js';
import { ORDER_ENTRY_DICTIONARY, Tag } from './dictionary.js';
import { ORDER_ENTRY_FIX } from './endpoint.js';
import { logonRefusal } from './logon.js';
import { cancelOrReplace, newOrder, orderStatus, type RequestHandler } from './order-requests.js';
import { writeExecutionReport } from './reports.js';
import {
  clOrdIdOf,
  executingFirmOf,
  missingInstrumentField,
  missingPrice,
  missingReference,
} from './request-fields.js';

const HANDLERS: Readonly<Record<string, RequestHandler>> = {
  [MsgType.NewOrderSingle]: newOrder,
  [MsgType.OrderCancelRequest]: cancelOrReplace,
  [MsgType.OrderCancelReplaceRequest]: cancelOrReplace,
  [MsgType.OrderStatusRequest]: orderStatus,
};

/** Answers one type of message that is not about orders. It runs inside `market.act`. */
export type Service = (login: EquiductLogin, session: FixSession, request: FixMessage) => void;

/** The trading gateway: screens members' requests on their way to the market, and reports its events back. */
export class OrderEntryGateway {
  readonly acceptor: FixAcceptor;
  readonly planted = new PlantedRejections();
  private readonly services = new Map<string, Service>();
  private overnight = false;

  constructor(
    private readonly market: Market,
    logins: readonly EquiductLogin[],
    clock: Clock,
  ) {
    const { dictionary, policy, compId } = ORDER_ENTRY_FIX;
    this.acceptor = new FixAcceptor({ dictionary, policy, compId, clock });
    for (const login of logins) {
      const session = this.acceptor.addSession(login.id, {
        refuseLogon: (logon) => logonRefusal(logon, login),
        message: (message) => market.act(() => this.receive(login, session, message)),
        disconnected: () => market.act(() => this.cancelOnDisconnect(login)),
      });
    }
    market.listen((event) => this.hear(event));
  }

  serve(msgType: string, service: Service): void {
    this.services.set(msgType, service);
  }

  private receive(login: EquiductLogin, session: FixSession, request: FixMessage): void {
    const handler = HANDLERS[request.msgType];
    if (!handler) return this.services.get(request.msgType)?.(login, session, request);
    const clOrdId = clOrdIdOf(request);
    // Whatever the answer, the ClOrdID is spent.
    const repeated = request.msgType !== MsgType.OrderStatusRequest && !this.market.orders.claim(login.id, clOrdId!);
    if (repeated && request.flag(Tag.PossResend)) return;

    if (executingFirmOf(request) !== login.id || !login.roles.includes('trader')) {
      const text = login.roles.includes('trader')
        ? `The executing firm must be ${login.id}`
        : `${login.id} may not trade`;
      return session.rejectBusiness(request, BusinessRejectReason.NotAuthorized, text, clOrdId);
    }
    const missing = missingInstrumentField(request) ?? missingReference(request) ?? missingPrice(request);
    if (missing) {
      const text = `${ORDER_ENTRY_DICTIONARY.label(missing)} is required here`;
      return session.rejectBusiness(request, BusinessRejectReason.ConditionallyRequiredFieldMissing, text, clOrdId);
    }
    const planted = this.planted.spring(session, request);
    if (planted !== true) handler(this.market, session, request, repeated ? 'Duplicate ClOrdID' : planted || undefined);
  }

  private hear(event: MarketEvent): void {
    if (event.type === 'order') {
      const session = this.acceptor.sessions.get(event.order.owner)!;
      session.send(MsgType.ExecutionReport, (writer) => writeExecutionReport(writer, event, this.market.clock.now()));
    } else if (event.type === 'day-ended') {
      this.overnight = true;
      for (const session of this.acceptor.sessions.values()) {
        session.leave('Nightly maintenance');
        session.reset();
      }
      this.overnight = false;
    }
  }

  private cancelOnDisconnect(login: EquiductLogin): void {
    if (this.overnight) return;
    this.market.emit({ type: 'disconnected', owner: login.id });
    if (!login.cancelOnDisconnect) return;
    for (const order of this.market.orders.live(login.id)) {
      removeOrder(this.market, order, 'cancelled', { text: 'Cancelled on disconnect' });
    }
  }
}
