import { Book } from '../../../engine/book.js';
import type { Price } from '../../../values/price.js';
import { OutsideMarket } from '../outside/outside-market.js';
import { startingFigures, type Figures } from '../reference/figures.js';
import type { Instrument } from './instrument.js';
import type { Order } from './order.js';

export type Phase = 'continuous' | 'suspended';

/** An instrument as it trades. */
export class Listing {
  readonly book = new Book<Order>();
  phase: Phase = 'continuous';

  readonly outside: OutsideMarket;
  figures: Figures;

  constructor(
    readonly instrument: Instrument,
    rate: Price,
  ) {
    this.outside = new OutsideMarket(instrument);
    this.figures = startingFigures(instrument, rate);
  }
}
