import { z } from 'zod';
import type { Configuration } from '../../../input/configuration.js';
import type { RowCheck } from '../../../input/csv-table.js';
import type { InstrumentRow } from './instrument-list.js';
import { rateNameOf } from './exchange-rates.js';
import { SYMBOL_SUFFIXES } from './symbology.js';

const names = z.record(z.string(), z.unknown()).catch({});

/** Read leniently, so that a fault elsewhere in the settings does not hide the instruments' faults. */
const surroundings = z.object({ rates: names, logins: names });

/** What no single cell shows. It remembers the rows before. */
export function instrumentFaults(configuration: Configuration): RowCheck<InstrumentRow> {
  const { rates, logins } = configuration.parse(surroundings);
  const listings = new Map<string, string | undefined>();
  return function* ({ symbol, isin, currency, homeMarket, referenceBid, referenceOffer, ...row }) {
    const suffix = SYMBOL_SUFFIXES.get(homeMarket ?? '');
    if (symbol && suffix && !symbol.endsWith(suffix))
      yield ['symbol', `expected it to end in ${suffix}, for ${homeMarket}`];
    const listing = isin && currency && homeMarket && `${isin} in ${currency} on ${homeMarket}`;
    if (listing && listings.has(listing) && listings.get(listing) !== symbol)
      yield ['isin', `expected another instrument, since ${listings.get(listing)} is ${listing}`];
    if (listing) listings.set(listing, symbol);

    const rate = currency && rateNameOf(currency);
    if (rate && !Object.hasOwn(rates, rate))
      yield ['currency', `expected one with a rate (add ${rate} to the setting rates)`];
    if (referenceBid && referenceOffer && referenceBid > referenceOffer)
      yield ['referenceOffer', 'expected a price no lower than referenceBid'];
    for (const column of ['marketMakers', 'allDayProviders'] as const) {
      if (row[column]?.some((id) => !Object.hasOwn(logins, id)))
        yield [column, `expected some of the logins (${Object.keys(logins).join(' ')}), or none`];
    }
    if (row.allDayProviders?.some((id) => row.marketMakers?.includes(id) === false))
      yield ['allDayProviders', 'expected only firms that are among its marketMakers'];
  };
}
