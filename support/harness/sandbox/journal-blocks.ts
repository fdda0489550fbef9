import { createCipheriv, createDecipheriv, randomFillSync } from 'node:crypto';
import { fstatSync, ftruncateSync, readSync, writeSync } from 'node:fs';

// A block is its length, that length under a mask, a nonce, the encrypted content, and a tag over it and its offset.

const CIPHER = 'aes-256-gcm';
const MASK = 0x5a3c96e1;
const [LENGTHS, NONCE, TAG] = [8, 12, 16];
const WINDOW = 1024 * 1024;

export class DamagedBlock extends Error {
  constructor(readonly offset: number) {
    super(`The block at byte ${offset} is damaged`);
  }
}

function lengthAt(bytes: Buffer, at: number): number | undefined {
  if (at + LENGTHS > bytes.length) return undefined;
  const length = bytes.readInt32LE(at);
  return length >= NONCE + TAG && (length ^ MASK) === bytes.readInt32LE(at + 4) ? length : undefined;
}

/** The part of a journal after its header. Blocks are encrypted because they hold Logons, and those hold passwords. */
export class JournalBlocks {
  /** How much of a last, unfinished write was cut off. */
  tornBytes = 0;
  private window = { start: 0, bytes: Buffer.alloc(0) };

  constructor(
    private readonly file: number,
    private readonly key: Buffer,
    private end: number,
  ) {}

  /** Reads each block once. It must be read to the end before anything is appended. */
  *read(): Generator<Buffer> {
    const { size } = fstatSync(this.file);
    while (this.end < size) {
      const length = lengthAt(this.bytesAt(this.end, LENGTHS), 0);
      if (length === undefined && this.anyBlockAfter(this.end, size)) throw new DamagedBlock(this.end);
      if (length === undefined || this.end + LENGTHS + length > size) break;
      yield this.decrypted(this.bytesAt(this.end + LENGTHS, length));
      this.end += LENGTHS + length;
    }
    this.tornBytes = size - this.end;
    ftruncateSync(this.file, this.end);
  }

  /** When this returns the system has the block, whatever becomes of the process. */
  append(content: Buffer): void {
    const head = randomFillSync(Buffer.allocUnsafe(LENGTHS + NONCE));
    const length = NONCE + content.length + TAG;
    head.writeInt32LE(length ^ MASK, head.writeInt32LE(length));
    const cipher = createCipheriv(CIPHER, this.key, head.subarray(LENGTHS)).setAAD(Buffer.from(`${this.end}`));
    const block = Buffer.concat([head, cipher.update(content), cipher.final(), cipher.getAuthTag()]);
    for (let done = 0; done < block.length;) done += writeSync(this.file, block, done, undefined, this.end + done);
    this.end += block.length;
  }

  private decrypted(block: Buffer): Buffer {
    const decipher = createDecipheriv(CIPHER, this.key, block.subarray(0, NONCE));
    decipher.setAAD(Buffer.from(`${this.end}`)).setAuthTag(block.subarray(-TAG));
    try {
      return Buffer.concat([decipher.update(block.subarray(NONCE, -TAG)), decipher.final()]);
    } catch {
      throw new DamagedBlock(this.end);
    }
  }

  /** A torn write can only be the last thing in the file. */
  private anyBlockAfter(offset: number, size: number): boolean {
    for (let at = offset + 1; at < size; at++) if (lengthAt(this.bytesAt(at, LENGTHS), 0)) return true;
    return false;
  }

  private bytesAt(offset: number, length: number): Buffer {
    if (offset + length > this.window.start + this.window.bytes.length) {
      const bytes = Buffer.allocUnsafe(Math.max(length, WINDOW));
      this.window = { start: offset, bytes: bytes.subarray(0, readSync(this.file, bytes, 0, bytes.length, offset)) };
    }
    const { start, bytes } = this.window;
    return bytes.subarray(offset - start, offset - start + length);
  }
}
