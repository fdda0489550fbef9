import type { Login } from '../../common/settings.js';
import type { Instrument } from '../market/instrument.js';
import type { QuotingTerms } from '../quotes/settings.js';
import { takesSide } from './relationship.js';
import { minimumFault, type VbboSettings } from './settings.js';

type Fault = readonly [path: readonly PropertyKey[], problem: string];

interface Settings extends VbboSettings {
  readonly logins: readonly (Login & QuotingTerms)[];
  readonly instruments: readonly Instrument[];
}

const NO_INSTRUMENT = 'expected the symbol of an instrument';

/** Where the settings on market makers name a firm or an instrument that does not fit. */
export function* marketMakingFaults({ logins, instruments, relationships, pool }: Settings): Generator<Fault> {
  const bySymbol = new Map(instruments.map((instrument) => [instrument.symbol, instrument]));
  for (const { id, quotes = [] } of logins) {
    for (const [at, symbol] of quotes.entries())
      if (!bySymbol.has(symbol)) yield [['logins', id, 'quotes', at], `${NO_INSTRUMENT}, but found "${symbol}"`];
  }
  for (const [setting, entries] of Object.entries({ relationships, pool })) {
    for (const [at, { provider, symbol }] of entries.entries()) {
      const { marketMakers } = bySymbol.get(symbol) ?? {};
      if (!marketMakers) yield [[setting, at, 'symbol'], NO_INSTRUMENT];
      else if (!marketMakers.includes(provider))
        yield [
          [setting, at, 'provider'],
          `expected a market maker in ${symbol}: ${marketMakers.join(', ') || 'it has none'}`,
        ];
    }
  }
  for (const [at, { customer, provider, symbol, side, minimum }] of relationships.entries()) {
    if (!logins.some(({ id }) => id === customer))
      yield [['relationships', at, 'customer'], 'expected one of the logins'];
    const fault = bySymbol.has(symbol) && minimumFault(bySymbol.get(symbol)!, provider, minimum);
    if (fault) yield [['relationships', at, 'minimum'], fault];
    const repeats = relationships
      .slice(0, at)
      .some(
        (each) =>
          each.customer === customer &&
          each.provider === provider &&
          each.symbol === symbol &&
          (side === 'both' || takesSide(each, side)),
      );
    if (repeats) yield [['relationships', at], 'expected one relationship for a customer, provider, symbol and side'];
  }
}
