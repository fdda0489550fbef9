export const NUMBER_STYLES = ['rising', 'falling', 'high-bits', 'huge'] as const;

export type NumberStyle = (typeof NUMBER_STYLES)[number];

/** The nth number in each style. All but the first undo an assumption that handlers make. */
const STYLES: Readonly<Record<NumberStyle, (n: bigint) => bigint>> = {
  rising: (n) => n,
  falling: (n) => 2n ** 31n - n,
  // The low 32 bits never change, and the high ones go up and down.
  'high-bits': (n) => (BigInt.asUintN(32, n * 0x9e3779b1n) << 32n) | 0x7fffff2an,
  // Neighbours that a double cannot tell apart, and that are negative if read as signed.
  huge: (n) => 2n ** 64n - n,
};

/** Order reference numbers, or match numbers: each is given out once in a day. */
export class Numbers {
  style: NumberStyle = 'rising';
  /** The next one, whatever the style. */
  chosen: bigint | undefined;
  private readonly issued = new Set<bigint>();
  private count = 0n;

  isUsed(number: bigint): boolean {
    return this.issued.has(number);
  }

  next(): bigint {
    let number = this.chosen;
    this.chosen = undefined;
    while (number === undefined || this.issued.has(number)) number = STYLES[this.style](++this.count);
    this.issued.add(number);
    return number;
  }

  newDay(): void {
    this.issued.clear();
    this.count = 0n;
  }
}
