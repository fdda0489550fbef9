import { MsgType } from '../../../protocols/fix/standard-fields.js';
import { stateByChannel, type Check } from '../../common/check.js';
import { messageCheck } from '../../common/fix/checks/message-check.js';
import { credentialsCheck } from '../../common/fix/credentials.js';
import { Tag } from '../order-entry/dictionary.js';
import { heartbeatFault } from '../order-entry/logon.js';
import type { EquiductLogin } from '../settings.js';

const patienceCheck: Check = {
  rules: ['EQ-SES-04'],
  watch(judge) {
    const stateOf = stateByChannel(() => ({ waiting: false }));
    return (frame) => {
      const { fix, channel, from } = frame;
      const state = stateOf(channel);
      if (frame.kind === 'open') state.waiting = true;
      if (!fix || !state.waiting) return;
      if (from === 'venue') {
        state.waiting = false;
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
    credentialsCheck('EQ-SES-02', logins),
    messageCheck('EQ-SES-03', [MsgType.Logon], (logon, { channel }) => {
      const login = loginOf(channel.login);
      const expected = login && heartbeatFault(logon, login);
      return !!expected && { field: Tag.HeartBtInt, expected, actual: logon.get(Tag.HeartBtInt) ?? 'It is absent' };
    }),
    patienceCheck,
  ];
}
