import type { Introduction, SeatKind } from '../../evidence/record.js';
import type { Ask } from '../../venues/common/driver/vocabulary.js';

/** Whoever works the member's gateway. */
export interface Seat {
  readonly kind: SeatKind;
  /** Waits for it to be there. Throws a Stop if it never is. */
  introduce(signal: AbortSignal): Promise<Introduction>;
  /** Resolves to the answer as it was given, unchecked. */
  ask(ask: Ask, signal: AbortSignal): Promise<unknown>;
  /** Why it can answer no more, once that is so. */
  readonly gone?: string;
  close(): void | Promise<void>;
}
