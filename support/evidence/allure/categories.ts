import type { ReportCase } from '../cases.js';
import { CAUSE_WORDS, STATUS_WORDS } from '../wording.js';

const OTHER_STATUSES = ['advisory', 'waived', 'not-run'] as const;

/** Both Allure versions sort by the opening words of a result's message. */
export const CATEGORIES = [...Object.values(CAUSE_WORDS), ...OTHER_STATUSES.map((status) => STATUS_WORDS[status])].map(
  (name) => ({ name, messageRegex: `^${name}\\.[\\s\\S]*` }),
);

export function categoryOf({ status, findings }: ReportCase): string {
  const failure = findings.find(({ severity }) => severity === 'failure');
  return status === 'fail' && failure ? CAUSE_WORDS[failure.cause] : STATUS_WORDS[status];
}
