import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { About, ShownMessage, TrafficFilter, TrafficView } from '../protocol.js';
import { Fields, routeOf, Summary } from './message.js';
import { Card, clockOf, Empty, grouped, Table } from './parts.js';

export const ALL_TRAFFIC: TrafficFilter = { text: '', endpoint: '', login: '', from: '', heartbeats: false, lifeOf: 0 };

interface Props {
  readonly about: About;
  readonly view: TrafficView | undefined;
  readonly filter: TrafficFilter;
  readonly setFilter: (filter: TrafficFilter) => void;
}

function Filters({ about, filter, setFilter }: Omit<Props, 'view'>): JSX.Element {
  const choice = (key: 'endpoint' | 'login' | 'from', all: string, values: readonly string[]): JSX.Element => (
    <select
      aria-label={key}
      value={filter[key]}
      onChange={(event) => setFilter({ ...filter, [key]: event.currentTarget.value })}
    >
      <option value="">{all}</option>
      {values.map((value) => (
        <option value={value}>{key === 'from' ? `From the ${value}` : value}</option>
      ))}
    </select>
  );
  return (
    <>
      <input
        id="search"
        type="search"
        aria-label="Search"
        placeholder="Search, such as ExecType=Rejected or 11=A1  ( / )"
        maxLength={200}
        value={filter.text}
        onInput={(event) => setFilter({ ...filter, text: event.currentTarget.value })}
      />
      {choice(
        'endpoint',
        'All endpoints',
        about.endpoints.map(({ name }) => name),
      )}
      {choice('login', 'All logins', about.logins)}
      {choice('from', 'Both directions', ['member', 'venue'])}
      <label class="inline">
        <input
          type="checkbox"
          checked={filter.heartbeats}
          onChange={() => setFilter({ ...filter, heartbeats: !filter.heartbeats })}
        />
        Heartbeats
      </label>
    </>
  );
}

function moveFocus(event: KeyboardEvent): void {
  const row = event.currentTarget as HTMLElement;
  const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling, Enter: row }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
  next.click();
}

export function Traffic({ about, view, filter, setFilter }: Props): JSX.Element {
  const [selected, select] = useState<ShownMessage | undefined>(undefined);
  const [frozen, freeze] = useState<TrafficView | undefined>(undefined);
  const { messages = [], total = 0, skipped = 0 } = frozen ?? view ?? {};
  const change = (next: TrafficFilter): void => (freeze(undefined), setFilter(next));
  const hasOrder = selected?.fields?.some(({ name }) => /ord(er)?(id|reference)|RejectRefID/i.test(name));
  return (
    <>
      <div class="toolbar">
        {filter.lifeOf ? (
          <>
            <button onClick={() => change({ ...filter, lifeOf: 0 })}>← All traffic</button>
            <b>One order's life, oldest first</b>
          </>
        ) : (
          <Filters about={about} filter={filter} setFilter={change} />
        )}
        <button aria-pressed={!!frozen} onClick={() => freeze(frozen ? undefined : view)}>
          {frozen ? 'Resume' : 'Pause'}
        </button>
        <span class="quiet">
          {messages.length} of {grouped(total)}
          {skipped > 0 && `; ${grouped(skipped)} came too fast to search`}
        </span>
      </div>
      <div class={selected ? 'columns traffic' : ''}>
        <section class="card flush messages" aria-label="Messages">
          {messages.length === 0 ? (
            <Empty>
              {total === 0
                ? 'Nothing has been sent yet. Sessions lists where to connect.'
                : 'No message fits the filters.'}
            </Empty>
          ) : (
            <Table headings={['Time (UTC)', 'Route', 'Message', 'Content']}>
              {messages.map((message) => (
                <tr
                  key={message.number}
                  tabIndex={0}
                  class={`${message.from} ${message.kind === 'garbled' || /Reject/.test(message.title) ? 'rejection' : ''}`}
                  aria-selected={message.number === selected?.number}
                  onClick={() => select(message)}
                  onKeyDown={moveFocus}
                >
                  <td class="quiet">{clockOf(message.time)}</td>
                  <td>{routeOf(message)}</td>
                  <td>{message.title}</td>
                  <td>
                    <Summary message={message} />
                  </td>
                </tr>
              ))}
            </Table>
          )}
        </section>
        {selected && (
          <Card title={selected.title}>
            <div class="toolbar">
              {hasOrder && (
                <button class="primary" onClick={() => change({ ...filter, lifeOf: selected.number })}>
                  Show this order's life
                </button>
              )}
              <button onClick={() => select(undefined)}>Close</button>
            </div>
            <Fields message={selected} />
          </Card>
        )}
      </div>
    </>
  );
}
