import type { FixMessage } from '../message.js';
import { Tag } from '../standard-fields.js';
import { validate } from '../validate.js';
import { fatalHeaderFault, tooLow } from './header-faults.js';
import type { SessionSettings } from './settings.js';

/** Why a Logon is unacceptable in itself, if it is. */
export function logonFault(settings: SessionSettings, logon: FixMessage): string | undefined {
  const { dictionary, policy } = settings;
  const violation =
    fatalHeaderFault(settings, logon, settings.clock.now()) ?? validate(dictionary, logon, policy.unknownFields);
  if (violation) return violation.text;
  if (logon.int(Tag.EncryptMethod) !== 0) return 'EncryptMethod (98) must be 0: encryption is not supported';
  if (!(logon.int(Tag.HeartBtInt)! >= 0)) return 'HeartBtInt (108) must not be negative';
  if (dictionary.applVerId && logon.get(Tag.DefaultApplVerID) !== dictionary.applVerId) {
    return `DefaultApplVerID (1137) must be ${dictionary.applVerId}`;
  }
  return undefined;
}

/** Why a Logon's numbers are unacceptable, given the next number in each direction. */
export function logonNumberFault(
  { policy }: SessionSettings,
  logon: FixMessage,
  next: { readonly inbound: number; readonly outbound: number },
): string | undefined {
  const seqNum = logon.seqNum ?? 0;
  if (logon.flag(Tag.ResetSeqNumFlag)) {
    if (policy.reset === 'first-only' && next.inbound > 1) {
      return `Sequence numbers cannot be reset now, expecting ${next.inbound} but received ${seqNum}`;
    }
    return seqNum === 1 ? undefined : 'MsgSeqNum must be 1 with ResetSeqNumFlag (141)';
  }
  if (policy.reset === 'require') return 'ResetSeqNumFlag (141) must be Y on this session';
  if (seqNum < next.inbound) return tooLow(next.inbound, seqNum);
  if (seqNum > next.inbound && policy.logonTooHigh === 'leave') {
    return `MsgSeqNum too high, expecting ${next.inbound} but received ${seqNum}`;
  }
  const wanted = policy.nextExpected ? (logon.int(Tag.NextExpectedMsgSeqNum) ?? 0) : 0;
  return wanted > next.outbound
    ? `NextExpectedMsgSeqNum is ${wanted}, but the next number is ${next.outbound}`
    : undefined;
}
