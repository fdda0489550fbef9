import { outranks } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import type { Quantity, Side } from '../../../values/quantity.js';
import type { Instrument } from '../market/instrument.js';

export interface ReferenceLevel {
  readonly price: Price;
  /** What is shown. Hidden quantity elsewhere is never known here. */
  readonly quantity: Quantity;
}

/** Best first. */
export type ReferenceBook = Readonly<Record<Side, readonly ReferenceLevel[]>>;

/** `auction` is an unscheduled or intraday one; the opening and closing calls follow the timetable. */
export const HOME_STATES = ['open', 'auction', 'halted', 'closed'] as const;
export type HomeState = (typeof HOME_STATES)[number];

/** The result of the home market's opening or closing auction. */
export interface HomePrice {
  readonly price: Price;
  /** How much of the interest limited at exactly that price the home market filled. Undefined for all of it. */
  readonly filledAtPrice: Quantity | undefined;
}

export interface ReferenceTrade {
  readonly mic: string;
  readonly price: Price;
  readonly quantity: Quantity;
}

/** What is known of one instrument on its home market and its other reference markets. */
export class OutsideMarket {
  homeState: HomeState = 'open';
  /** These three are the day's. */
  opening: HomePrice | undefined;
  closing: HomePrice | undefined;
  lastTrade: ReferenceTrade | undefined;
  /** The levels of all reference markets that count, merged. */
  depth: ReferenceBook = { buy: [], sell: [] };
  markets: readonly string[] = [];
  levelsCounted = 0;
  /** By MIC. A market that does not count today keeps its book, in case it is substituted in. */
  private readonly books = new Map<string, ReferenceBook>();

  constructor(private readonly instrument: Instrument) {
    this.restore();
  }

  /** The best price on the reference markets. */
  best(side: Side): Price | undefined {
    return this.depth[side][0]?.price;
  }

  /** The middle of the reference markets' best bid and offer. */
  get mid(): Price | undefined {
    const [bid, offer] = [this.best('buy'), this.best('sell')];
    return bid === undefined || offer === undefined ? undefined : (bid + offer) / 2n;
  }

  bookOf(mic: string): ReferenceBook | undefined {
    return this.books.get(mic);
  }

  setBook(mic: string, book: ReferenceBook): void {
    this.books.set(mic, { buy: inOrder('buy', book.buy), sell: inOrder('sell', book.sell) });
    this.count(this.markets, this.levelsCounted);
  }

  /** Trading Rules Art. 29(2) and (4). */
  count(markets: readonly string[], levels: number): void {
    this.markets = markets;
    this.levelsCounted = levels;
    const merged = (side: Side): ReferenceLevel[] =>
      inOrder(
        side,
        markets.flatMap((mic) => this.books.get(mic)?.[side].slice(0, levels) ?? []),
      );
    this.depth = { buy: merged('buy'), sell: merged('sell') };
  }

  newDay(): void {
    this.opening = this.closing = this.lastTrade = undefined;
  }

  /** Back to the configured markets and prices. */
  restore(): void {
    const { homeMarket, referenceBid, referenceOffer, referenceSize, referenceMarkets, referenceDepth } =
      this.instrument;
    const side = (price?: Price): ReferenceLevel[] => (price ? [{ price, quantity: referenceSize }] : []);
    this.books.clear();
    this.books.set(homeMarket, { buy: side(referenceBid), sell: side(referenceOffer) });
    this.count(referenceMarkets, referenceDepth);
  }
}

function inOrder(side: Side, levels: readonly ReferenceLevel[]): ReferenceLevel[] {
  return levels.toSorted((a, b) => (a.price === b.price ? 0 : outranks(side, a.price, b.price) ? -1 : 1));
}
