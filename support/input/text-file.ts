import { closeSync, openSync, readSync } from 'node:fs';
import { causeOf, InputError } from './input-error.js';

const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** It counts as it reads, since a pipe or a device has no size to ask for. */
function readUpTo(path: string, limit: number): Buffer {
  const bytes = Buffer.allocUnsafe(limit + 1);
  let file: number | undefined;
  let size = 0;
  try {
    file = openSync(path, 'r');
    for (let read = -1; read !== 0 && size <= limit; size += read)
      read = readSync(file, bytes, size, bytes.length - size, null);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
  if (size > limit) throw new InputError(`${path} is longer than the limit of ${limit} bytes`);
  return bytes.subarray(0, size);
}

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero beside its first ASCII character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=.((?:iso-8859-|windows-125)\d+)/i.exec(bytes.toString('latin1', 0, 200));
  return declared?.[1] ?? 'utf-8';
}

/** Reads a user's text file: UTF-8, UTF-16, or the code page that XML declares. Lines end in a plain line feed afterwards. */
export function readTextFile(path: string, limit = MAX_FILE_BYTES): string {
  const bytes = readUpTo(path, limit);
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new InputError(`${path}:1: ${causeOf(error)}. Save the file as UTF-8`);
  }
  const bad = text.search(/[\ufffd\0]/);
  // Text from a web page has no-break spaces, and macOS may keep accents apart from their letters.
  if (bad < 0) return text.replaceAll('\u00a0', ' ').normalize();
  throw new InputError(
    `${path}:${text.slice(0, bad).split('\n').length}: this is not UTF-8 text. Save the file as UTF-8`,
  );
}
