import { z } from 'zod';
import { decimal, defineAsk, shares } from './ask.js';
import { instrumentNames } from './order-asks.js';

/** A bid, an offer or both. */
export const quoteTerms = z
  .object({ bidSize: shares, bidPrice: decimal, offerSize: shares, offerPrice: decimal })
  .partial();
export type QuoteTerms = z.output<typeof quoteTerms>;

const instrument = { symbol: z.string(), ...instrumentNames.shape };

export const quoteEntry = z.object({
  ...instrument,
  ...quoteTerms.shape,
  totalBidSize: shares.optional().describe('For an iceberg: the whole, of which bidSize shows'),
  totalOfferSize: shares.optional().describe('For an iceberg: the whole, of which offerSize shows'),
});
export type QuoteEntry = z.output<typeof quoteEntry>;

const levels = z.array(z.object({ quantity: shares, price: decimal }));

function describeSide(name: string, size?: number, price?: string): string[] {
  if (size === undefined) return price === undefined ? [] : [`${name} price ${price}`];
  return [price === undefined ? `${name} size ${size}` : `${name} ${size} at ${price}`];
}

export function describeQuote(terms: QuoteTerms & { tickMultiplier?: number }): string {
  return [
    ...describeSide('bid', terms.bidSize, terms.bidPrice),
    ...describeSide('offer', terms.offerSize, terms.offerPrice),
    ...(terms.tickMultiplier === undefined ? [] : [`tick multiplier ${terms.tickMultiplier}`]),
  ].join(', ');
}

export const QUOTE_ASKS = {
  quote: defineAsk({
    summary: "Open, amend or close the firm's standing quote in an instrument. What is left out stays as it is.",
    request: {
      ...instrument,
      action: z.enum(['open', 'amend', 'close']).describe('An amendment neither opens nor closes it'),
      ...quoteTerms.shape,
      tickMultiplier: z.number().int().optional().describe('How many ticks the venue moves a side that it refreshes'),
    },
    answer: {},
    say: (ask) => {
      const verb = { open: 'Open', amend: 'Amend', close: 'Close' }[ask.action];
      const terms = describeQuote(ask);
      return `${verb} your ${ask.symbol} quote${terms && `: ${terms}`}.`;
    },
  }),
  'mass-quote': defineAsk({
    summary: "Send one mass quote. Its entries take the place of the firm's earlier ones in those instruments.",
    request: { entries: z.array(quoteEntry) },
    answer: {},
    say: ({ entries }) =>
      `Send one mass quote: ${entries.map((entry) => `${entry.symbol} ${describeQuote(entry)}`).join('; ')}.`,
  }),
  'cancel-quotes': defineAsk({
    summary: "Cancel the firm's mass quote entries in an instrument.",
    request: instrument,
    answer: {},
    say: ({ symbol }) => `Cancel your quotes in ${symbol}.`,
  }),
  'request-quote-status': defineAsk({
    summary: "Send the venue a request for the status of the firm's quote.",
    request: { ...instrument, symbol: z.string().describe('* for all of its quotes') },
    answer: {},
    say: ({ symbol }) =>
      `Ask the venue for the status of ${symbol === '*' ? 'all your quotes' : `your ${symbol} quote`}.`,
  }),
  'quote-state': defineAsk({
    summary: 'Say what the gateway believes it is quoting in an instrument, without asking the venue.',
    request: instrument,
    answer: {
      bids: levels.describe('What is left of its bids in the market, best first; none while it is closed'),
      offers: levels.describe('What is left of its offers in the market, best first; none while it is closed'),
    },
    say: ({ symbol }) => `Look at what your system shows that you are quoting in ${symbol}.`,
  }),
  'quote-fills': defineAsk({
    summary:
      'List the latest trades booked as a market maker in an instrument: those of no order of its own, without cancelled ones.',
    request: { ...instrument, latest: z.number().int().describe('At most this many') },
    answer: {
      fills: z
        .array(z.object({ side: z.enum(['buy', 'sell']), quantity: shares, price: decimal }))
        .describe('Those trades, oldest first'),
    },
    say: ({ symbol, latest }) =>
      `Look up the last ${latest} trades in ${symbol} that your system has booked as a market maker.`,
  }),
};
