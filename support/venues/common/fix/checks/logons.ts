import type { Channel } from '../../../../net/frame.js';
import type { FixMessage } from '../../../../protocols/fix/message.js';
import { MsgType, Tag } from '../../../../protocols/fix/standard-fields.js';
import { SECOND, type Micros } from '../../../../values/time.js';
import type { Check } from '../../check.js';
import type { FixEndpoint } from '../../profile.js';
import { messageCheck, type Fault } from './message-check.js';

function unless(logon: FixMessage, field: number, name: string, value: string | undefined): Fault | false {
  const actual = logon.get(field);
  // A missing required field has a rule of its own.
  if (actual === undefined || value === undefined || actual.replace(/^0+(?=.)/, '') === value) return false;
  return { field, expected: `${name} (${field}) is ${value}`, actual };
}

/** The Logon that opens a fresh session has heard nothing yet. One that answers a reset has. */
function freshLogonCheck(endpoint: string): Check {
  const opened = new WeakSet<Channel>();
  return messageCheck('FIX-LOGON-06', [MsgType.Logon], (logon, { channel }) => {
    if (channel.endpoint !== endpoint || opened.has(channel)) return false;
    opened.add(channel);
    return logon.seqNum === 1 && unless(logon, Tag.NextExpectedMsgSeqNum, 'NextExpectedMsgSeqNum', '1');
  });
}

function openingCheck(endpoint: string): Check {
  return {
    rules: ['FIX-LOGON-04'],
    watch(judge) {
      // A log may begin in mid-session, so only a connection that was seen to open counts.
      const opened = new WeakSet<Channel>();
      return (frame) => {
        const { channel, kind, from, fix } = frame;
        if (channel.endpoint !== endpoint) return;
        if (kind === 'open') opened.add(channel);
        if (!fix || !opened.delete(channel) || from !== 'member' || kind !== 'message') return;
        judge.tested('FIX-LOGON-04');
        if (fix.msgType === MsgType.Logon) return;
        judge.broken('FIX-LOGON-04', { frame, expected: 'A Logon first', actual: `MsgType ${fix.msgType}` });
      };
    },
  };
}

/** After a reset there is nothing before the venue's Logon to ask for. */
function needlessResendCheck(endpoint: string): Check {
  return {
    rules: ['FIX-LOGON-05'],
    watch(judge) {
      const justReset = new WeakSet<Channel>();
      return (frame) => {
        const { channel, from, fix } = frame;
        if (!fix || channel.endpoint !== endpoint) return;
        if (fix.msgType === MsgType.Logon) {
          if (from === 'venue' && fix.flag(Tag.ResetSeqNumFlag)) justReset.add(channel);
          return;
        }
        if (from !== 'member' || !justReset.delete(channel)) return;
        if (fix.msgType !== MsgType.ResendRequest || fix.int(Tag.BeginSeqNo) !== 1) return;
        judge.broken('FIX-LOGON-05', { frame, expected: 'No resend after a reset', actual: 'A ResendRequest from 1' });
      };
    },
  };
}

/** Logs have gaps and machines stall, so only a long silence counts, and as an advisory. */
function silenceCheck(endpoint: string): Check {
  return {
    rules: ['FIX-BEAT-01'],
    watch(judge) {
      const sessions = new WeakMap<Channel, { interval: number; spokeAt?: Micros }>();
      return (frame) => {
        const { channel, fix, time } = frame;
        if (!fix || frame.from !== 'member' || channel.endpoint !== endpoint) return;
        if (fix.msgType === MsgType.Logon)
          return void sessions.set(channel, { interval: fix.int(Tag.HeartBtInt) ?? 0 });
        const session = sessions.get(channel);
        if (!session?.interval) return;
        const silence = Math.round((time - (session.spokeAt ?? time)) / SECOND);
        session.spokeAt = time;
        if (fix.msgType === MsgType.Heartbeat && !fix.has(Tag.TestReqID)) judge.tested('FIX-BEAT-01');
        if (silence <= 1.5 * session.interval + 10) return;
        const expected = `A message at least every ${session.interval} seconds`;
        judge.broken('FIX-BEAT-01', { frame, severity: 'advisory', expected, actual: `None for ${silence} seconds` });
      };
    },
  };
}

/** The member opens each connection with a sound Logon, and keeps to the HeartBtInt that it gave. */
export function logonChecks(endpoint: string, { dictionary, policy }: FixEndpoint): Check[] {
  const onLogon = (rule: string, faultIn: (logon: FixMessage) => Fault | false): Check =>
    messageCheck(rule, [MsgType.Logon], (logon, { channel }) => channel.endpoint === endpoint && faultIn(logon));
  return [
    openingCheck(endpoint),
    silenceCheck(endpoint),
    needlessResendCheck(endpoint),
    ...(policy.nextExpected ? [freshLogonCheck(endpoint)] : []),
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
