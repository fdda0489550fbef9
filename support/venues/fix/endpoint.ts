import type { FixMessage } from '../../protocols/fix/message.js';
import { STANDARD_POLICY } from '../../protocols/fix/session/policy.js';
import { MsgType, Tag } from '../../protocols/fix/standard-fields.js';
import { present } from '../../protocols/fix/writer.js';
import { SECOND } from '../../values/time.js';
import type { FixEndpoint } from '../common/profile.js';
import type { Login } from '../common/settings.js';
import type { FixSettings } from './settings.js';

export const ORDER_ENTRY = 'order-entry';

/** Every MsgType of the standard, most of which the built-in dictionary leaves out. */
const STANDARD_TYPES: Readonly<Record<string, RegExp>> = {
  'FIX.4.2': /^[6-9B-HJ-NP-TV-Za-m]$/,
  'FIX.4.4': /^([6-9B-HJ-NP-TV-Za-z]|A[A-Z]|B[A-H])$/,
  'FIXT.1.1': /^([6-9B-HJ-NP-TV-Za-z]|[AB][A-Z]|C[A-E])$/,
};

export function endpointOf(settings: FixSettings): FixEndpoint {
  const { compId, dictionary, resetOnDisconnect, nextExpected, unknownFields, timestampDigits } = settings;
  const { positions } = dictionary.messages.get(MsgType.Logon)!.body;
  const hasPasswords = dictionary.beginString !== 'FIX.4.2' && positions.has(Tag.Password);
  return {
    compId,
    dictionary,
    policy: {
      ...STANDARD_POLICY,
      ...{ resetOnDisconnect, unknownFields, timestampDigits },
      unsupportedMessages: settings.hasOwnDictionary ? undefined : STANDARD_TYPES[dictionary.beginString],
      nextExpected: nextExpected && positions.has(Tag.NextExpectedMsgSeqNum),
      sendingTimeThreshold: settings.sendingTimeThreshold * SECOND,
      logoutTimeout: settings.logoutTimeout * SECOND,
    },
    heartBtInt: 2,
    credentials: ({ id, password }) =>
      hasPasswords && password
        ? present([
            [Tag.Username, positions.has(Tag.Username) ? id : undefined],
            [Tag.Password, password],
          ])
        : [],
  };
}

/** Where the version has no place for a password, only a wrong one is refused. */
export function hasCredentials(endpoint: FixEndpoint, login: Login, logon: FixMessage): boolean {
  if (login.password && (logon.get(Tag.Password) ?? login.password) !== login.password) return false;
  return endpoint.credentials(login).every(([tag, value]) => logon.get(tag) === value);
}
