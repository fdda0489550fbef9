import { z } from 'zod';
import { wholeNumber } from '../../../input/scalars.js';
import { formatPrice } from '../../../values/price.js';
import { DAY, type Micros } from '../../../values/time.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { tickAt } from '../market/ticks.js';
import { listingNamed } from '../controls/listing-command.js';
import { figuresOf, segmentation, standardMarketValue, type Figures } from './figures.js';

/** 1 January 1970 was a Thursday, and no trading day spans midnight UTC. */
function reviewWeek(time: Micros): number {
  return Math.floor(time / (7 * DAY));
}

/** Market Configuration 3 and 8: each close sets the next day's sizes, and the last before a Thursday the week's. */
export class ReferenceReview {
  /** As last published, and waiting for the review. */
  private readonly turnovers = new Map<Listing, number>();
  /** What the last close would give if a review were due. */
  private recorded: (readonly [Listing, Figures])[] = [];
  private week: number;

  constructor(private readonly market: Market) {
    this.week = reviewWeek(market.clock.now());
    market.on({
      'day-ended': () => this.record(),
      'day-started': () => this.apply(),
    });
  }

  readonly controls: readonly ControlCommand[] = [
    controlCommand(
      'turnover',
      "Publish an instrument's average daily turnover in euros, for the next weekly review",
      z.object({ symbol: z.string(), euros: wholeNumber() }),
      ({ symbol, euros }) => void this.turnovers.set(listingNamed(this.market, symbol), euros),
    ),
    controlCommand(
      'instrument',
      "Show an instrument's reference data",
      z.object({ symbol: z.string() }),
      ({ symbol }) => {
        const { instrument, figures, tickBand } = listingNamed(this.market, symbol);
        return {
          ...figures,
          rate: formatPrice(figures.rate),
          lastClose: formatPrice(figures.lastClose),
          tickSize: formatPrice(tickAt(tickBand, figures.lastClose)),
          standardMarketValue: standardMarketValue(instrument),
        };
      },
    ),
  ];

  private record(): void {
    const { listings, rates } = this.market;
    this.recorded = [...listings.values()].map((listing) => {
      const { instrument, figures, outside, closingPrice } = listing;
      const close = outside.closing?.price ?? closingPrice ?? figures.lastClose;
      const turnover = this.turnovers.get(listing) ?? figures.turnover;
      const reviewed = segmentation(instrument, turnover, close, rates.perEuro(instrument.currency)!);
      return [listing, figuresOf(instrument, reviewed, close)];
    });
  }

  private apply(): void {
    const week = reviewWeek(this.market.clock.now());
    for (const [listing, reviewed] of this.recorded) {
      listing.figures =
        week > this.week ? reviewed : figuresOf(listing.instrument, listing.figures, reviewed.lastClose);
    }
    this.week = week;
  }
}
