import type { Channel } from '../../../../net/frame.js';
import type { FixMessage } from '../../../../protocols/fix/message.js';
import { MsgType, Tag } from '../../../../protocols/fix/standard-fields.js';
import { SECOND, type Micros } from '../../../../values/time.js';
import { stateByChannel, type Check } from '../../check.js';
import type { FixEndpoint } from '../../profile.js';
import { messageCheck, type Fault } from './message-check.js';

function unless(logon: FixMessage, field: number, name: string, value: string | undefined): Fault | false {
  const actual = logon.get(field);
  // A missing required field has a rule of its own.
  if (actual === undefined || value === undefined || actual.replace(/^0+(?=.)/, '') === value) return false;
  return { field, expected: `${name} (${field}) is ${value}`, actual };
}

/** The Logon that opens a fresh session has heard nothing yet. One that answers a reset has. */
function freshLogonCheck(): Check {
  const opened = new WeakSet<Channel>();
  return messageCheck('FIX-LOGON-06', [MsgType.Logon], (logon, { channel }) => {
    if (opened.has(channel)) return false;
    opened.add(channel);
    return logon.seqNum === 1 && unless(logon, Tag.NextExpectedMsgSeqNum, 'NextExpectedMsgSeqNum', '1');
  });
}

const openingCheck: Check = {
  rules: ['FIX-LOGON-04'],
  watch(judge) {
    // A log may begin in mid-session, so only a connection that was seen to open counts.
    const stateOf = stateByChannel(() => ({ justOpened: false }));
    return (frame) => {
      const { channel, kind, from, fix } = frame;
      const state = stateOf(channel);
      if (kind === 'open') state.justOpened = true;
      if (!fix || !state.justOpened) return;
      state.justOpened = false;
      if (from !== 'member' || kind !== 'message') return;
      judge.tested('FIX-LOGON-04');
      if (fix.msgType === MsgType.Logon) return;
      judge.broken('FIX-LOGON-04', { frame, expected: 'A Logon first', actual: `MsgType ${fix.msgType}` });
    };
  },
};

/** After a reset there is nothing before the venue's Logon to ask for. */
const needlessResendCheck: Check = {
  rules: ['FIX-LOGON-05'],
  wants: (_endpoint, from, msgType) => (from === 'venue') === (msgType === MsgType.Logon),
  watch(judge) {
    const stateOf = stateByChannel(() => ({ justReset: false }));
    return (frame) => {
      const { channel, from, fix } = frame;
      if (!fix) return;
      const state = stateOf(channel);
      if (from === 'venue') return void (state.justReset ||= fix.flag(Tag.ResetSeqNumFlag));
      if (!state.justReset) return;
      state.justReset = false;
      if (fix.msgType !== MsgType.ResendRequest || fix.int(Tag.BeginSeqNo) !== 1) return;
      judge.broken('FIX-LOGON-05', { frame, expected: 'No resend after a reset', actual: 'A ResendRequest from 1' });
    };
  },
};

/** Logs have gaps and machines stall, so only a long silence counts, and as an advisory. */
const silenceCheck: Check = {
  rules: ['FIX-BEAT-01'],
  wants: (_endpoint, from) => from === 'member',
  watch(judge) {
    const sessionOf = stateByChannel<{ interval: number; spokeAt: Micros }>(() => ({ interval: 0, spokeAt: Infinity }));
    return (frame) => {
      const { channel, fix, time } = frame;
      if (!fix) return;
      const session = sessionOf(channel);
      if (fix.msgType === MsgType.Logon)
        return void Object.assign(session, { interval: fix.int(Tag.HeartBtInt) ?? 0, spokeAt: Infinity });
      if (!session.interval) return;
      const silence = Math.round((time - session.spokeAt) / SECOND);
      session.spokeAt = time;
      if (fix.msgType === MsgType.Heartbeat && !fix.has(Tag.TestReqID)) judge.tested('FIX-BEAT-01');
      if (silence <= 1.5 * session.interval + 10) return;
      const expected = `A message at least every ${session.interval} seconds`;
      judge.broken('FIX-BEAT-01', { frame, severity: 'advisory', expected, actual: `None for ${silence} seconds` });
    };
  },
};

/** The member opens each connection with a sound Logon, and keeps to the HeartBtInt that it gave. */
export function logonChecks({ dictionary, policy }: FixEndpoint): Check[] {
  const onLogon = (rule: string, faultIn: (logon: FixMessage) => Fault | false): Check =>
    messageCheck(rule, [MsgType.Logon], faultIn);
  return [
    openingCheck,
    silenceCheck,
    needlessResendCheck,
    ...(policy.nextExpected ? [freshLogonCheck()] : []),
    onLogon(
      'FIX-LOGON-03',
      (logon) =>
        unless(logon, Tag.EncryptMethod, 'EncryptMethod', '0') ||
        unless(logon, Tag.DefaultApplVerID, 'DefaultApplVerID', dictionary.applVerId),
    ),
    onLogon(
      'FIX-LOGON-05',
      (logon) => logon.flag(Tag.ResetSeqNumFlag) && unless(logon, Tag.MsgSeqNum, 'MsgSeqNum', '1'),
    ),
  ];
}
