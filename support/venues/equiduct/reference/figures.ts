import { divideRounded, type Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Instrument } from '../market/instrument.js';

/** What the weekly review fixes: Market Configuration 1 to 3. */
export interface Segmentation {
  /** Average daily turnover, in euros. */
  readonly turnover: number;
  /** The recorded rate: what a euro buys of the instrument's currency. */
  readonly rate: Price;
  readonly segment: 1 | 2 | 3;
  /** In euros. */
  readonly minimumQuoteValue: number;
  readonly minimumQuoteSize: Quantity;
  /** (offer - bid) / mid, in percent. */
  readonly maximumSpread: number;
}

/** The reference data in force today. */
export interface Figures extends Segmentation {
  readonly lastClose: Price;
  readonly retailMarketSize: Quantity;
  readonly standardMarketSize: Quantity | undefined;
}

const SEGMENTS = {
  1: { minimumQuoteValue: 10_000, maximumSpread: 10 },
  2: { minimumQuoteValue: 5_000, maximumSpread: 15 },
  3: { minimumQuoteValue: 2_500, maximumSpread: 20 },
};
const RETAIL_VALUE = 7_500;
const AVT_BAND = 20_000;

/** A threshold in euros, in the instrument's currency: compare it with quantity times price. */
export function fromEuros({ rate }: { readonly rate: Price }, euros: number): Price {
  return BigInt(euros) * rate;
}

function roundQuoteSize(shares: number): Quantity {
  const step = shares < 5 ? 1 : shares < 100 ? 5 : shares < 1000 ? 100 : 1000;
  return Math.max(1, shares - (shares % step));
}

export function segmentation(instrument: Instrument, turnover: number, close: Price, rate: Price): Segmentation {
  const segment = turnover > 100_000_000 ? 1 : turnover >= 10_000_000 ? 2 : 3;
  const limits = SEGMENTS[segment];
  const shares = Number(fromEuros({ rate }, limits.minimumQuoteValue) / close);
  return {
    turnover,
    rate,
    segment,
    ...limits,
    minimumQuoteSize: instrument.minimumQuoteSize ?? roundQuoteSize(shares),
  };
}

/** Market Configuration 8: the middle of the band that the average value of transactions falls in. */
export function standardMarketValue({ averageTransaction }: Instrument): number | undefined {
  if (averageTransaction === undefined) return undefined;
  return averageTransaction - (averageTransaction % AVT_BAND) + AVT_BAND / 2;
}

export function figuresOf(instrument: Instrument, reviewed: Segmentation, lastClose: Price): Figures {
  const shares = (euros: number): Quantity => Math.max(1, Number(divideRounded(fromEuros(reviewed, euros), lastClose)));
  const standardValue = standardMarketValue(instrument);
  return {
    ...reviewed,
    lastClose,
    retailMarketSize: instrument.retailMarketSize ?? shares(RETAIL_VALUE),
    standardMarketSize: instrument.standardMarketSize ?? (standardValue && shares(standardValue)),
  };
}

export function startingFigures(instrument: Instrument, rate: Price): Figures {
  const { turnover, lastClose } = instrument;
  return figuresOf(instrument, segmentation(instrument, turnover, lastClose, rate), lastClose);
}
