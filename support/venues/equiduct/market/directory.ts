import type { Instrument } from './instrument.js';

export const NO_SYMBOL = '[N/A]';

export interface InstrumentName {
  readonly symbol?: string;
  readonly isin?: string;
  readonly currency?: string;
}

/** Finds instruments by the names that members use. */
export class Directory {
  private readonly bySymbol: ReadonlyMap<string, Instrument>;
  private readonly byIsin = new Map<string, Instrument[]>();

  constructor(readonly instruments: readonly Instrument[]) {
    this.bySymbol = new Map(instruments.map((instrument) => [instrument.symbol, instrument]));
    for (const instrument of instruments) {
      const key = `${instrument.isin} ${instrument.currency}`;
      this.byIsin.set(key, [...(this.byIsin.get(key) ?? []), instrument]);
    }
  }

  /** The instrument, or why the name gives none. */
  find({ symbol, isin, currency }: InstrumentName): Instrument | string {
    if (symbol !== NO_SYMBOL) return this.bySymbol.get(symbol ?? '') ?? `Unknown symbol ${symbol}`;
    const found = this.byIsin.get(`${isin} ${currency}`) ?? [];
    if (found.length > 1) return `ISIN ${isin} in ${currency} has several listings: use the symbol`;
    return found[0] ?? `Unknown ISIN ${isin} in ${currency}`;
  }
}
