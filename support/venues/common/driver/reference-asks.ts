import { z } from 'zod';
import { decimal, defineAsk } from './ask.js';
import { instrumentNames } from './order-asks.js';

export const TOPICS = {
  instruments: 'new and changed instruments',
  'session-status': "the exchange's status",
  'trading-status': 'the trading status',
} as const;
export type Topic = keyof typeof TOPICS;

export const LIVE_STAGES = ['listed', 'suspended', 'inactive', 'pre-knockout'] as const;
export const FINAL_STAGES = ['knocked-out', 'redeemed', 'delisted', 'terminated-early'] as const;

const endpoint = z.string();

export const REFERENCE_ASKS = {
  follow: defineAsk({
    summary: 'Subscribe to reference data or a status. Do nothing if this connection already has that subscription.',
    request: {
      endpoint,
      topic: z.enum(Object.keys(TOPICS) as Topic[]),
      symbol: z.string().optional().describe('For a trading status: the instrument'),
      ...instrumentNames.shape,
    },
    answer: {},
    say: ({ topic, symbol, endpoint }) =>
      `Subscribe to ${TOPICS[topic]}${symbol ? ` of ${symbol}` : ''} on ${endpoint}, if you have not.`,
  }),
  instrument: defineAsk({
    summary: "Give an instrument's definition as the venue last sent it.",
    request: { endpoint, symbol: z.string() },
    answer: {
      stage: z.enum([...LIVE_STAGES, ...FINAL_STAGES, 'unknown']).describe('Where it is in its life cycle'),
      securityId: z.string().optional().describe('Its SecurityID'),
      isin: z.string().optional().describe('Its ISIN'),
      tick: decimal.optional().describe('Its tick size'),
      strike: decimal.optional().describe('Its strike price'),
      underlying: z.string().optional().describe("Its underlying's symbol"),
    },
    say: ({ symbol, endpoint }) => `Look up the definition of ${symbol} that you have from ${endpoint}.`,
  }),
  'session-status': defineAsk({
    summary: 'Give the status of the exchange as a whole.',
    request: { endpoint },
    answer: { status: z.enum(['open', 'closed', 'halted', 'unknown']).describe('Its status') },
    say: ({ endpoint }) => `Look at the status of the exchange from ${endpoint}.`,
  }),
};
