import { readFileSync } from 'node:fs';
import { causeOf, InputError } from './input-error.js';

/** Reads a user's text file: UTF-8, or UTF-16 with a byte order mark. Lines end in a plain line feed afterwards. */
export function readTextFile(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}`);
  }
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  const bad = text.search(/[\ufffd\0]/);
  if (bad < 0) return text;
  throw new InputError(
    `${path}:${text.slice(0, bad).split('\n').length}: this is not UTF-8 text. Save the file as UTF-8`,
  );
}
