/**
 * The numbers that one side of a connection is not known to have used. A session that began before the file did may
 * show only as these: its numbers lie below another session's, or in what looks like a leap of that one's.
 */
export class UnseenNumbers {
  private first: number | undefined;
  private widest = { from: 0, before: 0 };
  private askedFrom = Infinity;

  get leapt(): boolean {
    return this.widest.before > 0;
  }

  /** `expected` is the number that should have come. */
  saw(seqNum: number, expected = seqNum): void {
    this.first ??= seqNum;
    if (seqNum - expected > this.widest.before - this.widest.from) this.widest = { from: expected, before: seqNum };
  }

  /** What the other side asks for again is this session's, however it then comes. */
  asked(from: number): void {
    this.askedFrom = from;
  }

  wasAsked(seqNum: number): boolean {
    return seqNum >= this.askedFrom;
  }

  has(seqNum: number): boolean {
    const { first = 0, widest } = this;
    return !this.wasAsked(seqNum) && (seqNum < first || (seqNum >= widest.from && seqNum < widest.before));
  }
}
