import type { Hash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { TRAFFIC } from '../evidence/record-files.js';
import { causeOf, InputError } from '../input/input-error.js';
import { isCapture } from './capture/file.js';

export const STANDARD_INPUT = '-';

const CHUNK_BYTES = 1 << 18;
const HEAD_BYTES = 16;

/** By their first bytes, in hexadecimal. */
const UNREAD_ARCHIVES: Readonly<Record<string, string>> = {
  '504b0304': 'zip',
  '425a68': 'bzip2',
  fd377a585a: 'xz',
  '28b52ffd': 'zstd',
  '377abcaf': '7z',
};

type Chunks = AsyncIterable<Buffer>;

export interface Source {
  readonly kind: 'log' | 'capture' | 'record';
  readonly chunks: Chunks;
}

/** The input stops making sense here. What came before it was read. */
export class CutShort extends Error {}

/** A run's folder stands for its traffic. */
export function fileOf(path: string): string {
  if (path === STANDARD_INPUT) return path;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`Cannot read ${path}: there is no such file or folder`);
  if (!stats.isDirectory()) return path;
  if (statSync(join(path, TRAFFIC), { throwIfNoEntry: false })) return join(path, TRAFFIC);
  throw new InputError(`${path} is a folder without a run's ${TRAFFIC}. Name the logs or captures in it`);
}

async function* read(path: string, hash?: Hash): Chunks {
  try {
    const stream = path === STANDARD_INPUT ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
    for await (const chunk of stream as Chunks) {
      hash?.update(chunk);
      yield chunk;
    }
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}`);
  }
}

/** The first bytes, and the whole stream again. */
async function peek(chunks: Chunks): Promise<[head: Buffer, all: Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): Chunks {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, all()];
}

async function* gunzip(chunks: Chunks): Chunks {
  const inflated = pipeline(Readable.from(chunks), createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
  try {
    yield* inflated as Chunks;
  } catch (error) {
    throw error instanceof InputError ? error : new CutShort(`The gzip data is damaged: ${causeOf(error)}`);
  }
}

async function* fromUtf16(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

function utf16In(head: Buffer): string | undefined {
  const opening = head.toString('latin1', 0, 8);
  if (/^(\xff\xfe|([^\0]\0){4})/.test(opening)) return 'utf-16le';
  return /^(\xfe\xff|(\0[^\0]){4})/.test(opening) ? 'utf-16be' : undefined;
}

/** Opens a file by what it holds, whatever its name. `hash` is given its bytes as they are on disk. */
export async function openSource(path: string, hash?: Hash): Promise<Source> {
  let [head, chunks] = await peek(read(path, hash));
  if (head.toString('hex', 0, 2) === '1f8b') [head, chunks] = await peek(gunzip(chunks));
  const archive = Object.keys(UNREAD_ARCHIVES).find((magic) => head.toString('hex', 0, 8).startsWith(magic));
  if (archive)
    throw new InputError(`${path} is packed with ${UNREAD_ARCHIVES[archive]}. Unpack it, or pipe it to "audit … -"`);
  if (isCapture(head)) return { kind: 'capture', chunks };
  if (head.toString('latin1', 0, 10) === '{"number":') return { kind: 'record', chunks };
  const encoding = utf16In(head);
  return { kind: 'log', chunks: encoding ? fromUtf16(chunks, encoding) : chunks };
}
