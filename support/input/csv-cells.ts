import type { z } from 'zod';
import { choiceMeant } from './scalars.js';

// Spreadsheets spell numbers, dates and codes by their owner's habits. These give each cell our own spelling.

type Mark = '.' | ',';

const SPELLINGS: Readonly<Record<Mark, RegExp>> = {
  '.': /^(\d+|[1-9]\d{0,2}([,'’\s]\d{3})+)(\.\d+)?$/,
  ',': /^(\d+|[1-9]\d{0,2}([.'’\s]\d{3})+)(,\d+)?$/,
};

/** The decimal marks by which this is a number. `1,250` has both, and another value by each. */
function marksOf(text: string): Mark[] {
  return (['.', ','] as const).filter((mark) => SPELLINGS[mark].test(text));
}

/** `1E-04` is exact. `1.2E+08` may be a rounded display of something else, and is left to be refused. */
function withoutExponent(text: string): string {
  const [, first, rest = '', exponent] = /^(\d)(?:[.,](\d+))?E([+-]\d\d?)$/i.exec(text) ?? [];
  const point = 1 + Number(exponent);
  const digits = `${first}${rest}`;
  if (!(point <= digits.length)) return text;
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`;
  return point === digits.length ? digits : `${digits.slice(0, point)}.${digits.slice(point)}`;
}

export function takesNumbers(column: z.ZodType): boolean {
  return column.safeParse('1').success && !['1x', 'true'].some((text) => column.safeParse(text).success);
}

/** Reads the numbers of one file, whose plain cases settle the doubtful ones. Undefined if they do not. */
export function numberSpeller(numbers: readonly string[]): (text: string) => string | undefined {
  const shown = new Set(numbers.map(marksOf).flatMap((marks) => (marks.length === 1 ? marks : [])));
  return (text) => {
    let marks = marksOf(text);
    if (marks.length === 2 && /[.,]/.test(text)) {
      if (shown.size === 2 || (shown.size === 0 && text.includes(','))) return undefined;
      marks = [...shown, '.'];
    }
    if (marks.length === 0) return withoutExponent(text);
    return marks[0] === '.' ? text.replace(/[^\d.]/g, '') : text.replace(/[^\d,]/g, '').replace(',', '.');
  };
}

/** Undefined unless it is a date that can be read in only one way, which `01/02/2026` is not. */
function isoDate(text: string): string | undefined {
  const [, a = '', mark, b = '', c = ''] = /^(\d{1,4})([./-])(\d\d?)\2(\d{1,4})$/.exec(text) ?? [];
  const join = (...parts: string[]): string => parts.map((part) => part.padStart(2, '0')).join('-');
  if (a.length === 4) return join(a, b, c);
  if (c.length !== 4) return undefined;
  if (mark === '.' || Number(a) > 12 || Number(a) === Number(b)) return join(c, b, a);
  return Number(b) > 12 ? join(c, a, b) : undefined;
}

/** One of a column's fixed choices in another letter case, or a date in another order. Anything else stays as it is. */
export function respelt(column: z.ZodType, text: string): string {
  const issue = column.safeParse(text).error?.issues[0];
  if (!issue) return text;
  return choiceMeant(issue, text) ?? isoDate(text) ?? text;
}
