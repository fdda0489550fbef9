import { z } from 'zod';
import { decimal, defineAsk, shares } from './ask.js';
import { instrumentNames } from './order-asks.js';

export const VIEWS = { depth: 'book', top: 'top of book', trades: 'trades', vbbo: 'VBBO' } as const;

export type View = keyof typeof VIEWS;

const endpoint = z.string().describe('The feed that the answer must come from');
const subject = { endpoint, symbol: z.string() };
const view = z.enum(['depth', 'top', 'trades', 'vbbo']);
const levels = z.array(z.object({ quantity: shares, price: decimal }));

export type Levels = z.output<typeof levels>;

export const MARKET_DATA_ASKS = {
  subscribe: defineAsk({
    summary: 'Request a FIX snapshot and updates. Do nothing if this connection already has that subscription.',
    request: { ...subject, view, ...instrumentNames.shape },
    answer: {},
    say: ({ symbol, endpoint, view }) =>
      `Subscribe to the ${VIEWS[view]} of ${symbol} on ${endpoint}, if you have not.`,
  }),
  unsubscribe: defineAsk({
    summary: 'End a FIX subscription.',
    request: { ...subject, view, ...instrumentNames.shape },
    answer: {},
    say: ({ symbol, endpoint, view }) => `Unsubscribe from the ${VIEWS[view]} of ${symbol} on ${endpoint}.`,
  }),
  book: defineAsk({
    summary:
      "Give an instrument's book as the handler has built it: the total that can be traded at each price, best first.",
    request: {
      ...subject,
      view: view.optional().describe('The full depth unless this says otherwise'),
      size: z.string().optional().describe('For the VBBO: only the pair of this name, such as RMS'),
    },
    answer: { bids: levels.describe('Bids, best first'), offers: levels.describe('Offers, best first') },
    say: ({ symbol, endpoint, view = 'depth', size }) =>
      `Look at your ${size ? `${size} ` : ''}${VIEWS[view]} for ${symbol} from ${endpoint}.`,
  }),
  volume: defineAsk({
    summary: "Give the total of the day's trades of every kind on this feed, without cancelled ones.",
    request: subject,
    answer: { volume: shares.describe('Quantity traded today') },
    say: ({ symbol, endpoint }) => `Look at the traded volume of ${symbol} from ${endpoint}.`,
  }),
  'last-trade': defineAsk({
    summary: 'Give the latest trade that the feed has published and not cancelled.',
    request: subject,
    answer: {
      quantity: shares.describe('Its quantity, or 0 if none'),
      price: decimal.optional().describe('Its price'),
    },
    say: ({ symbol, endpoint }) => `Look at the last trade in ${symbol} from ${endpoint}.`,
  }),
  statistics: defineAsk({
    summary: "Give the day's figures as the venue sent them with the top of book. Leave out any that it has not sent.",
    request: subject,
    answer: {
      open: decimal.optional().describe('Opening price'),
      close: decimal.optional().describe('Closing price'),
      high: decimal.optional().describe('Highest price'),
      low: decimal.optional().describe('Lowest price'),
      vwap: decimal.optional().describe('Volume-weighted average price'),
      volume: shares.optional().describe('Quantity traded'),
    },
    say: ({ symbol, endpoint }) => `Look at the day's statistics of ${symbol} from ${endpoint}.`,
  }),
  'trading-status': defineAsk({
    summary: "Give an instrument's trading status.",
    request: {
      ...subject,
      view: view.optional().describe('Where several subscriptions carry it: the one to answer from'),
    },
    answer: {
      status: z.enum(['trading', 'halted', 'auction', 'unknown']).describe('Its trading status'),
      reason: z.string().optional().describe("The venue's code for the reason, if it gave one"),
    },
    say: ({ symbol, endpoint }) => `Look at the trading status of ${symbol} from ${endpoint}.`,
  }),
  'feed-time': defineAsk({
    summary: "Give the timestamp of the feed's latest message, as a time of day in the feed's own zone.",
    request: { endpoint },
    answer: {
      time: z
        .string()
        .regex(/^\d\d:\d\d:\d\d(\.\d+)?$/, { error: 'expected a time such as "08:00:05.000123"' })
        .describe('Its time, with every decimal, as in 08:00:05.000123'),
    },
    say: ({ endpoint }) => `Look at the timestamp of the latest message from ${endpoint}.`,
  }),
  'request-instruments': defineAsk({
    summary: "Request the venue's list of all instruments.",
    request: { endpoint },
    answer: {},
    say: ({ endpoint }) => `Request the list of all instruments on ${endpoint}.`,
  }),
  instruments: defineAsk({
    summary: 'Give the symbols that the venue has listed, in any order.',
    request: { endpoint },
    answer: { symbols: z.array(z.string()).describe('Their symbols') },
    say: ({ endpoint }) => `Look at the instruments that you have from ${endpoint}.`,
  }),
};
