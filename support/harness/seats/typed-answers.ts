import { z } from 'zod';

// How a person types the fields of an answer.

function isWordList(field: z.ZodType): boolean {
  return field instanceof z.ZodArray && field.element instanceof z.ZodString;
}

export interface AskedField {
  readonly name: string;
  readonly field: z.ZodType;
  /** If not, a person may leave it blank. */
  readonly required: boolean;
}

export function askedFields(answer: z.ZodObject): AskedField[] {
  return Object.entries(answer.shape as Record<string, z.ZodType>).map(([name, field]) => {
    if (!(field instanceof z.ZodOptional)) return { name, field, required: true };
    return { name, field: (field.unwrap() as z.ZodType).describe(field.description ?? name), required: false };
  });
}

export function hintFor(field: z.ZodType): string {
  if (field instanceof z.ZodBoolean) return ' [yes, no]';
  if (field instanceof z.ZodEnum) return ` [${field.options.join(', ')}]`;
  if (isWordList(field)) return ' [with commas between them]';
  if (field instanceof z.ZodArray && field.element instanceof z.ZodObject && 'side' in field.element.shape)
    return ' [as in buy 100@22.45, sell 200@22.48, or none]';
  return field instanceof z.ZodArray ? ' [as in 100@22.48, 200@22.47, or none]' : '';
}

/** Undefined if the text does not fit the field. */
export function readAnswer(field: z.ZodType, typed: string): unknown {
  const text = typed.trim();
  let value: unknown = text;
  if (field instanceof z.ZodNumber) value = /^-?\d+$/.test(text) ? Number(text) : undefined;
  else if (field instanceof z.ZodBoolean) value = z.stringbool().safeParse(text).data;
  else if (field instanceof z.ZodEnum)
    value = field.options.find((option) => `${option}`.toLowerCase() === text.toLowerCase());
  else if (isWordList(field)) value = text.split(/[\s,;]+/).filter(Boolean);
  else if (field instanceof z.ZodArray) {
    value = /^none$/i.test(text)
      ? []
      : text.split(/\s*[,;]\s*/).map((entry) => {
          const [, side, quantity, price] = /^(?:(buy|sell)\s+)?(\d+)\s*(?:@|at)\s*(\S+)$/i.exec(entry) ?? [];
          return { side: side?.toLowerCase(), quantity: Number(quantity), price };
        });
  }
  return field.safeParse(value).data;
}
