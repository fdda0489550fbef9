import { Book } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import type { Alarm } from '../../../values/virtual-clock.js';
import { OutsideMarket } from '../outside/outside-market.js';
import { startingFigures, type Figures } from '../reference/figures.js';
import type { ProviderStanding } from './day/offset-orders.js';
import type { Instrument } from './instrument.js';
import type { Order } from './order.js';
import { PHASES, type Phase } from './phase.js';
import { StopBook } from './stop-book.js';
import type { TickBand } from './ticks.js';

/** An instrument as it trades. */
export class Listing {
  /** The hybrid book: orders and open quotes. */
  readonly book = new Book<Order>();
  readonly alpBook = new Book<Order>();
  /** Live orders outside the books, oldest first: stops before their trigger, ATO and ATC orders before their call. */
  readonly held = new Set<Order>();
  /** Live orders whose price follows a reference, oldest first. */
  readonly pegs = new Set<Order>();
  /** The held stops again, by StopPx: those that a trade triggers, and those that a quote does. */
  readonly stops = new StopBook();
  readonly quoteStops = new StopBook();
  /** Of the liquidity providers that market control has said something about. */
  readonly providerStandings = new Map<string, ProviderStanding>();
  tickBand: TickBand;
  phase: Phase = 'continuous';
  /** What will end the present phase, if it has a set length. */
  phaseEnd: Alarm | undefined;
  /** Today's, once there is one. Trading Rules Art. 19(9). */
  openingPrice: Price | undefined;
  /** Today's, once the closing has traded. */
  closingPrice: Price | undefined;
  /** Of the last trade in continuous trading, on any day. */
  lastPrice: Price | undefined;
  /** Of today's last trade in continuous trading, here or on a reference market. */
  consolidatedPrice: Price | undefined;

  readonly outside: OutsideMarket;
  figures: Figures;

  constructor(
    readonly instrument: Instrument,
    rate: Price,
  ) {
    this.tickBand = instrument;
    this.outside = new OutsideMarket(instrument);
    this.figures = startingFigures(instrument, rate);
  }

  /** For a refusal: "GMBBb is suspended". */
  get state(): string {
    return `${this.instrument.symbol} is ${PHASES[this.phase].words}`;
  }

  /** What a StopPx and the pre-trade limits are held against. */
  get referencePrice(): Price {
    return this.consolidatedPrice ?? this.outside.opening?.price ?? this.figures.lastClose;
  }

  newDay(): void {
    this.openingPrice = this.closingPrice = this.consolidatedPrice = undefined;
    this.outside.newDay();
    this.outside.homeState = 'open';
  }

  stopsOf({ conditions }: Order): StopBook {
    return conditions.stopOnQuote ? this.quoteStops : this.stops;
  }

  bookOf({ route }: Order): Book<Order> {
    return route === 'alp' ? this.alpBook : this.book;
  }

  /** What is in the hybrid book, quotes included: bids and then offers, each in priority. */
  resting(): Order[] {
    return [...this.book.orders('buy'), ...this.book.orders('sell')];
  }

  /** Members' live orders, in a book or not, oldest first. */
  orders(): Order[] {
    return [...this.resting(), ...this.alpBook.orders('buy'), ...this.alpBook.orders('sell'), ...this.held]
      .filter(({ origin }) => origin === 'member')
      .sort((a, b) => a.stamp - b.stamp);
  }
}
