import { z } from 'zod';
import { decimal, defineAsk, shares } from './ask.js';
import { MARKET_DATA_ASKS } from './market-data-asks.js';

export const DEALING_ASKS = {
  indications: defineAsk({
    summary: "Give an instrument's live indications in one quote room. A bid is the dealer's interest in buying.",
    request: { symbol: z.string(), quoteRoom: z.string() },
    answer: MARKET_DATA_ASKS.book.answer.shape,
    say: ({ symbol, quoteRoom }) => `Look at the indications that you hold for ${symbol} in quote room ${quoteRoom}.`,
  }),
  'copied-trade': defineAsk({
    summary: 'Say what has been booked from the drop copy under an ExecID. With nothing booked, the quantity is 0.',
    request: { execId: z.string() },
    answer: {
      quantity: shares.describe('Total quantity booked under it'),
      side: z.enum(['buy', 'sell']).optional().describe('Your side of it'),
      symbol: z.string().optional().describe('Its symbol'),
      price: decimal.optional().describe('Its price'),
      account: z.string().optional().describe('Its account, if your system keeps one'),
    },
    say: ({ execId }) => `Look up what your system has booked from the drop copy under ExecID ${execId}.`,
  }),
};
