import { price, type Price } from '../../../values/price.js';
import type { Instrument } from './instrument.js';

// Market Configuration 6.1. Its table is one 1-2-5 ladder: each dearer price range is a rung up, and each more
// liquid band a rung down, never below 0.0001.

/** What an instrument's tick sizes depend on. */
export type TickBand = Pick<Instrument, 'kind' | 'dailyTrades'>;

const LADDER: readonly Price[] = [0, 1, 2, 3, 4, 5, 6].flatMap((power) =>
  [1n, 2n, 5n].map((digit) => digit * price('0.0001') * 10n ** BigInt(power)),
);

/** Where the second to the nineteenth price range begin: 0.1 to 50,000. */
const RANGE_STARTS: readonly number[] = LADDER.slice(0, 18).map((rung) => Number(rung * 1000n));
const BAND_STARTS = [10, 80, 600, 2000, 9000];

export function tickAt(instrument: TickBand, at: Price): Price {
  // Numbers compare faster, and are exact well beyond the last range.
  const near = Number(at);
  let range = 0;
  while (range < RANGE_STARTS.length && near >= RANGE_STARTS[range]!) range++;
  let rung = 2 + range;
  for (const start of BAND_STARTS) if (instrument.kind === 'etf' || instrument.dailyTrades >= start) rung--;
  return LADDER[Math.max(rung, 0)]!;
}

export function isOnTick(instrument: TickBand, at: Price): boolean {
  return at % tickAt(instrument, at) === 0n;
}

export function roundToTick(instrument: TickBand, at: Price, direction: 'down' | 'up'): Price {
  const tick = tickAt(instrument, at);
  const over = at % tick;
  return over === 0n || direction === 'down' ? at - over : at - over + tick;
}
