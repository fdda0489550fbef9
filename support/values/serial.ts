const [ZERO, NINE, A, Z] = [0x30, 0x39, 0x41, 0x5a];

/**
 * Identifiers of one length, counted like an odometer. Joining a stem and a number would leave a string in pieces,
 * which the engine must then flatten before it can be sent.
 */
export class Serial {
  private readonly codes: number[];
  private readonly highest: number;

  /** `start` is the identifier before the first, with digits enough never to run out. */
  constructor(start: string, base: 10 | 36 = 10) {
    this.codes = Array.from(start, (character) => character.charCodeAt(0));
    this.highest = base === 10 ? NINE : Z;
  }

  /** `initial` takes the place of the first character. */
  next(initial?: string): string {
    const { codes, highest } = this;
    let at = codes.length - 1;
    while (codes[at] === highest) codes[at--] = ZERO;
    codes[at] = codes[at] === NINE ? A : codes[at]! + 1;
    if (initial) codes[0] = initial.charCodeAt(0);
    return String.fromCharCode.apply(null, codes);
  }
}
