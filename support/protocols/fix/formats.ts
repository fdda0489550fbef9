import { readDate, readTimeOfDay, readTimestamp } from './timestamp.js';

type Format = (bytes: Uint8Array, start: number, end: number) => boolean;

const unsigned: Format = (bytes, start, end) => {
  for (let at = start; at < end; at++) if (bytes[at]! < 0x30 || bytes[at]! > 0x39) return false;
  return start < end;
};

const integer: Format = (bytes, start, end) => unsigned(bytes, bytes[start] === 0x2d ? start + 1 : start, end);

const decimal: Format = (bytes, start, end) => {
  let points = 0;
  let digits = 0;
  for (let at = bytes[start] === 0x2d ? start + 1 : start; at < end; at++) {
    if (bytes[at] === 0x2e) points++;
    else if (bytes[at]! >= 0x30 && bytes[at]! <= 0x39) digits++;
    else return false;
  }
  return digits > 0 && points <= 1;
};

const date: Format = (bytes, start, end) => readDate(bytes, start, end) !== undefined;

const FORMATS: readonly [types: string, description: string, Format][] = [
  ['INT', 'a whole number', integer],
  ['LENGTH SEQNUM NUMINGROUP TAGNUM DAYOFMONTH', 'a whole number without a sign', unsigned],
  ['FLOAT QTY PRICE PRICEOFFSET AMT PERCENTAGE', 'a plain decimal', decimal],
  ['CHAR', 'one character', (_, start, end) => end - start === 1],
  ['BOOLEAN', 'Y or N', (bytes, start, end) => end - start === 1 && (bytes[start] === 0x59 || bytes[start] === 0x4e)],
  [
    'UTCTIMESTAMP',
    'a time as YYYYMMDD-HH:MM:SS[.sss]',
    (bytes, start, end) => readTimestamp(bytes, start, end) !== undefined,
  ],
  ['UTCTIMEONLY', 'a time as HH:MM:SS[.sss]', (bytes, start, end) => readTimeOfDay(bytes, start, end) !== undefined],
  ['UTCDATEONLY UTCDATE LOCALMKTDATE', 'a date as YYYYMMDD', date],
];

export interface FormatRule {
  readonly description: string;
  readonly accepts: Format;
}

/** The syntax of each FIX type that has one. Any other type is free text. */
export const FORMAT_OF_TYPE: ReadonlyMap<string, FormatRule> = new Map(
  FORMATS.flatMap(([types, description, accepts]) => types.split(' ').map((type) => [type, { description, accepts }])),
);

/** Every such type may be spelt with leading zeros. */
export function isNumberType(type: string): boolean {
  return [decimal, integer, unsigned].includes(FORMAT_OF_TYPE.get(type)?.accepts ?? date);
}

export function isDecimalType(type: string): boolean {
  return FORMAT_OF_TYPE.get(type)?.accepts === decimal;
}
