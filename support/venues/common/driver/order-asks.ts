import { z } from 'zod';
import { decimal, defineAsk, shares } from './ask.js';

const TIMES_IN_FORCE = {
  day: 'for the day',
  gtc: 'good till cancelled',
  ato: 'at the opening',
  ioc: 'immediate or cancel (IOC)',
  fok: 'fill or kill (FOK)',
  gfs: 'good for the session',
  gtd: 'good till date',
  atc: 'at the close',
} as const;

export type TimeInForce = keyof typeof TIMES_IN_FORCE;

const timeInForce = z.enum(Object.keys(TIMES_IN_FORCE) as TimeInForce[]);

/** An order in a trader's terms, for any venue. */
export const orderTicket = z.object({
  symbol: z.string(),
  side: z.enum(['buy', 'sell']),
  quantity: shares,
  type: z.enum(['limit', 'market', 'stop-loss', 'stop-limit', 'pegged', 'at-best']),
  price: decimal.optional(),
  timeInForce,
  expireTime: z.string().optional().describe('With gtd: when it expires, in UTC, as in 2025-06-11T10:05:00Z'),
  stopPrice: decimal.optional().describe("A stop's trigger price"),
  peak: shares.optional().describe('What an iceberg shows'),
  peg: z.enum(['market', 'primary']).optional().describe('A market peg follows the far side, a primary peg the near'),
  pegOffset: decimal.optional().describe('Added to the price that a peg follows'),
  mechanism: z
    .enum(['PartnerEx', 'Zenith', 'ALP'])
    .optional()
    .describe('Where it goes, if not to the order book. Only PartnerEx is asked of a member'),
  provider: z.string().optional().describe('The one market maker that a PartnerEx order is directed to'),
  minQuantity: shares.optional().describe('The least that may trade'),
  expireDate: z.string().optional().describe('For an order that is good till a date: its last day, as YYYY-MM-DD'),
  executedBy: z.enum(['client', 'broker', 'router']).optional().describe('The client, or whose trader acts for it'),
  routed: z.boolean().optional().describe('It reached the broker through a router or hub'),
  quoteRoom: z.string().optional().describe("The dealer's room, where it is not the session's default one"),
});
export type OrderTicket = z.output<typeof orderTicket>;

/** Other names of the instrument, for gateways that do not go by symbol. */
export const instrumentNames = z.object({ isin: z.string(), currency: z.string(), securityId: z.string() }).partial();
export type InstrumentNames = z.output<typeof instrumentNames>;

export const orderChanges = orderTicket.pick({ quantity: true, price: true }).partial();
export type OrderChanges = z.output<typeof orderChanges>;

export const ORDER_STATUSES = ['pending', 'open', 'filled', 'cancelled', 'rejected', 'expired', 'unknown'] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

const order = z.string().describe("The harness's name for the order, which lasts through every amendment");

function describePrice({ type, price, stopPrice, peg, pegOffset }: OrderTicket): string {
  if (type === 'pegged') return `a ${peg} peg${pegOffset ? ` with an offset of ${pegOffset}` : ''}`;
  if (type === 'at-best') return 'best (an At Best order)';
  return `${price ?? 'market'}${stopPrice ? ` as a ${type.replace('-', ' ')} with a stop price of ${stopPrice}` : ''}`;
}

export function describeTicket(ticket: OrderTicket): string {
  const { side, quantity, symbol, timeInForce, expireTime, peak, minQuantity, quoteRoom } = ticket;
  return [
    `${side} ${quantity} ${symbol} at ${describePrice(ticket)}`,
    TIMES_IN_FORCE[timeInForce],
    expireTime && `expiring at ${expireTime}`,
    peak && `as an iceberg that shows ${peak}`,
    ticket.mechanism && `for ${ticket.mechanism}`,
    ticket.provider && `directed to ${ticket.provider}`,
    minQuantity && `with a minimum quantity of ${minQuantity}`,
    ticket.expireDate && `with ${ticket.expireDate} as its last day`,
    ticket.executedBy && `entered by the ${ticket.executedBy}${ticket.executedBy === 'client' ? '' : "'s trader"}`,
    ticket.routed && 'through a router',
    quoteRoom && `in quote room ${quoteRoom}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export const ORDER_ASKS = {
  'new-order': defineAsk({
    summary: 'Send a new order. The gateway chooses its ClOrdID.',
    request: { order, ...orderTicket.shape, ...instrumentNames.shape },
    answer: {},
    say: (ask) => `Send an order to ${describeTicket(ask)}. We will call it order ${ask.order}.`,
  }),
  'cancel-order': defineAsk({
    summary: 'Send a request to cancel an order.',
    request: { order },
    answer: {},
    say: ({ order }) => `Cancel order ${order}.`,
  }),
  'replace-order': defineAsk({
    summary: 'Send a request to amend an order. A quantity is the new total, including what has traded.',
    request: { order, ...orderChanges.shape },
    answer: {},
    say: ({ order, quantity, price }) => {
      const changes = [quantity && `a total quantity of ${quantity}`, price && `a price of ${price}`];
      return `Amend order ${order} to ${changes.filter(Boolean).join(' and ')}.`;
    },
  }),
  'request-status': defineAsk({
    summary: 'Send the venue a request for the status of an order.',
    request: { order },
    answer: {},
    say: ({ order }) => `Ask the venue for the status of order ${order}.`,
  }),
  'request-mass-status': defineAsk({
    summary: "Send the venue a request for the status of all the gateway's orders.",
    request: {},
    answer: {},
    say: () => 'Ask the venue for the status of all your orders, with one request.',
  }),
  'order-state': defineAsk({
    summary: 'Say what the gateway believes about an order, without asking the venue.',
    request: { order },
    answer: {
      status: z.enum(ORDER_STATUSES).describe('Its status (a part-filled order that still works is open)'),
      filled: shares.describe('Quantity filled so far'),
      quantity: shares.optional().describe('Its total quantity'),
      price: decimal.optional().describe('Its limit price'),
    },
    spared: ['quantity', 'price'],
    say: ({ order }) => `Look up order ${order} in your system.`,
  }),
  fills: defineAsk({
    summary: 'List the fills that the gateway has booked for an order, oldest first, without cancelled ones.',
    request: { order },
    answer: { fills: z.array(z.object({ quantity: shares, price: decimal })).describe('Its fills, oldest first') },
    say: ({ order }) => `Look up the trades that your system has booked for order ${order}.`,
  }),
};
