import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import { MsgType, Tag } from '../../../protocols/fix/standard-fields.js';
import type { Check } from '../check.js';
import type { Login } from '../settings.js';
import { messageCheck } from './checks/message-check.js';

// A Logon that carries Username and Password: how it is written, read and checked.

export function usernameAndPassword({ id, password }: Login): Fields {
  return [
    [Tag.Username, id],
    [Tag.Password, password],
  ];
}

export function hasCredentials(logon: FixMessage, login: Login): boolean {
  return logon.get(Tag.Username) === login.id && logon.get(Tag.Password) === login.password;
}

export function credentialsCheck(rule: string, logins: readonly Login[]): Check {
  return messageCheck(rule, [MsgType.Logon], (logon, { channel }) => {
    const login = logins.find(({ id }) => id === channel.login);
    if (!login)
      return { field: Tag.SenderCompID, expected: 'A login that the venue knows', actual: `${channel.login}` };
    if (logon.int(Tag.EncryptMethod) !== 0) {
      const actual = logon.get(Tag.EncryptMethod) ?? 'It is absent';
      return { field: Tag.EncryptMethod, expected: 'EncryptMethod (98) is 0', actual };
    }
    const expected = `Username (553) ${login.id} and its Password (554)`;
    return !hasCredentials(logon, login) && { field: Tag.Username, expected, actual: 'One of them is absent or wrong' };
  });
}
