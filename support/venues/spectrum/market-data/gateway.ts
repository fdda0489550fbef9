import type { FixMessage } from '../../../protocols/fix/message.js';
import type { Role } from '../../common/settings.js';
import type { VenueEnvironment } from '../../common/profile.js';
import { MARKET_DATA_FIX } from '../fix/endpoints.js';
import { Gateway, type Seat } from '../fix/gateway.js';
import type { MarketEvent } from '../market/events.js';
import type { Market } from '../market/state.js';
import type { SpectrumSettings } from '../settings.js';
import { Books } from './books.js';
import { MsgType } from './dictionary.js';
import { SecurityLists } from './security-lists.js';
import { StatusReports } from './status-reports.js';

/** One member's subscriptions. They end with its connection. */
interface Subscriber {
  readonly books: Books;
  readonly lists: SecurityLists;
  readonly statuses: StatusReports;
}

const REQUESTS: Readonly<Record<string, (subscriber: Subscriber, request: FixMessage) => void>> = {
  [MsgType.TradingSessionStatusRequest]: ({ statuses }, request) => statuses.sessionRequest(request),
  [MsgType.SecurityStatusRequest]: ({ statuses }, request) => statuses.securityRequest(request),
  [MsgType.SecurityListRequest]: ({ lists }, request) => lists.request(request),
  [MsgType.MarketDataRequest]: ({ books }, request) => books.request(request),
};

export const MARKET_DATA_SENDERS = Object.fromEntries(
  Object.keys(REQUESTS).map((type): [string, Role] => [type, 'market-data']),
);

function tell({ books, lists, statuses }: Subscriber, event: MarketEvent): void {
  if (event.type === 'book') books.changed(event.listing, event.orders);
  else if (event.type === 'definition') lists.changed(event.listing);
  else if (event.type === 'trading-status') statuses.securityChanged(event.listing);
  else if (event.type === 'session-status') statuses.sessionChanged();
}

export function marketDataGateway(market: Market, settings: SpectrumSettings, environment: VenueEnvironment): Gateway {
  const random = environment.random.fork('snapshots');
  const subscribers = new Map<Seat, Subscriber>();
  const subscriberAt = (seat: Seat): Subscriber => {
    const subscriber = subscribers.get(seat) ?? {
      books: new Books(market, seat, random),
      lists: new SecurityLists(market, seat.session, settings.fragmentSize),
      statuses: new StatusReports(market, seat.session),
    };
    subscribers.set(seat, subscriber);
    return subscriber;
  };
  market.listen((event) => {
    if (event.type === 'week-ended') subscribers.clear();
    else if (event.type !== 'order') subscribers.forEach((subscriber) => tell(subscriber, event));
  });
  return new Gateway(market, settings.logins, environment.sessionClock, {
    endpoint: MARKET_DATA_FIX,
    senders: MARKET_DATA_SENDERS,
    request: (seat, request) => REQUESTS[request.msgType]!(subscriberAt(seat), request),
    disconnected: (seat) => void subscribers.delete(seat),
  });
}
