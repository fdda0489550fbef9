const FIRST_SLOTS = 64;

/**
 * A set of Latin-1 texts, packed into typed arrays. A day's million identifiers as strings in a Set would take four
 * times the memory, and the collector would visit each again and again.
 */
export class TextSet {
  private bytes = new Uint8Array(FIRST_SLOTS * 8);
  private count = 0;
  /** Where each text starts, and where the next one will. */
  private starts = new Int32Array(FIRST_SLOTS);
  /** Two numbers to a slot: a text's hash, and its number from 1. An empty slot has zeros. */
  private slots = new Int32Array(FIRST_SLOTS * 2);

  /** Returns whether it was new. */
  add(text: string): boolean {
    const { length } = text;
    const start = this.starts[this.count]!;
    if (start + length > this.bytes.length) this.bytes = enlarged(this.bytes, new Uint8Array(2 * (start + length)));
    const { bytes, slots } = this;
    let hash = 0x811c9dc5 | 0;
    for (let at = 0; at < length; at++) hash = Math.imul(hash ^ (bytes[start + at] = text.charCodeAt(at)), 0x01000193);
    let slot = homeOf(slots, hash);
    for (; slots[slot + 1] !== 0; slot = after(slots, slot))
      if (slots[slot] === hash && this.repeats(slots[slot + 1]!, start, length)) return false;
    slots[slot] = hash;
    slots[slot + 1] = ++this.count;
    this.starts[this.count] = start + length;
    if (this.count * 3 > slots.length) this.grow();
    return true;
  }

  /** Is the text of this number the one that was just written at `start`? */
  private repeats(number: number, start: number, length: number): boolean {
    const from = this.starts[number - 1]!;
    if (this.starts[number]! - from !== length) return false;
    for (let at = 0; at < length; at++) if (this.bytes[from + at] !== this.bytes[start + at]) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    this.starts = enlarged(this.starts, new Int32Array(old.length));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = homeOf(slots, old[from]!);
      while (slots[slot + 1] !== 0) slot = after(slots, slot);
      slots[slot] = old[from]!;
      slots[slot + 1] = old[from + 1]!;
    }
  }
}

function enlarged<T extends Uint8Array | Int32Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}

function homeOf(slots: Int32Array, hash: number): number {
  return ((hash ^ (hash >>> 16)) << 1) & (slots.length - 1);
}

function after(slots: Int32Array, slot: number): number {
  return (slot + 2) & (slots.length - 1);
}
