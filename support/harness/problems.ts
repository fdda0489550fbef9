import type { Cause } from '../evidence/record.js';
import type { Frame } from '../net/frame.js';

// The ways in which a step can end its scenario.

export interface Difference {
  readonly expected: string;
  readonly actual: string;
  readonly cause?: Cause;
  /** The messages that show it, the offending one last. By default, the scenario's latest. */
  readonly frames?: readonly Frame[];
  readonly field?: number | string;
}

/** The party under test broke the scenario's rule. */
export class Mismatch extends Error {
  constructor(readonly difference: Difference) {
    super(`Expected: ${difference.expected}\nActual:   ${difference.actual}`);
  }
}

/** The scenario could not be played, which says nothing about its rule. */
export class NotRun extends Error {}

/** Neither this scenario nor any later one can be played. */
export class Stop extends NotRun {}

/** The run cannot go on because the member broke this rule, which need not be the present scenario's. */
export class FatalBreach extends Stop {
  constructor(
    reason: string,
    readonly rule: string,
    readonly difference: Difference,
  ) {
    super(reason);
  }
}

/** The person in the seat wants to start the scenario again. */
export class Retry extends NotRun {}

/** The scenario lies outside the declared scope, or its rule does not hold on this venue. */
export class NotApplicable extends Error {}
