import { createHash, randomBytes, scryptSync } from 'node:crypto';
import { closeSync, existsSync, mkdirSync, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { causeOf, InputError } from '../../input/input-error.js';
import { RELEASE } from '../../input/release.js';
import type { Login } from '../../venues/common/settings.js';
import { lockFolder } from './folder-lock.js';
import { DamagedBlock, JournalBlocks } from './journal-blocks.js';
import { decodeEntries, encodeEntries, type Entry } from './journal-entries.js';
import { opening, type Opening } from './opening.js';

export const STATE_FORMAT = 1;
const MAX_HEADER_BYTES = 1024 * 1024;

const header = z.object({
  format: z.literal(STATE_FORMAT),
  release: z.string(),
  venue: z.string(),
  opening,
  /** The key is made from these logins' passwords. */
  logins: z.array(z.string()),
  salt: z.string(),
  keyCheck: z.string(),
});
type Header = z.output<typeof header>;

export interface JournalOptions {
  readonly venue: string;
  readonly logins: readonly Login[];
  /** For a new journal. One that exists has its own. */
  readonly opening: Opening;
}

function sha256(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}

function keyOf({ logins: ids, salt }: Pick<Header, 'logins' | 'salt'>, logins: readonly Login[]): Buffer {
  return scryptSync(JSON.stringify(ids.map((id) => logins.find((login) => login.id === id)?.password)), salt, 32);
}

function create(path: string, { venue, logins, opening }: JournalOptions): void {
  const secret = { logins: logins.map(({ id }) => id), salt: randomBytes(16).toString('hex') };
  const keyCheck = sha256(keyOf(secret, logins));
  const text = JSON.stringify({ format: STATE_FORMAT, release: RELEASE, venue, opening, ...secret, keyCheck });
  writeFileSync(`${path}.new`, `${text}\n${sha256(text)}\n`, { mode: 0o600 });
  renameSync(`${path}.new`, path);
}

function readHeader(path: string, file: number): { header: Header; size: number } {
  const start = Buffer.alloc(MAX_HEADER_BYTES);
  const [text = '', hash = ''] = start.toString('utf8', 0, readSync(file, start, 0, start.length, 0)).split('\n', 2);
  const format = Number(/^\{"format":(\d+),/.exec(text)?.[1]);
  if (format > STATE_FORMAT) throw new InputError(`${path} has format ${format}, which needs a later venuecert`);
  if (hash !== sha256(text)) throw new InputError(`${path} is damaged: its header does not match its hash`);
  return { header: header.parse(JSON.parse(text)), size: Buffer.byteLength(`${text}\n${hash}\n`) };
}

/** A sandbox's state on disk: how it opened, and every input since. docs/sandbox.md gives the format. */
export class Journal {
  /** A write has failed, so the file no longer tells the whole story. */
  broken = false;

  private constructor(
    readonly path: string,
    readonly header: Header,
    readonly resumed: boolean,
    /** The same after a restart, so that an open console finds its way back. */
    readonly token: string,
    private readonly blocks: JournalBlocks,
    readonly close: () => void,
  ) {}

  static async open(folder: string, options: JournalOptions): Promise<Journal> {
    const path = join(folder, 'sandbox.journal');
    const endings: (() => void)[] = [];
    const close = (): void => endings.splice(0).forEach((end) => end());
    try {
      mkdirSync(folder, { recursive: true });
      endings.push(await lockFolder(folder));
      const resumed = existsSync(path);
      if (!resumed) create(path, options);
      const file = openSync(path, 'r+');
      endings.unshift(() => closeSync(file));
      const { header, size } = readHeader(path, file);
      if (header.venue !== options.venue)
        throw new InputError(`${folder} holds the state of the venue ${header.venue}, not of ${options.venue}`);
      const key = keyOf(header, options.logins);
      if (sha256(key) !== header.keyCheck)
        throw new InputError(
          `${path} opens only with the passwords that ${header.logins.join(', ')} had when it began`,
        );
      return new Journal(
        path,
        header,
        resumed,
        sha256(`token ${header.salt}`).slice(0, 32),
        new JournalBlocks(file, key, size),
        close,
      );
    } catch (error) {
      close();
      throw error instanceof InputError ? error : new InputError(`Cannot keep state in ${folder}: ${causeOf(error)}`);
    }
  }

  get tornBytes(): number {
    return this.blocks.tornBytes;
  }

  *entries(): Generator<Entry> {
    try {
      for (const block of this.blocks.read()) yield* decodeEntries(block);
    } catch (error) {
      if (!(error instanceof DamagedBlock)) throw error;
      throw new InputError(`${this.path} is damaged at byte ${error.offset}. Restore it, or give another --state`);
    }
  }

  /** After a start that failed, so that the next one is not bound by its flags. */
  discardIfNew(): void {
    if (!this.resumed) rmSync(this.path);
  }

  append(entries: readonly Entry[]): void {
    this.broken = true;
    this.blocks.append(encodeEntries(entries));
    this.broken = false;
  }
}
