import type { Frame } from '../../../../net/frame.js';
import type { Dictionary } from '../../../../protocols/fix/dictionary.js';
import type { FixMessage } from '../../../../protocols/fix/message.js';
import { Tag } from '../../../../protocols/fix/standard-fields.js';
import { MINUTE } from '../../../../values/time.js';
import type { Fault } from './message-check.js';

// Faults that a request can have on any venue.

/** No time zone is nearer to UTC than this, and no order should be older. */
const TRANSACT_TIME_TOLERANCE = 25 * MINUTE;

export function absent(dictionary: Dictionary, field: number | undefined): Fault | undefined {
  return field ? { field, expected: `${dictionary.label(field)} is present`, actual: 'It is absent' } : undefined;
}

export function absentRequired(dictionary: Dictionary, request: FixMessage): Fault | undefined {
  const body = dictionary.messages.get(request.msgType)?.body;
  if (!body || request.validAs === body) return undefined;
  return absent(dictionary, body.members.find(({ required, field }) => required && !request.has(field.tag))?.field.tag);
}

export function staleTransactTime(request: FixMessage, { time }: Frame): Fault | undefined {
  if (request.flag(Tag.PossDupFlag) || request.flag(Tag.PossResend)) return undefined;
  if (Math.abs((request.time(Tag.TransactTime) ?? time) - time) <= TRANSACT_TIME_TOLERANCE) return undefined;
  const expected = 'TransactTime (60) is the present time in UTC';
  return { field: Tag.TransactTime, expected, actual: request.get(Tag.TransactTime)! };
}
