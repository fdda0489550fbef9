import type { Finding, RuleEntry } from '../evidence/record.js';
import type { ShownFinding } from './protocol.js';

/** The latest finding of each rule and firm, and how many there have been. */
export class FindingList {
  private readonly latest = new Map<string, { finding: Finding; count: number }>();

  constructor(private readonly rules: () => readonly RuleEntry[]) {}

  add(finding: Finding, isKnown: (login?: string) => boolean): void {
    const login = finding.messages.at(-1)?.login;
    // A stranger chooses its own name, and must not be able to make the list grow.
    const key = `${finding.rule} ${finding.severity} ${isKnown(login) ? login : ''}`;
    const count = (this.latest.get(key)?.count ?? 0) + 1;
    this.latest.delete(key);
    this.latest.set(key, { finding, count });
  }

  /** Newest first. `discreet` leaves out what would give away the answer to a question. */
  view(discreet: boolean): ShownFinding[] {
    return [...this.latest.values()].reverse().map(({ finding, count }) => {
      const { rule, severity, expected, actual, field, cause, messages } = finding;
      const { title = rule, source = '' } = this.rules().find(({ id }) => id === rule) ?? {};
      const about = { rule, title, source, severity, count };
      if (discreet && cause === 'belief') return { ...about, actual: 'The answer was wrong.', messages: [] };
      const shown = discreet ? messages.filter(({ from }) => from === 'member') : messages;
      return { ...about, expected, actual, field, messages: shown };
    });
  }
}
