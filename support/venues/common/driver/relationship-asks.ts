import { z } from 'zod';
import { defineAsk, shares } from './ask.js';
import { instrumentNames } from './order-asks.js';

export const RELATIONSHIP_STATUSES = ['active', 'halted', 'suspended', 'deleted', 'unknown'] as const;

const relationship = {
  customer: z.string().describe('The firm that sends the orders'),
  provider: z.string().describe('The market maker that takes them'),
  symbol: z.string(),
  ...instrumentNames.shape,
};

function describeRelationship({
  customer,
  provider,
  symbol,
}: Record<'customer' | 'provider' | 'symbol', string>): string {
  return `the PartnerEx relationship in ${symbol} between the customer ${customer} and the provider ${provider}`;
}

export const RELATIONSHIP_ASKS = {
  'request-relationships': defineAsk({
    summary: "Send the venue a request for all of the firm's PartnerEx relationships.",
    request: {},
    answer: {},
    say: () => 'Ask the venue for all your PartnerEx relationships.',
  }),
  'update-relationship': defineAsk({
    summary: 'Amend, halt or resume a PartnerEx relationship.',
    request: {
      ...relationship,
      action: z.enum(['amend', 'halt', 'resume']),
      quantity: shares.optional().describe("The provider's maximum for an order"),
      priority: z.number().int().optional().describe("The customer's priority, from 1"),
    },
    answer: {},
    say: (ask) => {
      const verb = { amend: 'Amend', halt: 'Halt', resume: 'Resume' }[ask.action];
      const terms = [
        ask.quantity && `: maximum quantity ${ask.quantity}`,
        ask.priority && `: priority ${ask.priority}`,
      ];
      return `${verb} ${describeRelationship(ask)}${terms.filter(Boolean).join('')}.`;
    },
  }),
  'relationship-state': defineAsk({
    summary: 'Say what the gateway believes about a PartnerEx relationship, without asking the venue.',
    request: relationship,
    answer: {
      status: z.enum(RELATIONSHIP_STATUSES).describe('Its status'),
      quantity: shares.describe("The provider's maximum for an order, or 0 if you know of none"),
    },
    say: (ask) => `Look up ${describeRelationship(ask)}.`,
  }),
};
