import type { JSX } from 'preact';
import type { About, ShownSession } from '../protocol.js';
import { Card, Empty, Table } from './parts.js';

interface Props {
  readonly about: About;
  readonly sessions: readonly ShownSession[];
  readonly showTraffic: (session: ShownSession) => void;
}

export function Sessions({ about, sessions, showTraffic }: Props): JSX.Element {
  return (
    <div class="columns sessions">
      <Card title="Sessions">
        {sessions.length === 0 ? (
          <Empty>
            Nobody has logged on yet. Point your gateway at an endpoint, as {about.logins.slice(0, 4).join(', ')}.
          </Empty>
        ) : (
          <Table headings={['Login', 'Endpoint', 'State', 'Next in#', 'Next out#', '', '']}>
            {sessions.map((session) => (
              <tr>
                <td>{session.login}</td>
                <td>{session.endpoint}</td>
                <td>
                  <span class={session.live ? 'chip good' : 'chip'}>{session.state}</span>
                </td>
                <td class="number">{session.nextIn}</td>
                <td class="number">{session.nextOut}</td>
                <td class="quiet">{session.detail}</td>
                <td>
                  <button onClick={() => showTraffic(session)}>Its traffic</button>
                </td>
              </tr>
            ))}
          </Table>
        )}
      </Card>
      <Card title="Endpoints">
        <Table headings={['Name', 'Address', 'Protocol']}>
          {about.endpoints.map(({ name, address, protocol, compId }) => (
            <tr>
              <td>{name}</td>
              <td>{address}</td>
              <td>
                {protocol} <i>{compId}</i>
              </td>
            </tr>
          ))}
        </Table>
      </Card>
    </div>
  );
}
