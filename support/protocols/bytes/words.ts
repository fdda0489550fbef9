// Four bytes at a time, for the few loops that every message goes through.

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Text that is written again and again. Reading it from a string each time would cost four times as much. */
export class Words {
  readonly length: number;
  private readonly words: number[] = [];

  constructor(text: string) {
    this.length = text.length;
    for (let at = 0; at < text.length; at += 4) {
      let word = 0;
      for (let byte = 0; byte < 4 && at + byte < text.length; byte++)
        word |= (text.charCodeAt(at + byte) & 0xff) << (8 * byte);
      this.words.push(word);
    }
  }

  /** Gives the place after the text. Up to three bytes from there on are overwritten. */
  put(view: DataView, start: number): number {
    const { words } = this;
    for (let at = 0; at < words.length; at++) view.setInt32(start + 4 * at, words[at]!, true);
    return start + this.length;
  }
}

/** The first bytes added up, modulo 256. */
export function byteSum(view: DataView, length: number): number {
  let [even, odd, at] = [0, 0, 0];
  for (; at + 4 <= length; at += 4) {
    // Two sums share each number. The mask drops their carries.
    const word = view.getInt32(at, true);
    even = (even + (word & 0xff00ff)) & 0xff00ff;
    odd = (odd + ((word >> 8) & 0xff00ff)) & 0xff00ff;
  }
  let sum = even + odd + (even >> 16) + (odd >> 16);
  for (; at < length; at++) sum += view.getUint8(at);
  return sum & 0xff;
}
