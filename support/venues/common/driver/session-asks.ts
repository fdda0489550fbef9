import { z } from 'zod';
import { defineAsk } from './ask.js';

export const DRIVER_PROTOCOL = 1;

export const endpointAddress = z.object({
  protocol: z.string(),
  host: z.string(),
  port: z.number().int(),
  compId: z.string().optional(),
});

export const loginDetails = z.object({ id: z.string(), password: z.string(), roles: z.array(z.string()) });

export const SESSION_ASKS = {
  hello: defineAsk({
    summary: 'The first ask of a run. It says where the venue is; the answer says what is being certified.',
    request: {
      protocol: z.number().int(),
      venue: z.string(),
      endpoints: z.record(z.string(), endpointAddress),
      logins: z.array(loginDetails),
    },
    answer: {
      gateway: z.string().optional().describe('Name of the gateway'),
      version: z.string().optional().describe('Its version'),
      simulated: z.boolean().optional().describe('Is it a demonstration, and no real gateway?'),
    },
    say: ({ venue }) => `Have your gateway ready for ${venue}.`,
  }),
  connect: defineAsk({
    summary: 'Connect to an endpoint and log on, resuming as the gateway normally would. Do nothing if connected.',
    request: { endpoint: z.string() },
    answer: {},
    say: ({ endpoint }) => `Connect your gateway to ${endpoint} and log on.`,
  }),
  logout: defineAsk({
    summary: 'Log out of an endpoint, and stay away until asked to connect.',
    request: { endpoint: z.string() },
    answer: {},
    say: ({ endpoint }) => `Log out of ${endpoint}, and stay disconnected for now.`,
  }),
  'new-week': defineAsk({
    summary: 'The venue has closed every connection for the weekend. Do what the gateway does then, and answer.',
    request: {},
    answer: {},
    say: () => 'The trading week has ended. Run your start-of-week procedure, as you would each Sunday evening.',
  }),
  'new-day': defineAsk({
    summary:
      'The venue has ended the day and closed every connection. Do what the gateway does overnight, then answer.',
    request: {},
    answer: {},
    say: () => 'The trading day has ended. Run your start-of-day procedure, as you would each morning.',
  }),
};
