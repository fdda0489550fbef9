import type { JSX } from 'preact';
import type { ShownMessage } from '../protocol.js';
import { clockOf, Table } from './parts.js';

/** The header's and trailer's fields, and others that every message repeats. */
const ROUTINE =
  /^(BeginString|BodyLength|MsgType|.*CompID|MsgSeqNum|.*Time|CheckSum|timestamp|type|(No)?Party.*|SecurityID.*)$/;
const FIRST = ['ClOrdID', 'ExecType', 'OrdStatus', 'Side', 'OrderQty', 'Symbol', 'Price', 'LastQty', 'LastPx', 'Text'];

export function Summary({ message: { fields = [], raw } }: { readonly message: ShownMessage }): JSX.Element {
  const leading = FIRST.flatMap((name) => fields.filter((field) => field.name === name));
  const shown = leading.length > 1 ? leading : fields.filter(({ name }) => !ROUTINE.test(name)).slice(0, 10);
  if (fields.length === 0) return <code>{raw.slice(0, 200)}</code>;
  return (
    <>
      {shown.map(({ name, value, meaning }) => (
        <span class="pair">
          <i>{name}</i> {(meaning ?? value).slice(0, 200)}
        </span>
      ))}
    </>
  );
}

export function routeOf({ from, login = 'member', endpoint }: ShownMessage): string {
  return `${login} ${from === 'member' ? '→' : '←'} ${endpoint}`;
}

export function Fields({
  message,
  marked,
}: {
  readonly message: ShownMessage;
  readonly marked?: number | string;
}): JSX.Element {
  const { fields = [], raw } = message;
  return (
    <>
      {fields.length > 0 && (
        <Table headings={['Field', 'Value']}>
          {fields.map(({ name, tag, value, meaning }) => (
            <tr class={marked !== undefined && (marked === tag || marked === name) ? 'marked' : ''}>
              <td>
                {name} <i>{tag}</i>
              </td>
              <td class="wraps">
                {value} <i>{meaning}</i>
              </td>
            </tr>
          ))}
        </Table>
      )}
      {raw && <pre>{raw}</pre>}
    </>
  );
}

/** One line that opens into the fields. */
export function Folded({
  message,
  marked,
}: {
  readonly message: ShownMessage;
  readonly marked?: number | string;
}): JSX.Element {
  return (
    <details>
      <summary>
        <i>{clockOf(message.time)}</i> {routeOf(message)} <b>{message.title}</b> <Summary message={message} />
      </summary>
      <Fields message={message} marked={marked} />
    </details>
  );
}
