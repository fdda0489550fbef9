import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import type { Micros } from '../../../values/time.js';
import type { InstrumentNames, OrderStatus, OrderTicket } from '../driver/order-asks.js';

/** Who sends a request, under which new ClOrdID, and when. */
export interface RequestContext {
  readonly firm: string;
  readonly clOrdId: string;
  readonly now: Micros;
}

/** An order that a request refers to. */
export interface KnownOrder {
  /** As it stands or, for a replace, as it should become. */
  readonly ticket: OrderTicket;
  /** The last accepted one. */
  readonly clOrdId: string;
}

/** An Execution Report, in terms that fit every venue. */
export interface OrderReport {
  readonly kind: 'status' | 'fill' | 'trade-cancel' | 'trade-correct' | 'change';
  readonly status: OrderStatus;
}

/** What the shared session scenarios trade. */
export interface SampleOrder {
  /** A limit order that the venue accepts from a broker, many times over, in the market as it starts. */
  readonly ticket: OrderTicket;
  /** What fills it: another firm's opposite order, the venue by itself, or the market control `fill`. */
  readonly filledBy: 'another-firm' | 'venue' | 'control';
  /** Market control requests that must come first, such as `{ command: 'resume', symbol: 'ACME' }`. */
  readonly controls?: readonly ({ readonly command: string } & Readonly<Record<string, unknown>>)[];
}

/** How a venue's members write and read orders. The harness's own firms and the simulator both use it. */
export interface OrderDialect {
  readonly endpoint: string;
  /** A venue that lists `fix` among its suites gives one. */
  readonly sample?: SampleOrder;
  /** Where the venue takes no other: the fraction digits of an order's TransactTime. */
  readonly transactTimeDigits?: number;
  newOrder(ticket: OrderTicket, context: RequestContext): Fields;
  cancel(order: KnownOrder, context: RequestContext): Fields;
  replace(order: KnownOrder, context: RequestContext): Fields;
  status(order: KnownOrder, context: RequestContext): Fields;
  /** For all of the firm's orders, where the venue has such a request. */
  massStatus?(context: RequestContext): Fields;
  namesOf(symbol: string): InstrumentNames;
  /** What a new order or a replace asks for, with the venue's defaults filled in. */
  readTicket(request: FixMessage): Partial<OrderTicket>;
  readReport(report: FixMessage): OrderReport;
}
