import { z } from 'zod';
import type { AskDefinition } from './ask.js';
import { DEALING_ASKS } from './dealing-asks.js';
import { MARKET_DATA_ASKS } from './market-data-asks.js';
import { ORDER_ASKS } from './order-asks.js';
import { ORDER_FEED_ASKS } from './order-feed-asks.js';
import { QUOTE_ASKS } from './quote-asks.js';
import { RELATIONSHIP_ASKS } from './relationship-asks.js';
import { REPORT_ASKS } from './report-asks.js';
import { REFERENCE_ASKS } from './reference-asks.js';
import { DRIVER_PROTOCOL, SESSION_ASKS } from './session-asks.js';

/** All that the harness can ask of a member, on any venue. */
export const ASKS = {
  ...SESSION_ASKS,
  ...DEALING_ASKS,
  ...ORDER_ASKS,
  ...QUOTE_ASKS,
  ...RELATIONSHIP_ASKS,
  ...REPORT_ASKS,
  ...MARKET_DATA_ASKS,
  ...ORDER_FEED_ASKS,
  ...REFERENCE_ASKS,
};

/** Zod types an empty object as one that may have no field at all, not even `ask`. */
type Known<T> = T extends Record<string, never> ? unknown : T;

export type AskName = keyof typeof ASKS;
export type AskOf<Name extends AskName> = { readonly ask: Name } & Known<z.output<(typeof ASKS)[Name]['request']>>;
export type AnswerTo<Name extends AskName> = z.output<(typeof ASKS)[Name]['answer']>;
export type Ask = { [Name in AskName]: AskOf<Name> }[AskName];

export function definitionOf(name: AskName): AskDefinition {
  return ASKS[name];
}

/** The protocol as a JSON Schema. docs/driver.schema.json is this, written out. */
export function driverSchema(): object {
  const id = z.number().int().describe('The answer repeats it');
  const schemaOf = (schema: z.ZodType): object => {
    const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: 'input' });
    return rest;
  };
  const names = Object.keys(ASKS) as AskName[];
  const anyOf = (kind: string, extra: string[] = []): object => ({
    anyOf: [...names.map((name) => `${name}.${kind}`), ...extra].map((name) => ({ $ref: `#/$defs/${name}` })),
  });
  const definitions = names.flatMap((name): [string, object][] => {
    const { summary, request, answer } = definitionOf(name);
    return [
      [`${name}.ask`, schemaOf(z.object({ id, ask: z.literal(name), ...request.shape }).describe(summary))],
      [`${name}.answer`, schemaOf(z.object({ id, ...answer.shape }))],
    ];
  });
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `venuecert driver protocol ${DRIVER_PROTOCOL}`,
    anyOf: [{ $ref: '#/$defs/ask' }, { $ref: '#/$defs/answer' }],
    $defs: {
      ask: anyOf('ask'),
      answer: anyOf('answer', ['unsupported', 'error']),
      unsupported: schemaOf(
        z.object({ id, unsupported: z.literal(true) }).describe('The gateway or its driver cannot do this'),
      ),
      error: schemaOf(z.object({ id, error: z.string() }).describe('The gateway tried and failed')),
      ...Object.fromEntries(definitions),
    },
  };
}
