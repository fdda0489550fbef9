import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { wholeNumber } from '../../../input/scalars.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import type { Login } from '../../common/settings.js';
import type { Market } from '../market/state.js';
import { listingNamed } from '../controls/listing-command.js';
import { tell } from './changes.js';
import type { Quote } from './quote.js';
import type { Quotes } from './quotes.js';

export function quoteControls(market: Market, quotes: Quotes, logins: readonly Login[]): ControlCommand[] {
  const ofQuote = z.object({ member: z.string(), symbol: z.string() });

  function marketMaker(member: string): string {
    if (logins.some(({ id, roles }) => id === member && roles.includes('market-maker'))) return member;
    throw new InputError(`${member} is not a market maker`);
  }

  function registered({ member, symbol }: z.output<typeof ofQuote>): Quote {
    const quote = quotes.of(member, listingNamed(market, symbol));
    if (!quote) throw new InputError(`${member} is not registered to quote ${symbol}`);
    return quote;
  }

  return [
    controlCommand('create-quote', 'Register a market maker to quote an instrument', ofQuote, ({ member, symbol }) => ({
      quoteId: quotes.register(marketMaker(member), listingNamed(market, symbol)).id,
    })),
    controlCommand('delete-quote', "End a market maker's registration in an instrument", ofQuote, (named) =>
      quotes.delete(registered(named)),
    ),
    controlCommand(
      'close-quotes',
      "Close an instrument's quotes, a market maker's, or all",
      z.object({ symbol: z.string(), member: z.string() }).partial(),
      ({ symbol, member }) => {
        const listing = symbol === undefined ? undefined : listingNamed(market, symbol);
        const open = quotes.all({ listing, owner: member && marketMaker(member) }).filter((quote) => quote.open);
        quotes.close(open, 'Closed by market control');
        return { closed: open.length };
      },
    ),
    controlCommand(
      'tick-multiplier',
      'Set how many ticks a refresh moves a quote',
      ofQuote.extend({ ticks: wholeNumber() }),
      (named) => {
        const quote = registered(named);
        quote.tickMultiplier = named.ticks;
        tell(market, quote, 'restated');
      },
    ),
  ];
}
