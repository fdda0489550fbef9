import { SECOND, type Micros } from '../../../values/time.js';
import type { FractionDigits } from '../timestamp.js';
import type { UnknownFields } from '../validate.js';

/** Every point on which a venue may depart from the standard session. */
export interface SessionPolicy {
  /** A message with a wrong BodyLength or CheckSum. It never uses up a number. */
  readonly garbled: 'skip' | 'reject';
  readonly unknownFields: UnknownFields;
  readonly unknownMessages: 'reject' | 'ignore';
  /** Types that exist but are not in the dictionary. They draw a Business Message Reject, not a Reject. */
  readonly unsupportedMessages?: RegExp;
  readonly otherBeginString: 'leave' | 'accept';
  /** ResetSeqNumFlag on a Logon. `first-only` takes it only while nothing has been exchanged. */
  readonly reset: 'allow' | 'require' | 'first-only';
  readonly logonTooHigh: 'recover' | 'leave';
  /** A SequenceReset that is not a gap fill. */
  readonly sequenceReset: 'accept' | 'disconnect';
  readonly resendRequest: 'serve' | 'disconnect';
  readonly resetOnDisconnect: boolean;
  /** Whether NextExpectedMsgSeqNum (789) is agreed. */
  readonly nextExpected: boolean;
  /** How many TestRequests may go unanswered before the peer is dropped. */
  readonly testRequests: number;
  readonly sendingTimeThreshold: Micros;
  readonly logonTimeout: Micros;
  readonly logoutTimeout: Micros;
  readonly timestampDigits: FractionDigits;
}

export const STANDARD_POLICY: SessionPolicy = {
  garbled: 'skip',
  unknownFields: 'reject',
  unknownMessages: 'reject',
  otherBeginString: 'leave',
  reset: 'allow',
  logonTooHigh: 'recover',
  sequenceReset: 'accept',
  resendRequest: 'serve',
  resetOnDisconnect: false,
  nextExpected: false,
  testRequests: 1,
  sendingTimeThreshold: 120 * SECOND,
  logonTimeout: 10 * SECOND,
  logoutTimeout: 2 * SECOND,
  timestampDigits: 3,
};
