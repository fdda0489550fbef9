import { ItchmdServer } from '../../../protocols/itchmd/server.js';
import type { Quantity } from '../../../values/quantity.js';
import { isoTime, type Clock } from '../../../values/time.js';
import type { Login } from '../../common/settings.js';
import type { Trade } from '../market/events.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import { PHASES } from '../market/phase.js';
import type { Market } from '../market/state.js';
import type { ReferenceTrade } from '../outside/outside-market.js';
import { VBBO_SIZES, type VbboEvent } from '../vbbo/events.js';
import { fitsFeed } from './messages.js';
import { feedEndpoint, TRADING_GROUPS, type Feed } from './names.js';
import { restate, serialId } from './price-entries.js';
import { Publisher, type Ports } from './publisher.js';
import { ReferenceLevels } from './reference-levels.js';
import { CONSOLIDATED, tradeFlags, tradeType } from './trade-flags.js';

/** The sixteen ITCHMD ports, as a view of the market's events. */
export class Feeds {
  readonly servers = new Map<string, ItchmdServer>();
  private readonly publishers: Publisher[] = [];
  private readonly hybridBook: Ports;
  private readonly vbbo: Ports;
  private readonly byLimit: Ports;
  private readonly alp: Ports;
  private readonly referenceLevels: ReferenceLevels;
  /** What the ALP feed last said of each instrument. It has fewer statuses than there are phases. */
  private readonly alpStatuses = new Map<Listing, string>();
  private readonly listingNumbers: ReadonlyMap<Listing, number>;
  private sessions = 0;
  private referenceTrades = 0;

  constructor(
    private readonly market: Market,
    logins: readonly Login[],
    sessionClock: Clock,
  ) {
    const authenticate = (username: string, password: string): boolean =>
      logins.some((login) => login.id === username && login.password === password);
    const open = (feed: Feed, displayFlag: string): Ports => {
      const ports = TRADING_GROUPS.map((group) => {
        const server = new ItchmdServer('', sessionClock, authenticate);
        this.servers.set(feedEndpoint(feed, group), server);
        return new Publisher(server, displayFlag, market.clock);
      });
      this.publishers.push(...ports);
      return ({ instrument }) => ports[instrument.tradingGroup - 1]!;
    };
    this.hybridBook = open('hybridbook', 'Y');
    this.vbbo = open('vbbo', 'N');
    this.byLimit = open('market-by-limit', 'T');
    this.alp = open('alp', 'A');
    this.referenceLevels = new ReferenceLevels(this.byLimit);
    this.listingNumbers = new Map([...market.listings.values()].map((listing, index) => [listing, index + 1]));
    market.on({
      shown: ({ order, quantity }) => this.add(order, quantity),
      withdrawn: ({ order, quantity }) => this.cancel(order, quantity),
      trade: ({ trade }) => this.trade(trade, false),
      'trade-cancelled': ({ trade }) => this.trade(trade, true),
      reported: ({ report }) => this.hybridBook(report.listing).reported(report, false),
      'report-cancelled': ({ report }) => this.hybridBook(report.listing).reported(report, true),
      vbbo: (event) => this.vbboPrice(event),
      'reference-book': ({ listing }) => this.referenceLevels.update(listing),
      'reference-trade': (event) => this.referenceTrade(event.listing, event),
      phase: ({ listing }) => this.status(listing),
      'day-started': () => this.startSessions(),
    });
  }

  /** As after an outage: the old sessions are gone, and the new ones open with a snapshot. */
  restart(): void {
    this.startSessions();
    for (const listing of this.market.listings.values()) {
      this.status(listing);
      for (const side of ['buy', 'sell'] as const) {
        for (const order of [...listing.book.orders(side), ...listing.alpBook.orders(side)])
          this.add(order, order.displayed);
        for (const size of VBBO_SIZES) {
          const now = this.market.vbbo.current(listing, size, side);
          this.vbboPrice({ type: 'vbbo', listing, size, side, before: undefined, now });
        }
      }
    }
  }

  private startSessions(): void {
    const date = isoTime(this.market.clock.now()).slice(2, 10).replaceAll('-', '');
    const sessionId = `${date}${(++this.sessions).toString(36).toUpperCase().padStart(2, '0')}`;
    for (const publisher of this.publishers) {
      publisher.server.startSession(sessionId);
      publisher.startOfDay();
    }
    this.alpStatuses.clear();
    this.referenceLevels.forget();
    for (const listing of this.market.listings.values()) this.referenceLevels.update(listing);
  }

  /** A market order has no limit, so Market by Limit leaves it out. */
  private add({ feedId, side, listing, price, route }: Order, quantity: Quantity): void {
    const { symbol } = listing.instrument;
    (route === 'alp' ? this.alp : this.hybridBook)(listing).add(feedId, side, quantity, symbol, price ?? 0n);
    if (route !== 'alp' && price !== undefined) this.byLimit(listing).add(feedId, side, quantity, symbol, price);
  }

  private cancel({ feedId, listing, price, route }: Order, quantity: Quantity): void {
    (route === 'alp' ? this.alp : this.hybridBook)(listing).cancel(feedId, quantity);
    if (route !== 'alp' && price !== undefined) this.byLimit(listing).cancel(feedId, quantity);
  }

  private trade(trade: Trade, cancels: boolean): void {
    const { listing, resting, quantity, price, id } = trade;
    const print = {
      orderId: resting.order.feedId,
      executionId: id,
      tradeType: CONSOLIDATED,
      sharesTraded: quantity,
      instrument: listing.instrument.symbol,
      price,
      tradeFlags: tradeFlags(trade, cancels),
    };
    if (trade.kind === 'continuous' && !cancels) {
      this.hybridBook(listing).executed(print.orderId, quantity, id, print.tradeFlags);
      this.byLimit(listing).cancel(print.orderId, quantity);
    } else this.hybridBook(listing).trade({ ...print, tradeType: tradeType(trade) });
    this.byLimit(listing).trade(print);
  }

  private referenceTrade(listing: Listing, { quantity, price }: ReferenceTrade): void {
    if (!fitsFeed(quantity, price)) return;
    const id = serialId('X', ++this.referenceTrades);
    this.byLimit(listing).trade({
      orderId: id,
      executionId: id,
      tradeType: CONSOLIDATED,
      sharesTraded: quantity,
      instrument: listing.instrument.symbol,
      price,
      tradeFlags: '--',
    });
  }

  private vbboPrice({ listing, size, side, before, now }: VbboEvent): void {
    const id = serialId(size + (side === 'buy' ? 'B' : 'S'), this.listingNumbers.get(listing)!);
    restate(this.vbbo(listing), { id, side, listing }, before, now);
  }

  private status(listing: Listing): void {
    const { symbol } = listing.instrument;
    const { status, reason } = PHASES[listing.phase];
    this.hybridBook(listing).status(symbol, status, reason);
    const plain = status === 'T' ? 'T' : 'H';
    if (this.alpStatuses.get(listing) !== plain) this.alp(listing).status(symbol, plain, '');
    this.alpStatuses.set(listing, plain);
  }
}
