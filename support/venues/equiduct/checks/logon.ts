import type { Channel } from '../../../net/frame.js';
import { MsgType } from '../../../protocols/fix/standard-fields.js';
import type { Check } from '../../common/check.js';
import { messageCheck } from '../../common/fix/checks/message-check.js';
import { Tag } from '../order-entry/dictionary.js';
import { hasCredentials, heartbeatFault } from '../order-entry/logon.js';
import type { EquiductLogin } from '../settings.js';

const patienceCheck: Check = {
  rules: ['EQ-SES-04'],
  watch(judge) {
    const waiting = new WeakSet<Channel>();
    return (frame) => {
      const { fix, channel, from } = frame;
      if (frame.kind === 'open') waiting.add(channel);
      if (!fix || !waiting.has(channel)) return;
      if (from === 'venue') {
        waiting.delete(channel);
        if (fix.msgType === MsgType.Logon) judge.tested('EQ-SES-04');
      } else if (fix.msgType !== MsgType.Logon && frame.kind === 'message') {
        const expected = "Nothing but a Logon until the venue's Logon has arrived";
        judge.broken('EQ-SES-04', { frame, expected, actual: `MsgType ${fix.msgType}` });
      }
    };
  },
};

export function logonChecks(logins: readonly EquiductLogin[]): Check[] {
  const loginOf = (id: string | undefined): EquiductLogin | undefined => logins.find((login) => login.id === id);
  return [
    messageCheck('EQ-SES-02', [MsgType.Logon], (logon, { channel }) => {
      const login = loginOf(channel.login);
      if (!login)
        return { field: Tag.SenderCompID, expected: 'A login that the venue knows', actual: `${channel.login}` };
      if (logon.int(Tag.EncryptMethod) !== 0) {
        return {
          field: Tag.EncryptMethod,
          expected: 'EncryptMethod (98) is 0',
          actual: logon.get(Tag.EncryptMethod) ?? 'It is absent',
        };
      }
      const expected = `Username (553) ${login.id} and its Password (554)`;
      return (
        !hasCredentials(logon, login) && { field: Tag.Username, expected, actual: 'One of them is absent or wrong' }
      );
    }),
    messageCheck('EQ-SES-03', [MsgType.Logon], (logon, { channel }) => {
      const login = loginOf(channel.login);
      const expected = login && heartbeatFault(logon, login);
      return !!expected && { field: Tag.HeartBtInt, expected, actual: logon.get(Tag.HeartBtInt) ?? 'It is absent' };
    }),
    patienceCheck,
  ];
}
