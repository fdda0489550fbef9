import type { Price } from '../../../values/price.js';
import type { Side } from '../../../values/quantity.js';
import type { Random } from '../../../values/random.js';
import { Wander } from '../../common/wander.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { roundToTick, tickAt } from '../market/ticks.js';
import type { HomeState, ReferenceBook, ReferenceLevel } from '../outside/outside-market.js';

/** One instrument on its home market, whose price wanders within a tenth of where it began. */
export class HomeMarket {
  private anchor!: Price;
  private wander!: Wander;
  private shown: ReferenceBook | undefined;

  constructor(
    private readonly market: Market,
    private readonly listing: Listing,
    private readonly random: Random,
  ) {
    this.restart();
  }

  /** So many ticks from the fair price, on a side's own side of it. */
  priceAt(side: Side, ticksAway: number): Price {
    const { tickBand } = this.listing;
    const tick = tickAt(tickBand, this.anchor);
    const wanted = this.anchor + tick * BigInt(this.wander.ticks + (side === 'buy' ? -ticksAway : ticksAway));
    return roundToTick(tickBand, wanted > tick ? wanted : tick, side === 'buy' ? 'down' : 'up');
  }

  /** From half to five times the minimum quote, in whole lots. */
  size(leastTenths = 5): number {
    const { figures, instrument } = this.listing;
    const wanted = (figures.minimumQuoteSize * this.random.between(leastTenths, 50)) / 10;
    return Math.ceil(wanted / instrument.lotSize) * instrument.lotSize;
  }

  move(how: 'step' | 'gap'): void {
    const { market, listing } = this;
    const { outside, instrument } = listing;
    // A book that market control has set is where the price goes on from.
    if (this.shown && outside.bookOf(instrument.homeMarket) !== this.shown) this.restart();
    this.wander[how]();
    const levels = (side: Side): ReferenceLevel[] =>
      [1, 2].map((away) => ({ price: this.priceAt(side, away), quantity: 2 * away * this.size(20) }));
    outside.setBook(instrument.homeMarket, { buy: levels('buy'), sell: levels('sell') });
    this.shown = outside.bookOf(instrument.homeMarket);
    market.emit({ type: 'reference-book', listing });
  }

  trade(side: Side): void {
    const { market, listing } = this;
    const trade = { mic: listing.instrument.homeMarket, price: this.priceAt(side, 1), quantity: this.size() };
    listing.outside.lastTrade = trade;
    market.emit({ type: 'reference-trade', listing, ...trade });
  }

  /** Gives the price that a freeze is waiting for, if one is. */
  endAuction(): void {
    const { market, listing } = this;
    const auction = (['opening', 'closing'] as const).find((each) => listing.phase === `${each}-freeze`);
    if (!auction) return;
    const result = { price: this.priceAt('buy', 0), filledAtPrice: undefined };
    listing.outside[auction] = result;
    market.emit({ type: 'home-price', listing, auction, ...result });
  }

  setState(state: HomeState): void {
    this.listing.outside.homeState = state;
    this.market.emit({ type: 'home-state', listing: this.listing, state });
  }

  private restart(): void {
    const { outside, referencePrice, tickBand } = this.listing;
    this.anchor = roundToTick(tickBand, outside.mid ?? referencePrice, 'down');
    this.wander = new Wander(this.random, Math.max(1, Number(this.anchor / tickAt(tickBand, this.anchor) / 10n)));
  }
}
