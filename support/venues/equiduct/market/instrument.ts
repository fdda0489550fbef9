import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';

/** An instrument as it is configured. What follows from these figures is in `Listing.figures`. */
export interface Instrument {
  readonly symbol: string;
  readonly isin: string;
  readonly currency: string;
  readonly description: string;
  /** MIC of the home market. */
  readonly homeMarket: string;
  readonly tradingGroup: number;
  readonly kind: 'share' | 'etf';
  /** Average daily turnover, in euros. */
  readonly turnover: number;
  /** Average daily number of transactions. */
  readonly dailyTrades: number;
  /** Average value of transactions, in euros. Without one there is no standard market size. */
  readonly averageTransaction?: number;
  /** Whether it has a liquid market, as MiFIR means it. */
  readonly liquid: boolean;
  /** The close before the venue started. */
  readonly lastClose: Price;
  readonly lotSize: Quantity;
  /** An iceberg's smallest peak. */
  readonly minimumPeak: Quantity;
  /** How far a trade may be from the reference markets' mid price, in percent. */
  readonly priceTolerance: Price;
  /** These three replace the sizes that the Market Configuration would give. */
  readonly minimumQuoteSize?: Quantity;
  readonly retailMarketSize?: Quantity;
  readonly standardMarketSize?: Quantity;
  /** MICs. */
  readonly referenceMarkets: readonly string[];
  /** How many price levels of each reference market count. */
  readonly referenceDepth: number;
  /** The home market's book when the venue starts. */
  readonly referenceBid?: Price;
  readonly referenceOffer?: Price;
  readonly referenceSize: Quantity;
  /** The logins registered to quote it. */
  readonly marketMakers: readonly string[];
  /** Those of them who are also registered for the opening and the closing. */
  readonly allDayProviders: readonly string[];
  readonly clearingHouse: string;
  readonly reportingMic: string;
}
