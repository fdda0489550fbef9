import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ControlForm, FormField } from '../protocol.js';
import { runControl, type Outcome } from './link.js';
import { Card, Field, submitted } from './parts.js';

/** Text that is not of the field's type goes as it is, for the venue to say what is wrong with it. */
function jsonOf(text: string, { json }: FormField): unknown {
  try {
    return json ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

function isOneClick({ name, fields }: ControlForm): boolean {
  const required = fields.filter((field) => field.required).map((field) => field.name);
  return name !== 'book' && required.join() === 'symbol';
}

export function Control({
  controls,
  symbol,
}: {
  readonly controls: readonly ControlForm[];
  readonly symbol?: string;
}): JSX.Element {
  const [chosen, choose] = useState(controls[0]?.name);
  const [outcome, setOutcome] = useState<Outcome | undefined>(undefined);
  const form = controls.find(({ name }) => name === chosen);
  const run = (name: string, parameters: object): void => void runControl(name, parameters).then(setOutcome);
  const submit = (event: Event): void => {
    const values = submitted(event);
    const given = form!.fields.filter(({ name }) => name in values);
    run(form!.name, Object.fromEntries(given.map((field) => [field.name, jsonOf(values[field.name]!, field)])));
  };
  return (
    <Card title="Market control">
      {symbol && (
        <div class="toolbar">
          {controls.filter(isOneClick).map(({ name, summary }) => (
            <button title={summary} onClick={() => run(name, { symbol })}>
              {name}
            </button>
          ))}
        </div>
      )}
      <label>
        <span>Command</span>
        <select value={chosen} onChange={(event) => choose(event.currentTarget.value)}>
          {controls.map(({ name }) => (
            <option>{name}</option>
          ))}
        </select>
      </label>
      {form && (
        <form key={`${form.name} ${symbol}`} onSubmit={submit}>
          <p class="quiet wraps">{form.summary}</p>
          {form.fields.map((field) => (
            <Field field={field} initial={field.name === 'symbol' ? symbol : undefined} />
          ))}
          <button class="primary">Run</button>
        </form>
      )}
      {outcome && (
        <pre role="status" class={outcome.ok ? '' : 'problem'}>
          {outcome.text}
        </pre>
      )}
    </Card>
  );
}
