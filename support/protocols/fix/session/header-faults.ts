import type { Micros } from '../../../values/time.js';
import type { FixMessage } from '../message.js';
import { SessionRejectReason as Reason, Tag } from '../standard-fields.js';
import type { Violation } from '../validate.js';
import type { SessionSettings } from './settings.js';

/** A wrong CompID or SendingTime. Either draws a Reject and ends the session. */
export function fatalHeaderFault(settings: SessionSettings, message: FixMessage, now: Micros): Violation | undefined {
  const fault =
    wrongCompId(message, Tag.SenderCompID, settings.targetCompId) ??
    wrongCompId(message, Tag.TargetCompID, settings.senderCompId);
  if (fault) return fault;
  const { sendingTime } = message;
  if (sendingTime === undefined) return undefined;
  const reason = Reason.SendingTimeAccuracyProblem;
  if (Math.abs(sendingTime - now) > settings.policy.sendingTimeThreshold) {
    return { reason, tag: Tag.SendingTime, text: 'SendingTime is too far from the present time in UTC' };
  }
  if (message.flag(Tag.PossDupFlag) && (message.time(Tag.OrigSendingTime) ?? 0) > sendingTime) {
    return { reason, tag: Tag.OrigSendingTime, text: 'OrigSendingTime is later than SendingTime' };
  }
  return undefined;
}

function wrongCompId(message: FixMessage, tag: number, expected: string): Violation | undefined {
  const actual = message.is(tag, expected) ? undefined : message.get(tag);
  // An absent or empty one is left to validation, which has its own codes for those.
  if (!actual) return undefined;
  return { reason: Reason.CompIDProblem, tag, text: `CompID problem: tag ${tag} is ${actual}, not ${expected}` };
}

export function missingOrigSendingTime(message: FixMessage): Violation | undefined {
  // Engines commonly leave it off a gap fill, which has no original.
  if (!message.flag(Tag.PossDupFlag) || message.has(Tag.OrigSendingTime) || message.has(Tag.NewSeqNo)) return undefined;
  const text = 'OrigSendingTime (122) is required with PossDupFlag';
  return { reason: Reason.RequiredTagMissing, tag: Tag.OrigSendingTime, text };
}

export function tooLow(expected: number, received: number): string {
  return `MsgSeqNum too low, expecting ${expected} but received ${received}`;
}
