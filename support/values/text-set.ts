const FIRST_SLOTS = 64;

/**
 * A set of Latin-1 texts, packed into typed arrays. A day's million identifiers as strings in a Set would take four
 * times the memory, and the collector would visit each again and again.
 */
export class TextSet {
  private bytes = new Uint8Array(FIRST_SLOTS * 8);
  private used = 0;
  private count = 0;
  /** Three numbers to a slot: hash, start, and length plus one. An empty slot has zeros. */
  private slots = new Int32Array(FIRST_SLOTS * 3);

  /** Returns whether it was new. */
  add(text: string): boolean {
    const { length } = text;
    if (this.used + length > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.used + length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    const { bytes, slots, used } = this;
    let hash = 0x811c9dc5 | 0;
    for (let at = 0; at < length; at++) hash = Math.imul(hash ^ (bytes[used + at] = text.charCodeAt(at)), 0x01000193);
    let slot = homeOf(slots, hash);
    for (; slots[slot + 2] !== 0; slot = (slot + 3) % slots.length) {
      if (slots[slot] === hash && slots[slot + 2] === length + 1 && this.repeats(slots[slot + 1]!, length))
        return false;
    }
    fill(slots, slot, hash, used, length + 1);
    this.used += length;
    if (++this.count * 4 > slots.length) this.grow();
    return true;
  }

  /** Is the text at `start` the one that was just written after all the others? */
  private repeats(start: number, length: number): boolean {
    for (let at = 0; at < length; at++) if (this.bytes[start + at] !== this.bytes[this.used + at]) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += 3) {
      if (old[from + 2] === 0) continue;
      let slot = homeOf(slots, old[from]!);
      while (slots[slot + 2] !== 0) slot = (slot + 3) % slots.length;
      fill(slots, slot, old[from]!, old[from + 1]!, old[from + 2]!);
    }
  }
}

function homeOf(slots: Int32Array, hash: number): number {
  return ((hash ^ (hash >>> 16)) & (slots.length / 3 - 1)) * 3;
}

function fill(slots: Int32Array, slot: number, hash: number, start: number, size: number): void {
  slots[slot] = hash;
  slots[slot + 1] = start;
  slots[slot + 2] = size;
}
