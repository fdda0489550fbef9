import type { Random } from '../../values/random.js';

/** A price's distance from where it began, in ticks. The further it has gone, the likelier it is to turn back. */
export class Wander {
  ticks = 0;

  /** It never goes further than `reach`. */
  constructor(
    private readonly random: Random,
    private readonly reach: number,
  ) {}

  step(length = 1): void {
    const { random, reach } = this;
    const rises = random.between(-4 * reach, 4 * reach - 1) >= this.ticks;
    this.ticks = Math.max(-reach, Math.min(reach, this.ticks + (rises ? length : -length)));
  }

  /** Jumps by a tenth to a third of its reach. */
  gap(): void {
    this.step(Math.ceil(this.reach / this.random.between(3, 10)));
  }
}
