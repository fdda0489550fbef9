import type { ComponentChildren, JSX } from 'preact';
import type { FormField } from '../protocol.js';

interface Children {
  readonly children: ComponentChildren;
}

export function Empty({ children }: Children): JSX.Element {
  return <p class="empty">{children}</p>;
}

export function Card({ title, children }: Children & { readonly title: string }): JSX.Element {
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** A heading that ends in `#` is set on the right, for numbers. */
export function Table({ headings, children }: Children & { readonly headings: readonly string[] }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th class={heading.endsWith('#') ? 'number' : ''}>{heading.replace(/#$/, '')}</th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function Field({ field, initial }: { readonly field: FormField; readonly initial?: string }): JSX.Element {
  const { name, label, required, choices } = field;
  return (
    <label>
      <span>
        {label}
        {!required && <i> (optional)</i>}
      </span>
      {choices ? (
        <select name={name} required={required}>
          {['', ...choices].map((choice) => (
            <option>{choice}</option>
          ))}
        </select>
      ) : (
        <input name={name} required={required} defaultValue={initial} autocomplete="off" />
      )}
    </label>
  );
}

/** What was filled in on a form that is being submitted. */
export function submitted(event: Event): Record<string, string> {
  event.preventDefault();
  const entries = [...new FormData(event.currentTarget as HTMLFormElement)] as [string, string][];
  return Object.fromEntries(entries.filter(([, value]) => value.trim() !== ''));
}

export function grouped(quantity: number): string {
  return quantity.toLocaleString('en');
}

export function clockOf(time: string): string {
  return time.slice(11, 23);
}
