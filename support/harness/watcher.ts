import { recordMessage } from '../evidence/messages.js';
import type { Finding } from '../evidence/record.js';
import type { Frame } from '../net/frame.js';
import { watchAll, type Check, type Judge } from '../venues/common/check.js';

/** Runs a venue's checks over the member's traffic. */
export class Watcher {
  /** The rules that some check watches. */
  readonly rules: ReadonlySet<string>;
  /** Those that the traffic has put to the test so far. */
  readonly tested = new Set<string>();
  private readonly watch: (frame: Frame) => void;

  constructor(venue: string, checks: readonly Check[], found: (finding: Finding) => void) {
    const judge: Judge = {
      tested: (rule) => void this.tested.add(rule),
      broken: (rule, { frame, severity = 'failure', ...breach }) => {
        this.tested.add(rule);
        found({ venue, rule, severity, cause: 'message', ...breach, messages: [recordMessage(frame)] });
      },
    };
    this.rules = new Set(checks.flatMap(({ rules }) => rules));
    this.watch = watchAll(checks, judge);
  }

  see(frame: Frame): void {
    if (frame.channel.watched) this.watch(frame);
  }
}
