import type { JSX } from 'preact';
import type { ShownFinding } from '../protocol.js';
import { Folded } from './message.js';
import { Empty, grouped } from './parts.js';

export function FindingCard({ finding }: { readonly finding: ShownFinding }): JSX.Element {
  const { rule, title, source, severity, count, expected, actual, field, messages } = finding;
  return (
    <article class="card finding">
      <h3>
        <span class={severity === 'failure' ? 'chip bad' : 'chip warn'}>{severity}</span> {rule} {title}
        {count > 1 && <i> {grouped(count)} times, the latest below</i>}
      </h3>
      <dl>
        {Object.entries({ Clause: source, Expected: expected, Actual: actual }).map(
          ([label, text]) =>
            text && (
              <>
                <dt>{label}</dt>
                <dd>{text}</dd>
              </>
            ),
        )}
      </dl>
      {messages.map((message) => (
        <Folded message={message} marked={message === messages.at(-1) ? field : undefined} />
      ))}
    </article>
  );
}

export function Findings({ findings }: { readonly findings: readonly ShownFinding[] }): JSX.Element {
  if (findings.length === 0)
    return <Empty>No findings. The checks watch every message, and a breach shows here with its clause.</Empty>;
  return (
    <div class="stack">
      {findings.map((finding) => (
        <FindingCard key={`${finding.rule} ${finding.severity} ${finding.messages.at(-1)?.login}`} finding={finding} />
      ))}
    </div>
  );
}
