import { Book } from '../../../engine/book.js';
import type { Instrument } from './instrument.js';
import type { Order } from './order.js';

export type Phase = 'continuous' | 'suspended';

/** An instrument as it trades. */
export class Listing {
  readonly book = new Book<Order>();
  phase: Phase = 'continuous';

  constructor(readonly instrument: Instrument) {}
}
