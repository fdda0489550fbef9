import { z } from 'zod';

/** One entry of the driver vocabulary. */
export interface AskDefinition<Request extends z.ZodObject = z.ZodObject, Answer extends z.ZodObject = z.ZodObject> {
  readonly summary: string;
  readonly request: Request;
  /** Empty when the ask only makes the gateway act. A field's description is the question that a person is asked. */
  readonly answer: Answer;
  /** Optional fields of the answer that no verdict needs, so that a person is not asked for them. */
  readonly spared?: readonly string[];
  /** The ask in a trader's words. */
  say(request: z.output<Request>): string;
}

export function defineAsk<Request extends z.ZodRawShape, Answer extends z.ZodRawShape>(definition: {
  summary: string;
  request: Request;
  answer: Answer;
  spared?: readonly (keyof Answer & string)[];
  say: (request: z.output<z.ZodObject<Request>>) => string;
}): AskDefinition<z.ZodObject<Request>, z.ZodObject<Answer>> {
  return { ...definition, request: z.object(definition.request), answer: z.object(definition.answer) };
}

/** Prices travel as text, so that no JSON library rounds them. */
export const decimal = z
  .string()
  .regex(/^-?(\d+\.?\d*|\.\d+)$/, { error: 'expected a decimal in a string, such as "22.48"' });
export const shares = z.number().int();
