import type { Link, Receiver } from '../../link.js';
import type { Fields } from '../message.js';
import { FixReader } from '../reader.js';
import type { FixSession } from './session.js';

export interface LogonTerms {
  readonly heartBtInt: number;
  readonly credentials: Fields;
  readonly reset: boolean;
}

/** The member's side of a new connection: logs the session on over it. */
export function initiate(session: FixSession, link: Link, terms: LogonTerms): Receiver {
  const reader = new FixReader(
    {
      message: (message) => session.isOn(link) && session.receive(message),
      garbled: (garbled) => session.isOn(link) && session.receiveGarbled(garbled),
    },
    session.settings.dictionary.dataFields,
  );
  session.attach(link);
  session.logon(terms.heartBtInt, terms.credentials, terms.reset);
  return {
    receive: (bytes) => reader.push(bytes),
    drained: () => session.isOn(link) && session.drained(),
    closed: () => session.isOn(link) && session.disconnect(),
  };
}
