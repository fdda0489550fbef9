import { ItchmdServer } from '../../../protocols/itchmd/server.js';
import { isoTime, type Clock } from '../../../values/time.js';
import type { Login } from '../../common/settings.js';
import type { MarketEvent } from '../market/events.js';
import type { Listing } from '../market/listing.js';
import { PHASES } from '../market/phase.js';
import type { Market } from '../market/state.js';
import { feedEndpoint, FEEDS, TRADING_GROUPS, type Feed } from './names.js';
import { Publisher } from './publisher.js';

const DISPLAY_FLAGS: Readonly<Record<Feed, string>> = { hybridbook: 'Y', vbbo: 'N', 'market-by-limit': 'T', alp: 'A' };

/** The sixteen ITCHMD ports, as a view of the market's events. */
export class Feeds {
  readonly servers = new Map<string, ItchmdServer>();
  private readonly publishers: Readonly<Record<Feed, Publisher[]>> = {
    hybridbook: [],
    vbbo: [],
    'market-by-limit': [],
    alp: [],
  };
  private sessions = 0;

  constructor(
    private readonly market: Market,
    logins: readonly Login[],
    sessionClock: Clock,
  ) {
    const authenticate = (username: string, password: string): boolean =>
      logins.some((login) => login.id === username && login.password === password);
    for (const feed of FEEDS) {
      for (const group of TRADING_GROUPS) {
        const server = new ItchmdServer('', sessionClock, authenticate);
        this.servers.set(feedEndpoint(feed, group), server);
        this.publishers[feed].push(new Publisher(server, DISPLAY_FLAGS[feed], market.clock));
      }
    }
    market.listen((event) => this.hear(event));
  }

  /** As after an outage: the old sessions are gone, and the new ones open with a snapshot. */
  restart(): void {
    this.startSessions();
    for (const listing of this.market.listings.values()) {
      this.hear({ type: 'phase', listing });
      for (const order of [...listing.book.orders('buy'), ...listing.book.orders('sell')]) {
        this.hear({ type: 'shown', order, quantity: order.displayed });
      }
    }
  }

  private startSessions(): void {
    const date = isoTime(this.market.clock.now()).slice(2, 10).replaceAll('-', '');
    const sessionId = `${date}${(++this.sessions).toString(36).toUpperCase().padStart(2, '0')}`;
    for (const publisher of Object.values(this.publishers).flat()) {
      publisher.server.startSession(sessionId);
      publisher.startOfDay();
    }
  }

  private on(feed: Feed, { instrument }: Listing): Publisher {
    return this.publishers[feed][instrument.tradingGroup - 1]!;
  }

  private hear(event: MarketEvent): void {
    switch (event.type) {
      case 'shown': {
        const { feedId, side, listing, price } = event.order;
        return this.on('hybridbook', listing).add(feedId, side, event.quantity, listing.instrument.symbol, price ?? 0n);
      }
      case 'withdrawn':
        return this.on('hybridbook', event.order.listing).cancel(event.order.feedId, event.quantity);
      case 'trade': {
        const { listing, resting, quantity, id } = event.trade;
        return this.on('hybridbook', listing).executed(resting.order.feedId, quantity, id, '--');
      }
      case 'trade-cancelled': {
        const { listing, resting, aggressor, quantity, price, id } = event.trade;
        return this.on('hybridbook', listing).trade({
          orderId: resting.order.feedId,
          executionId: id,
          tradeType: aggressor.order.side === 'buy' ? 'B' : 'S',
          sharesTraded: quantity,
          instrument: listing.instrument.symbol,
          price,
          tradeFlags: 'C-',
        });
      }
      case 'phase': {
        const { listing } = event;
        const { status, reason } = PHASES[listing.phase];
        this.on('hybridbook', listing).status(listing.instrument.symbol, status, reason);
        return this.on('alp', listing).status(listing.instrument.symbol, status, '');
      }
      case 'day-started':
        return this.startSessions();
    }
  }
}
