import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Ending, Prompt, ShownFinding, ShownRun } from '../protocol.js';
import { FindingCard } from './findings.js';
import type { Send } from './link.js';
import { Folded } from './message.js';
import { Card, Empty, Field, submitted } from './parts.js';

const TONES: Readonly<Record<string, string>> = {
  pass: 'good',
  fail: 'bad',
  advisory: 'warn',
  incomplete: 'warn',
  playing: 'busy',
};

interface Props {
  readonly run: ShownRun;
  readonly ending?: Ending;
  readonly findings: readonly ShownFinding[];
  readonly send: Send;
}

function Status({ status }: { readonly status: string }): JSX.Element {
  return <span class={`chip ${TONES[status] ?? ''}`}>{status.replace('-', ' ')}</span>;
}

function Scenarios({ scenarios, current }: ShownRun): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => list.current?.children[current]?.scrollIntoView({ block: 'nearest' }), [current]);
  const done = scenarios.filter(({ status }) => status !== 'waiting' && status !== 'playing').length;
  return (
    <Card title={`Scenarios: ${done} of ${scenarios.length}`}>
      <progress max={scenarios.length} value={done} />
      <ol ref={list} class="scenarios">
        {scenarios.map(({ rule, feature, name, status, reason }, index) => (
          <li aria-current={index === current} title={reason}>
            <Status status={status} />
            <span>
              {/* A scenario's name tells how it ends, so it waits until then. */}
              <b>{rule}</b> {status === 'pass' || status === 'advisory' ? name : feature}
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}

function Answer({ prompt, send }: { readonly prompt: Prompt; readonly send: Send }): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector<HTMLElement>('input, select, button')?.focus(), []);
  return (
    <form ref={form} onSubmit={(event) => send({ type: 'answer', prompt: prompt.id, values: submitted(event) })}>
      {prompt.fields.map((field) => (
        <Field field={field} />
      ))}
      {prompt.problem && (
        <p role="alert" class="problem">
          {prompt.problem}
        </p>
      )}
      <button class="primary">{prompt.fields.length > 0 ? 'Answer' : 'Done'}</button>
    </form>
  );
}

function Seat({ run, findings, send }: Props): JSX.Element {
  const { instruction, prompt, arrived } = run;
  const failed = prompt?.kind === 'retry';
  return (
    <>
      <Card title="What to do">
        <p class="large wraps" aria-live="polite">
          {failed ? 'This scenario failed. Play it again, or go on.' : (instruction ?? 'Nothing for now.')}
        </p>
        {prompt?.kind === 'question' && <Answer key={prompt.id} prompt={prompt} send={send} />}
        <div class="toolbar end">
          <button onClick={() => send({ type: 'retry' })}>Retry</button>
          <button onClick={() => send({ type: 'skip' })}>{failed ? 'Go on' : 'Skip'}</button>
          <button onClick={() => confirm('End the run, and leave the rest not run?') && send({ type: 'quit' })}>
            End the run
          </button>
        </div>
      </Card>
      {failed && findings[0] && <FindingCard finding={findings[0]} />}
      <Card title="What has arrived">
        {arrived.length === 0 && <Empty>Nothing from your gateway in this scenario yet.</Empty>}
        {arrived.map((message) => (
          <Folded key={message.number} message={message} />
        ))}
      </Card>
    </>
  );
}

function Verdict({ verdict, demonstration, stopped, counts, folder, certificate, report }: Ending): JSX.Element {
  const saved = useMemo(() => URL.createObjectURL(new Blob([report], { type: 'text/html' })), [report]);
  return (
    <Card title="Verdict">
      <div class="toolbar">
        <span class={`large chip ${TONES[verdict]}`}>{verdict.toUpperCase()}</span>
        <span>
          Rules:{' '}
          {Object.entries(counts)
            .map(([status, count]) => `${count} ${status.replace('-', ' ')}`)
            .join(', ')}
        </span>
        <a href={saved} download="report.html">
          Save the full report
        </a>
      </div>
      {demonstration && <p class="notice">A demonstration: the member was simulated.</p>}
      {stopped && <p class="notice">{stopped}</p>}
      <p class="quiet wraps">The record and the reports are in {folder}</p>
      <iframe title="Certificate" sandbox="" srcdoc={certificate} />
    </Card>
  );
}

export function Run(props: Props): JSX.Element {
  const { run, ending } = props;
  return (
    <div class="columns run">
      <Scenarios {...run} />
      <div class="stack">
        {ending ? (
          <Verdict {...ending} />
        ) : run.attended ? (
          <Seat {...props} />
        ) : (
          <Empty>A program works the gateway. The verdict will appear here.</Empty>
        )}
      </div>
    </div>
  );
}
