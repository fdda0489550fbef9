// Nearly every message is whole, right and without a data field. One pass indexes such a message and adds up its
// bytes. At anything else it gives up, and the reader takes the careful way, which can say what is wrong.

const SMALL_TAGS = 4096;
const MAX_FIELDS = 400;
const SCRATCH = Array.from({ length: 3 * MAX_FIELDS }, () => 0);
const tables = new WeakMap<object, Uint8Array>();

/** Marks the tags that the quick way leaves alone: 8, and those that measure a data field. */
export function unusualTags(dataFields: ReadonlyMap<number, number>): Uint8Array {
  let table = tables.get(dataFields);
  if (!table) {
    tables.set(dataFields, (table = new Uint8Array(SMALL_TAGS)));
    for (const tag of [8, ...dataFields.keys()]) table[tag % SMALL_TAGS] = 1;
  }
  return table;
}

/** Indexes the message that begins with `8=FIX` at `start`, unless it needs care. BodyLength is left to the caller. */
export function quickIndex(bytes: Buffer, start: number, unusual: Uint8Array): number[] | undefined {
  // What the loops use is local, so that it stays in registers.
  const limit = bytes.length;
  const scratch = SCRATCH;
  let sum = 0;
  let used = 0;
  for (let at = start; used < scratch.length;) {
    const tagStart = at;
    const sumBefore = sum;
    let tag = 0;
    let byte = 0;
    while (at < limit && (byte = bytes[at++]!) >= 0x30 && byte <= 0x39) {
      tag = (tag * 10 + byte - 0x30) | 0;
      sum = (sum + byte) | 0;
    }
    if (byte !== 0x3d || at - tagStart < 2 || at - tagStart > 10) return undefined;
    if (unusual[tag & (unusual.length - 1)] === 1 && used > 0) return undefined;
    const valueStart = at;
    while (at < limit && (byte = bytes[at]!) !== 0x01) {
      sum = (sum + byte) | 0;
      at++;
    }
    if (at >= limit) return undefined;
    scratch[used++] = tag;
    scratch[used++] = valueStart - start;
    scratch[used++] = at++ - start;
    sum = (sum + 0x3d + 0x01) | 0;
    if (tag !== 10) continue;
    const expected = sumBefore & 0xff;
    const right =
      at - tagStart === 7 &&
      bytes[at - 4] === 0x30 + ((expected / 100) | 0) &&
      bytes[at - 3] === 0x30 + (((expected / 10) | 0) % 10) &&
      bytes[at - 2] === 0x30 + (expected % 10);
    return right && used >= 12 && scratch[3] === 9 && scratch[6] === 35 ? scratch.slice(0, used) : undefined;
  }
  return undefined;
}
