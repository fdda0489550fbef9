import { z } from 'zod';
import { decimal, defineAsk, shares } from './ask.js';

const subject = { endpoint: z.string().describe('The feed that the answer must come from'), symbol: z.string() };
const levels = z.array(z.object({ quantity: shares, price: decimal }));

export type Levels = z.output<typeof levels>;

export const MARKET_DATA_ASKS = {
  book: defineAsk({
    summary: "Give an instrument's book as the handler has built it: the total at each price, best first.",
    request: subject,
    answer: { bids: levels.describe('Bids, best first'), offers: levels.describe('Offers, best first') },
    say: ({ symbol, endpoint }) => `Look at your book for ${symbol} from ${endpoint}.`,
  }),
  volume: defineAsk({
    summary: 'Give the quantity traded in this session, without cancelled trades.',
    request: subject,
    answer: { volume: shares.describe('Quantity traded today') },
    say: ({ symbol, endpoint }) => `Look at the traded volume of ${symbol} from ${endpoint}.`,
  }),
  'trading-status': defineAsk({
    summary: "Give an instrument's trading status.",
    request: subject,
    answer: { status: z.enum(['trading', 'halted', 'auction', 'unknown']).describe('Its trading status') },
    say: ({ symbol, endpoint }) => `Look at the trading status of ${symbol} from ${endpoint}.`,
  }),
};
