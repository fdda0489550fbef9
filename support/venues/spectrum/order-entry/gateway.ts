import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { BusinessRejectReason } from '../../../protocols/fix/standard-fields.js';
import type { Clock } from '../../../values/time.js';
import { PlantedRejections, UNKNOWN_ORDER } from '../../common/fix/planted-rejections.js';
import type { FixEndpoint } from '../../common/profile.js';
import type { Role } from '../../common/settings.js';
import { Tag } from '../fix/fields.js';
import { Gateway, requestIdOf, type Seat } from '../fix/gateway.js';
import type { MarketEvent } from '../market/events.js';
import { cancelOrders } from '../market/orders.js';
import { cancelQuotes } from '../market/quotes.js';
import { refusal } from '../market/refusal.js';
import type { Market } from '../market/state.js';
import type { SpectrumLogin } from '../settings.js';
import { MsgType, QuoteStatus } from './dictionary.js';
import {
  cancelOrReplace,
  combinationFault,
  massStatus,
  newOrder,
  orderStatus,
  type Handler,
  type Screened,
} from './order-requests.js';
import { isQuoting, partiesOf, partyFault } from './parties.js';
import { massQuote, quoteCancel, sendQuoteStatus } from './quote-requests.js';
import { writeExecutionReport } from './reports.js';

const REQUESTS: Readonly<Record<string, readonly [Role, Handler]>> = {
  [MsgType.NewOrderSingle]: ['trader', newOrder],
  [MsgType.OrderCancelRequest]: ['trader', cancelOrReplace],
  [MsgType.OrderCancelReplaceRequest]: ['trader', cancelOrReplace],
  [MsgType.OrderStatusRequest]: ['trader', orderStatus],
  [MsgType.OrderMassStatusRequest]: ['trader', massStatus],
  [MsgType.MassQuote]: ['market-maker', massQuote],
  [MsgType.QuoteCancel]: ['market-maker', quoteCancel],
};

export const ORDER_ENTRY_SENDERS = Object.fromEntries(Object.entries(REQUESTS).map(([type, [role]]) => [type, role]));

function emptinessFault(request: FixMessage): { reason: number; text: string } | undefined {
  if (!isQuoting(request) || request.has(Tag.Symbol)) return undefined;
  return { reason: BusinessRejectReason.ConditionallyRequiredFieldMissing, text: 'The message names no instrument' };
}

/** Screens orders and quotes on their way to the market, and reports its events to their owners. */
export class OrderEntryGateway {
  readonly gateway: Gateway;
  readonly planted = new PlantedRejections();
  /** By member: a refusal with one of Spectrum's own reasons, which market control has planted. */
  readonly refusals = new Map<string, Screened['refused']>();

  constructor(
    private readonly market: Market,
    endpoint: FixEndpoint,
    logins: readonly SpectrumLogin[],
    clock: Clock,
  ) {
    this.gateway = new Gateway(market, logins, clock, {
      endpoint,
      senders: ORDER_ENTRY_SENDERS,
      request: (seat, request) => this.screen(seat, request),
      disconnected: (seat) => this.cancelOnDisconnect(seat),
    });
    market.listen((event) => this.hear(event));
  }

  private screen({ login, session }: Seat, request: FixMessage): void {
    const id = requestIdOf(request)!;
    const asksOnly = [MsgType.OrderStatusRequest, MsgType.OrderMassStatusRequest].some(
      (type) => type === request.msgType,
    );
    // Quotes and quote cancels have identifiers of their own, which a ClOrdID may repeat.
    const claim = isQuoting(request) ? `${request.msgType}\x01${id}` : id;
    const repeated = !asksOnly && !this.market.orders.claim(login.id, claim);
    if (repeated && request.flag(Tag.PossResend)) return;

    const parties = partiesOf(request);
    const fault = partyFault(request, parties, login) ?? combinationFault(request) ?? emptinessFault(request);
    if (fault) return session.rejectBusiness(request, fault.reason, fault.text, id);
    const planted = asksOnly ? undefined : this.plantedFor(session, request);
    if (planted === true) return;
    const refused = repeated ? refusal('duplicate', `${id} has been used in this trading session`) : planted;
    REQUESTS[request.msgType]![1](this.market, { login, session, request, parties, refused });
  }

  /** True if a planted Reject or Business Message Reject has answered the request. */
  private plantedFor(session: FixSession, request: FixMessage): Screened['refused'] | true {
    const text = this.planted.spring(session, request);
    if (text) return text === true || refusal(text === UNKNOWN_ORDER ? 'unknown-order' : 'other', text);
    const member = session.settings.targetCompId;
    const refused = this.refusals.get(member);
    if (!refused || (refused.symbol && !request.all(Tag.Symbol).includes(refused.symbol))) return undefined;
    this.refusals.delete(member);
    return refused;
  }

  private hear(event: MarketEvent): void {
    const now = this.market.clock.now();
    if (event.type === 'order') {
      // A background firm has no session.
      const session = this.gateway.seats.get(event.order.owner)?.session;
      session?.send(MsgType.ExecutionReport, (writer) => writeExecutionReport(writer, event, now));
    } else if (event.type === 'quote-cancelled' && this.gateway.seats.has(event.quote.owner)) {
      const { quote, listing, locked, text } = event;
      sendQuoteStatus(this.gateway.seats.get(quote.owner)!.session, {
        status: locked ? QuoteStatus.CancelledDueToLockMarket : QuoteStatus.Cancelled,
        name: listing.instrument,
        parties: quote.parties,
        quoteId: quote.quoteId,
        now,
        text,
      });
    }
  }

  private cancelOnDisconnect({ login: { id, cancelOnDisconnect } }: Seat): void {
    const text = 'Cancelled on disconnect';
    if (cancelOnDisconnect.includes('orders')) {
      const submitted = this.market.orders.live(id).filter(({ byExchange }) => !byExchange);
      cancelOrders(this.market, submitted, text);
    }
    if (cancelOnDisconnect.includes('quotes')) cancelQuotes(this.market, text, { owner: id });
    this.market.settle();
  }
}
