import type { FixMessage } from '../../../protocols/fix/message.js';
import { SECOND, type Micros } from '../../../values/time.js';
import { PlantedRejections } from '../../common/fix/planted-rejections.js';
import type { MarketEvent } from '../market/model.js';
import { MsgType, Tag } from './dictionaries.js';
import type { ImcEndpoint } from './endpoints.js';
import { Gateway, type Surroundings, type User } from './gateway.js';
import { invalidValueIn, readOrder } from './new-order.js';
import { writeExecutionReport } from './reports.js';

interface Day {
  readonly clOrdIds: Set<string>;
  /** When each order of the last second came, under a rate limit. */
  arrivals: Micros[];
}

export class OrderGateway extends Gateway<Day> {
  readonly planted = new PlantedRejections();

  constructor(endpoint: ImcEndpoint, surroundings: Surroundings) {
    super(endpoint, surroundings, () => ({ clOrdIds: new Set(), arrivals: [] }));
  }

  protected override receive(user: User<Day>, message: FixMessage): void {
    if (message.msgType !== MsgType.NewOrderSingle) return super.receive(user, message);
    const { session, login, today } = user;
    const violation = invalidValueIn(message);
    if (violation) return session.reject(message, violation);
    const order = readOrder(message, login);
    if (today.clOrdIds.has(order.clOrdId))
      return message.flag(Tag.PossResend) ? undefined : this.dealer.enter(order, 'Duplicate ClOrdID');
    today.clOrdIds.add(order.clOrdId);
    const planted = this.planted.spring(session, message);
    if (planted !== true) this.dealer.enter(order, planted || this.overRate(user));
  }

  protected hear(event: MarketEvent): void {
    if (event.type !== 'order') return;
    // A sandbox's background client has no session.
    const user = this.users.get(event.order.login.id);
    if (user) this.send(user, MsgType.ExecutionReport, (writer) => writeExecutionReport(writer, event));
  }

  private overRate({ login, today }: User<Day>): string | undefined {
    const limit = login.limits.ordersPerSecond;
    if (limit === undefined) return undefined;
    const now = this.surroundings.clock.now();
    today.arrivals = today.arrivals.filter((time) => now - time < SECOND);
    if (today.arrivals.length >= limit) return `More than ${limit} orders per second`;
    today.arrivals.push(now);
    return undefined;
  }
}
