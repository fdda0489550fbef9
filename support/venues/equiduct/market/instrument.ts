import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';

/** An instrument's reference data. */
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
  readonly lastClose: Price;
  readonly lotSize: Quantity;
  readonly clearingHouse: string;
  readonly reportingMic: string;
}
