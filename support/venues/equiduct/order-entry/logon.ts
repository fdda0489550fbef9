import type { FixMessage } from '../../../protocols/fix/message.js';
import { hasCredentials } from '../../common/fix/credentials.js';
import type { EquiductLogin } from '../settings.js';
import { Tag } from './dictionary.js';

export function heartbeatFault(logon: FixMessage, { heartBtInt: { min, max } }: EquiductLogin): string | undefined {
  const interval = logon.int(Tag.HeartBtInt) ?? 0;
  return interval >= min && interval <= max ? undefined : `HeartBtInt must be from ${min} to ${max} seconds`;
}

/** FIX Specification 4.2.1: why a Logon is refused, if it is. */
export function logonRefusal(logon: FixMessage, login: EquiductLogin): string | undefined {
  return hasCredentials(logon, login) ? heartbeatFault(logon, login) : 'Invalid username or password';
}
