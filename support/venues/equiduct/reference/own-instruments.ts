import { z } from 'zod';
import type { Configuration } from '../../../input/configuration.js';
import { readCsvTable, type RowCheck } from '../../../input/csv-table.js';
import { InputError } from '../../../input/input-error.js';
import { instrumentRow, type InstrumentRow } from './instrument-list.js';
import { rateNameOf } from './exchange-rates.js';
import { SYMBOL_SUFFIXES } from './symbology.js';

const names = z.record(z.string(), z.unknown()).catch({});

/** Read leniently, so that a fault elsewhere in the settings does not hide the instruments' faults. */
const surroundings = z.object({ instruments: z.unknown().optional(), rates: names, logins: names });

/** What no single cell shows. It remembers the rows before. */
function rowCheck({ rates, logins }: z.output<typeof surroundings>): RowCheck<InstrumentRow> {
  const symbols = new Set<string>();
  const listings = new Map<string, string | undefined>();
  return function* ({ symbol, isin, currency, homeMarket, referenceBid, referenceOffer, ...row }) {
    const suffix = SYMBOL_SUFFIXES.get(homeMarket ?? '');
    if (symbol && suffix && !symbol.endsWith(suffix))
      yield ['symbol', `expected it to end in ${suffix}, for ${homeMarket}`];
    const listing = isin && currency && homeMarket && `${isin} in ${currency} on ${homeMarket}`;
    if (symbol && symbols.has(symbol)) yield ['symbol', 'expected a symbol that no earlier row has'];
    else if (listing && listings.has(listing))
      yield ['isin', `expected another instrument, since ${listings.get(listing)} is ${listing}`];
    if (symbol) symbols.add(symbol);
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

/** The setting `instruments`: a CSV file's name, or a list. Throws an InputError that lists every fault. */
export function readOwnInstruments(configuration: Configuration): readonly InstrumentRow[] {
  const given = configuration.parse(surroundings);
  const check = rowCheck(given);
  if (typeof given.instruments === 'string')
    return readCsvTable(configuration.resolve(['instruments'], given.instruments), instrumentRow, check);
  const list = z.array(instrumentRow, { error: "expected a CSV file's name, or a list of instruments" });
  const { instruments } = configuration.parse(z.object({ instruments: list.default([]) }));
  const faults = instruments.flatMap((row, at) =>
    [...check(row)].map(([field, problem]) => configuration.fault(['instruments', at, field], problem)),
  );
  if (faults.length > 0) throw new InputError(faults);
  return instruments;
}
