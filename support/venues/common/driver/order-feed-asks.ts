import { z } from 'zod';
import { decimal, defineAsk, shares } from './ask.js';

// For feeds that show each order, as TotalView-ITCH does. A code is the feed's own, and a blank one is "".

const endpoint = z.string().describe('The feed that the answer must come from');
const subject = { endpoint, symbol: z.string() };
const side = z.enum(['buy', 'sell']);
/** Eight bytes are more than a JSON number holds. */
const reference = z.string().regex(/^\d+$/, { error: 'expected decimal digits in a string, such as "4294967297"' });

const code = (question: string): z.ZodOptional<z.ZodString> => z.string().optional().describe(question);

export const ORDER_FEED_ASKS = {
  'book-order': defineAsk({
    summary: 'Give one order of the book, by its reference number on the feed.',
    request: { endpoint, reference },
    answer: {
      quantity: shares.describe('Shares left, or 0 if it is not in the book'),
      symbol: z.string().optional().describe('Its symbol'),
      side: side.optional().describe('Its side'),
      price: decimal.optional().describe('Its display price'),
      attribution: code('The participant that it is attributed to, if any'),
      flash: z.boolean().optional().describe('Is it a flash order?'),
    },
    say: ({ reference, endpoint }) => `Look up order ${reference} in your book from ${endpoint}.`,
  }),
  'book-queue': defineAsk({
    summary: 'Give the reference numbers of the orders at one price, in time priority.',
    request: { ...subject, side, price: decimal },
    answer: { references: z.array(reference).describe('Their reference numbers, first in the queue first') },
    say: ({ symbol, side, price, endpoint }) =>
      `Look at the orders to ${side} ${symbol} at ${price} in your book from ${endpoint}.`,
  }),
  cross: defineAsk({
    summary: "Give an instrument's latest cross of the day. Leave everything out if there has been none.",
    request: subject,
    answer: {
      crossType: code('Its cross type'),
      quantity: shares.optional().describe('Shares matched'),
      price: decimal.optional().describe('Its price'),
    },
    say: ({ symbol, endpoint }) => `Look at the latest cross in ${symbol} from ${endpoint}.`,
  }),
  imbalance: defineAsk({
    summary: "Give an instrument's latest imbalance indicator. Leave everything out if there has been none.",
    request: subject,
    answer: {
      crossType: code('Cross type'),
      paired: shares.optional().describe('Paired shares'),
      imbalance: shares.optional().describe('Imbalance shares'),
      direction: code('Imbalance direction'),
      farPrice: decimal.optional().describe('Far price'),
      nearPrice: decimal.optional().describe('Near price'),
      referencePrice: decimal.optional().describe('Current reference price'),
      priceVariation: code('Price variation indicator'),
    },
    say: ({ symbol, endpoint }) => `Look at the latest imbalance in ${symbol} from ${endpoint}.`,
  }),
  directory: defineAsk({
    summary: "Give an instrument's entry in the day's directory. Leave everything out if it has none.",
    request: subject,
    answer: {
      marketCategory: code('Market category'),
      financialStatus: code('Financial status indicator'),
      roundLotSize: shares.optional().describe('Round lot size'),
      roundLotsOnly: z.boolean().optional().describe('Round lots only?'),
    },
    say: ({ symbol, endpoint }) => `Look at the directory entry of ${symbol} from ${endpoint}.`,
  }),
  participant: defineAsk({
    summary: "Give a market participant's position in an instrument. Leave everything out if it has none.",
    request: { ...subject, mpid: z.string() },
    answer: {
      primary: z.boolean().optional().describe('Is it a primary market maker?'),
      mode: code('Market maker mode'),
      state: code('Market participant state'),
    },
    say: ({ mpid, symbol, endpoint }) => `Look at the position of ${mpid} in ${symbol} from ${endpoint}.`,
  }),
  'system-event': defineAsk({
    summary: "Give the code of the feed's latest system event.",
    request: { endpoint },
    answer: { eventCode: code('Its event code') },
    say: ({ endpoint }) => `Look at the latest system event from ${endpoint}.`,
  }),
};
