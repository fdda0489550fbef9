import { MINUTE, type Micros } from '../../../values/time.js';
import type { Listing } from '../market/listing.js';
import { fromEuros } from '../reference/figures.js';
import type { ReportedTerms } from './events.js';

// Market Configuration 15, in euros. A band runs from its turnover up to the next band's.

export type Deferral = Micros | 'end-of-day' | 'end-of-next-day';

interface Band {
  readonly largeInScale: number;
  /** The least size for 60 minutes, for 120 minutes and for the longest deferral. */
  readonly deferrals: readonly [number, number, number];
}

const LARGEST_TURNOVER = 100_000_000;
const SHARE_BANDS: readonly (Band & { readonly from: number })[] = [
  { from: 0, largeInScale: 15_000, deferrals: [7_500, 15_000, 25_000] },
  { from: 50_000, largeInScale: 30_000, deferrals: [15_000, 30_000, 50_000] },
  { from: 100_000, largeInScale: 60_000, deferrals: [30_000, 80_000, 120_000] },
  { from: 500_000, largeInScale: 100_000, deferrals: [75_000, 150_000, 225_000] },
  { from: 1_000_000, largeInScale: 200_000, deferrals: [450_000, 750_000, 1_000_000] },
  { from: 5_000_000, largeInScale: 300_000, deferrals: [2_500_000, 4_000_000, 5_000_000] },
  { from: 25_000_000, largeInScale: 400_000, deferrals: [5_000_000, 10_000_000, 12_000_000] },
  { from: 50_000_000, largeInScale: 500_000, deferrals: [7_000_000, 15_000_000, 25_000_000] },
  { from: LARGEST_TURNOVER, largeInScale: 650_000, deferrals: [10_000_000, 20_000_000, 35_000_000] },
];
/** An ETF has no deferral of 120 minutes. */
const ETF: Band = { largeInScale: 3_000_000, deferrals: [15_000_000, 50_000_000, 50_000_000] };

function bandOf({ instrument }: Listing, turnover: number): Band {
  return instrument.kind === 'etf' ? ETF : SHARE_BANDS.findLast(({ from }) => turnover >= from)!;
}

function reaches({ listing, quantity, price }: ReportedTerms, euros: number): boolean {
  return BigInt(quantity) * price >= fromEuros(listing.figures, euros);
}

export function largeInScaleValue(listing: Listing): number {
  return bandOf(listing, listing.figures.turnover).largeInScale;
}

export function isLargeInScale(terms: ReportedTerms): boolean {
  return reaches(terms, largeInScaleValue(terms.listing));
}

/** The longest that its publication may wait, if it may wait at all. */
export function permittedDeferral(terms: ReportedTerms): Deferral | undefined {
  const { turnover } = terms.listing.figures;
  // The deferral table's top band starts above 100 million, the other table's at it.
  const band = bandOf(terms.listing, turnover === LARGEST_TURNOVER ? turnover - 1 : turnover);
  const [hour, twoHours, longest] = band.deferrals;
  if (reaches(terms, longest)) return band === SHARE_BANDS[0] ? 'end-of-next-day' : 'end-of-day';
  if (reaches(terms, twoHours)) return 120 * MINUTE;
  return reaches(terms, hour) ? 60 * MINUTE : undefined;
}
