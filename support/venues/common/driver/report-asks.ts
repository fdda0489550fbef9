import { z } from 'zod';
import { decimal, defineAsk, shares } from './ask.js';

const report = z.string().describe("The harness's name for the report. The gateway chooses its own TradeReportID");

export const reportTicket = z.object({
  symbol: z.string(),
  side: z.enum(['buy', 'sell']).describe("The member's side"),
  quantity: shares,
  price: decimal,
  time: z.string().describe('When the trade was agreed, in market time: ISO 8601, UTC'),
  settlementDate: z.string().describe('YYYY-MM-DD'),
  contra: z.string().describe("The other side: a member's mnemonic, a BIC or CLIENT"),
  contraType: z.enum(['member', 'bic', 'client']),
});

export type ReportTicket = z.output<typeof reportTicket>;

export const REPORT_ASKS = {
  'report-trade': defineAsk({
    summary: 'Report a trade that was agreed away from the venue.',
    request: { report, ...reportTicket.shape },
    answer: {},
    say: ({ report, side, quantity, symbol, price, contra, time, settlementDate }) =>
      `Report that you ${side === 'buy' ? 'bought' : 'sold'} ${quantity} ${symbol} at ${price} ` +
      `${side === 'buy' ? 'from' : 'to'} ${contra} at ${time}, to settle on ${settlementDate}. We call it ${report}.`,
  }),
  'cancel-report': defineAsk({
    summary: 'Cancel a trade report that the venue accepted.',
    request: { report },
    answer: {},
    say: ({ report }) => `Cancel trade report ${report}.`,
  }),
  'report-state': defineAsk({
    summary: 'Say how a trade report stands. A refused cancellation leaves it accepted.',
    request: { report },
    answer: { status: z.enum(['pending', 'accepted', 'rejected', 'cancelled']).describe('Its status') },
    say: ({ report }) => `Look at trade report ${report}.`,
  }),
};
